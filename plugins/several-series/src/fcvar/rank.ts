import { matrixOf, type Random } from '@hurstlab/numerics';
import { inverseOfPositive, multiply, transpose } from '../shared/algebra.ts';
import type { Evaluated } from './likelihood.ts';
import { lagsOf, longRun, rankOf, type Dynamics } from './model.ts';
import { applier, isExplosive, responsesOf, type Operator } from './responses.ts';
import { Sample } from './sample.ts';
import { climb, FINE, ROUGH, type Shape, type Start } from './search.ts';

/** The likelihood-ratio test of one rank against full rank. */
export interface RankTest {
  readonly fit: Evaluated;
  readonly statistic: number;
  readonly pValue: number;
  readonly draws: number;
  /** The fitted null explodes, so a stable model of its rank was drawn from in its place. */
  readonly isReplaced: boolean;
}

export interface Bootstrap {
  readonly draws: number;
  /** Where only the decision at this size is wanted. */
  readonly size?: number;
}

/** Besag and Clifford (1991): once so many draws have passed the statistic, the p-value is known well enough. */
const ENOUGH_BEYOND = 20;

/** The highest maximum of full rank that is uphill from these starts. */
function fullMaximum(sample: Sample, shape: Shape, starts: readonly Start[], tolerance: number): Evaluated | undefined {
  return starts
    .flatMap((start) => climb(sample, { ...shape, rank: sample.count }, start, tolerance) ?? [])
    .sort((first, second) => second.logLikelihood - first.logLikelihood)[0];
}

const ratioOf = (fit: Evaluated, full: Evaluated | undefined): number =>
  full ? Math.max(0, 2 * (full.logLikelihood - fit.logLikelihood)) : NaN;

/** In log likelihood. Two searches that end nearer than this have found one maximum. */
const SAME_HEIGHT = 0.01;

/** With no lags and α = −½ β(β'β)⁻¹, each relation's error is stable whatever d and b are. */
function stableLike(fit: Dynamics): Dynamics {
  const { beta, short } = fit;
  const [p, rank] = [beta.length, rankOf(fit)];
  const alpha = multiply(beta, inverseOfPositive(multiply(transpose(beta), beta, rank)), rank).map((row) =>
    row.map((value) => -value / 2),
  );
  const long = longRun({ alpha, beta });
  return { ...fit, alpha, short: matrixOf(p, short[0].length, (a, column) => long[a][column % p]) };
}

function nullResponses(fit: Evaluated, rows: number): { responses: Operator; isReplaced: boolean } {
  const fitted = responsesOf(fit, rows);
  const isReplaced = isExplosive(fitted, fit.d);
  return { responses: isReplaced ? responsesOf(stableLike(fit), rows) : fitted, isReplaced };
}

/**
 * Series are drawn from the fitted null with its own residuals, each row with a random sign. That keeps any change in
 * their variance (Cavaliere, Rahbek and Taylor 2014). Both fits of each draw are maximised anew. Where `full`, the fit of
 * full rank, is higher than the maximum next to the null, each draw is searched from there as well.
 */
export function testRank(
  sample: Sample,
  { fit, full }: { readonly fit: Evaluated; readonly full: Evaluated },
  freeB: boolean,
  { draws: most, size }: Bootstrap,
  random: Random,
): RankTest {
  const shape = { lags: lagsOf(fit), rank: rankOf(fit), freeB };
  const nearest = fullMaximum(sample, shape, [fit], FINE);
  const isElsewhere = !nearest || full.logLikelihood > nearest.logLikelihood + SAME_HEIGHT;
  const statistic = ratioOf(fit, isElsewhere ? full : nearest);
  const residuals = sample.residuals(fit);
  const { responses, isReplaced } = nullResponses(fit, sample.rows);
  const respond = applier(responses, sample.rows);
  const draw = (): number => {
    const signs = Float64Array.from(residuals[0], () => (random.uniform() < 0.5 ? -1 : 1));
    const drawn = new Sample(
      respond(residuals.map((own) => own.map((value, t) => value * signs[t]))),
      sample.terms > 1,
    );
    const refitted = climb(drawn, shape, { d: fit.d, b: fit.b, levels: drawn.startingLevels() }, ROUGH);
    if (!refitted) return NaN;
    const starts = [refitted, ...(isElsewhere ? [{ d: full.d, b: full.b, levels: refitted.levels }] : [])];
    return ratioOf(refitted, fullMaximum(drawn, shape, starts, ROUGH));
  };
  let [draws, beyond, largest] = [0, 0, 0];
  const isSettled = (): boolean =>
    size === undefined
      ? beyond >= ENOUGH_BEYOND
      : beyond + 1 > size * (most + 1) ||
        (2 * (draws + 1) > most && size * (draws + 1) >= 1 && statistic > 2 * largest);
  while (draws < most && !isSettled()) {
    const drawn = draw();
    draws++;
    // A draw that could not be fitted counts against rejecting.
    if (!(drawn < statistic)) beyond++;
    largest = Math.max(largest, drawn);
  }
  const pValue = beyond >= ENOUGH_BEYOND ? beyond / draws : (beyond + 1) / (draws + 1);
  return { fit, statistic, pValue, draws, isReplaced };
}

/** Of the ranks from 0, as details. */
export function pValuesOf(tests: readonly RankTest[]): Record<string, number> {
  return Object.fromEntries(tests.map(({ pValue }, rank) => [`pValue(${rank})`, pValue]));
}
