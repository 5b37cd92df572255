import {
  checkBlocks,
  InputError,
  isRecord,
  messageOf,
  type FollowUp,
  type FollowUpOutcome,
  type Model,
} from '@hurstlab/core';
import { fitErrors, normalEstimate, Pipeline, seriesSimulator, simulationOf } from '@hurstlab/inference';
import { Random } from '@hurstlab/numerics';
import { demand, requireUntouched, type Run } from './checking.ts';
import type { CheckSetting } from './report.ts';
import { LEVEL } from './trial.ts';
import { interiorValues } from './values.ts';

/** A follow-up is given a fit at the true values, so no estimator takes part. */
export async function checkFollowUp(
  followUp: FollowUp,
  model: Model,
  { n = 512, values: given }: CheckSetting,
  run: Run,
): Promise<void> {
  const values = interiorValues(model, 0.8, given);
  const whole = seriesSimulator(model, n)(values, new Random('follow-up'));
  const estimates = Object.entries(values).map(([name, value]) => [
    name,
    normalEstimate(value, 1 / Math.sqrt(n), LEVEL),
  ]);

  async function outcomeOn(observed: Float64Array): Promise<FollowUpOutcome> {
    const series = { name: 'check', values: observed.slice() };
    const [fit, record] = [{ parameters: Object.fromEntries(estimates) }, { ...series, values: observed }];
    const subject = { series: record, pipeline: new Pipeline(record, [], new Random(0)) };
    const outcome = await followUp.run({
      series,
      fit,
      model,
      values: { ...values },
      level: LEVEL,
      random: new Random('check'),
      residuals: () => fitErrors({ model, values }, record, false).errors,
      simulate: (options = {}) => simulationOf(subject, fit, model, options, new Random('simulate')),
    });
    requireUntouched(series.values, observed);
    demand(isRecord(outcome as unknown) && !('kind' in outcome), 'it must return { blocks, warnings }.');
    const { sound, warnings } = checkBlocks(outcome.blocks, 'this follow-up');
    demand(warnings.length === 0, warnings.map(({ message }) => message).join(' '));
    return { blocks: sound, warnings: outcome.warnings };
  }

  const isSound = await run('blocks', async () => {
    const { blocks = [], warnings = [] } = await outcomeOn(whole);
    demand(
      warnings.every((warning) => warning?.code && warning.message),
      'a warning lacks its code or its message.',
    );
    return `it gave ${blocks.length}, and each can be shown.`;
  });
  if (!isSound) return;
  await run('same seed, same output', async () => {
    const [first, second] = [await outcomeOn(whole), await outcomeOn(whole)];
    demand(
      JSON.stringify(first) === JSON.stringify(second),
      'two runs with one seed differ. Draw only from the random that is passed in, and keep no state.',
    );
    return 'two runs are identical.';
  });
  await run('gaps', () =>
    outcomeOn(whole.map((value, t) => (t % 50 === 25 ? NaN : value))).then(
      () => 'it takes a series with gaps.',
      (error: unknown) => {
        demand(error instanceof InputError, `${messageOf(error)} A gap is NaN: take it, or throw an InputError.`);
        return 'it refuses a series with gaps.';
      },
    ),
  );
}
