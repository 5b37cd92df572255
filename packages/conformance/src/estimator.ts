import { brief, InputError, messageOf, withoutStop, type Estimator, type Model } from '@hurstlab/core';
import { intersect } from '@hurstlab/inference';
import { variance } from '@hurstlab/numerics';
import { demand, requireUntouched, STANDARD_ERRORS, type Run } from './checking.ts';
import { checkRecovery } from './recovery.ts';
import type { CheckSetting } from './report.ts';
import { fitOnce, trialOf, type Trial } from './trial.ts';

/** An unbounded claim is tried over this much of it. */
const WIDEST_RANGE = { lower: -1.5, upper: 3.5 };
/** How far rounding, or the end of a numerical search, may move an estimate. */
const SEARCH_ERROR = 1e-3;
const SEEDS = 8;
const CHANGES = [
  { name: 'shift', text: 'adding 100 to the series', apply: (x: number): number => x + 100 },
  { name: 'scale', text: 'multiplying the series by 50', apply: (x: number): number => x * 50 },
] as const;

async function checkInvariance(trial: Trial, values: Float64Array, estimator: Estimator, run: Run): Promise<void> {
  const estimate = async (series: Float64Array, seed: number): Promise<number> =>
    (await trial.fit(series.slice(), `seed ${seed}`)).parameters[trial.target].estimate;
  const originals: number[] = [];
  for (const { name, text, apply } of CHANGES) {
    if (estimator.sensitiveTo?.includes(name)) continue;
    await run(`invariance to ${name}`, async () => {
      originals[0] ??= await estimate(values, 0);
      const changed = await estimate(values.map(apply), 0);
      const gap = Math.abs(changed - originals[0]);
      if (gap <= SEARCH_ERROR) return `${text} leaves ${trial.target} as it was.`;
      // Rounding can send a sampler down another path, which is as good as another seed.
      while (originals.length < SEEDS) originals.push(await estimate(values, originals.length));
      demand(
        gap <= STANDARD_ERRORS * Math.sqrt(2 * variance(originals)),
        `${text} moves ${trial.target} from ${brief(originals[0])} to ${brief(changed)}. Standardise the series, or declare sensitiveTo: ['${name}'].`,
      );
      return `${text} moves ${trial.target} no more than another seed does.`;
    });
  }
}

/** A constant series is not among them: a run refuses it before any estimator sees it. */
async function checkDegenerate(trial: Trial): Promise<string> {
  const cases = {
    'three values': Float64Array.of(1, 3, 2),
    'a straight line': Float64Array.from({ length: 256 }, (_, t) => t),
    'alternating values': Float64Array.from({ length: 256 }, (_, t) => t % 2),
    'a single spike': Float64Array.from({ length: 256 }, (_, t) => Number(t === 100)),
  };
  const faults: string[] = [];
  for (const [name, values] of Object.entries(cases)) {
    await trial.fit(values, name).catch((error: unknown) => {
      if (!(error instanceof InputError)) faults.push(`on ${name}: ${withoutStop(messageOf(error))}`);
    });
  }
  demand(faults.length === 0, `${faults.join('; ')}. Throw an InputError that says what is wrong with the series.`);
  return 'each gives finite numbers or an InputError.';
}

export async function checkEstimator(
  create: () => Estimator,
  model: Model,
  setting: CheckSetting,
  run: Run,
): Promise<void> {
  const estimator = create();
  const memory = model.parameters.find(({ neutral }) => neutral !== undefined) ?? model.parameters[0];
  const trial = trialOf(estimator, model, memory.name, setting);
  const range = intersect((!estimator.needs && estimator.validRange) || memory.support, WIDEST_RANGE);
  const values = trial.simulate(range.lower + 0.7 * (range.upper - range.lower), 'example');

  const given = values.slice();
  let first = '';
  const fits = await run('fit', async () => {
    first = JSON.stringify(await trial.fit(given, 'same'));
    return `it gives finite estimates from ${trial.n} values.`;
  });
  if (!fits) return;
  await run('input untouched', () => {
    requireUntouched(given, values);
    return 'the series is as it was.';
  });
  await run('same seed, same result', async () => {
    for (const again of [estimator, create()]) {
      demand(
        JSON.stringify(await fitOnce(again, model, values.slice(), 'same')) === first,
        'two fits of one series with one seed differ. Draw only from request.random, not Math.random, and carry no state between fits.',
      );
    }
    return 'three fits are identical.';
  });
  await checkInvariance(trial, values, estimator, run);
  await checkRecovery(trial, range, run);
  await run('degenerate series', () => checkDegenerate(trial));
}
