import { brief, InputError, messageOf, withoutStop, type JointModel, type Values } from '@hurstlab/core';
import { difference, leastSquares, mean, periodogram, Random, variance } from '@hurstlab/numerics';
import { demand, sameValues, STANDARD_ERRORS, type Run } from './checking.ts';
import type { CheckSetting } from './report.ts';
import { describeValues } from './values.ts';

/** A joint model does not list its parameters, so without stated values the first of these that it takes is used. */
const USUAL: readonly Values[] = [{ d: 0.3 }, {}];
/** What moderate short memory may add to the estimate below. */
const ALLOWED_BIAS = 0.1;

function valuesFor(model: JointModel, stated: Values | undefined): Values {
  let refusal: unknown;
  for (const values of stated ? [stated] : USUAL) {
    try {
      model.truth(values);
      return values;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusal = error;
    }
  }
  throw new Error(`${withoutStop(messageOf(refusal))}. State values for it as the setting values of checkPlugin.`);
}

/** The slope of log I(λ) on −2 log λ over the lowest √n frequencies (Geweke and Porter-Hudak 1983), once stationary. */
function roughMemory(values: Float64Array, claimed: number): number {
  const order = Math.max(0, Math.round(claimed));
  const { frequencies, ordinates } = periodogram(difference(values, order));
  const count = Math.floor(Math.sqrt(values.length));
  const x = frequencies.slice(0, count).map((frequency) => -2 * Math.log(frequency));
  const fit = leastSquares(ordinates.slice(0, count).map(Math.log), [x, x.map(() => 1)]);
  return order + (fit?.coefficients[0] ?? NaN);
}

function judgeMemory(name: string, claimed: number, draws: readonly Float64Array[]): string {
  const estimates = draws.map((values) => roughMemory(values, claimed));
  const tolerance = ALLOWED_BIAS + STANDARD_ERRORS * Math.sqrt(variance(estimates) / draws.length);
  const finding = `${name} is ${brief(claimed)}, and ${draws.length} draws give ${mean(estimates).toFixed(2)}`;
  demand(
    Math.abs(mean(estimates) - claimed) <= tolerance,
    `by its truth ${finding}. Check both, or raise n if it has strong short memory.`,
  );
  return finding;
}

export async function checkJointModel(model: JointModel, setting: CheckSetting, run: Run): Promise<void> {
  const { n = 2048, replications = 100 } = setting;
  const { series } = model;
  let stated: Values = {};
  const hasTruth = await run('truth', () => {
    demand(
      Array.isArray(series) && series.length >= 2 && new Set(series).size === series.length,
      'series must list two or more different names.',
    );
    stated = valuesFor(model, setting.values);
    const truth = model.truth(stated);
    for (const [name, value] of Object.entries(truth))
      demand(Number.isFinite(value), `it gave ${value} as the true ${name}.`);
    return `it gives ${Object.keys(truth).length} true values from ${describeValues(stated) || 'its defaults'}.`;
  });
  if (!hasTruth) return;
  await run('unknown parameter', () => {
    try {
      model.truth({ ...stated, misspelt: 0.5 });
    } catch (error) {
      if (error instanceof InputError) return 'it refuses one.';
    }
    throw new Error(
      'a misspelt parameter would go unnoticed. Throw an InputError from truth for a name that it does not know.',
    );
  });
  const draws: Float64Array[][] = [];
  const isDrawing = await run('draws', () => {
    const simulate = model.simulator(n, stated);
    const draw = (seed: number): Float64Array[] => simulate(new Random(`joint ${seed}`));
    const first = draw(0);
    demand(
      first?.length === series.length && first.every((values) => values instanceof Float64Array && values.length === n),
      `it must draw a Float64Array of n values for each of its ${series.length} series.`,
    );
    demand(
      first.every((values) => values.every(Number.isFinite)),
      'it drew a value that is not finite.',
    );
    const kept = first.map((values) => values.slice());
    const isSame = (other: Float64Array[]): boolean => other.every((values, a) => sameValues(values, kept[a]));
    for (let seed = 1; seed <= replications; seed++) draws.push(draw(seed));
    demand(isSame(first), 'a later draw wrote over an earlier one. Return new arrays.');
    demand(!isSame(draws[0]), 'two seeds gave the same series. Draw from the random that is passed in.');
    demand(isSame(draw(0)), 'two draws with one seed differ. Draw only from the random that is passed in.');
    return `it gives ${series.length} series of ${n} finite values, which follow from the seed.`;
  });
  const truth = model.truth(stated);
  const claims = series.flatMap((name, a) => (`d[${name}]` in truth ? { name: `d[${name}]`, a } : []));
  if (isDrawing && claims.length > 0)
    await run('memory', () => {
      const findings = claims.map(({ name, a }) =>
        judgeMemory(
          name,
          truth[name],
          draws.map((columns) => columns[a]),
        ),
      );
      return `${findings.join('; ')}.`;
    });
}
