import { indexOfLargest, logSumExp, sampleAutocovariance, sum, variance } from '@hurstlab/numerics';
import { driftingSeason } from '../factors/drifting-season.ts';
import { echo } from '../factors/echo.ts';
import { withFactor, type Factor } from '../factors/factor.ts';
import { movingSum } from '../factors/moving-sum.ts';
import { arfima } from '../rivals/arfima.ts';
import { logistic } from '../rivals/dynamics.ts';
import { MarginalLikelihood } from './likelihood.ts';
import { bestOf, Rival } from './rival.ts';
import type { Survey } from './survey.ts';

const [SHORTEST_LAG, LONGEST_LAG, LONGEST_SEARCHED] = [3, 200, 60];
/** A lag needs this many cycles, or half as many up to the lag of a year in months. */
const [FEWEST_CYCLES, MONTHS] = [10, 12];
/** The standard errors from zero that a correlation needs: at a lag that is a season, and at any other. */
const [AT_SEASON, ELSEWHERE] = [2.3, 3.7];
/** The odds against a lag that is no season. */
const SEARCH_ODDS = 100;
const MOST_LAGS = 2;
/** The multiples of a season that are looked at. */
const ECHOES = 4;
/** In standard deviations. Shocks are cut to this size, or any two storms would be an echo at the lag between them. */
const LARGEST_SHOCK = 3;

const BACKGROUNDS = [arfima(0, 1, 0), arfima('free', 0, 0), arfima('free', 1, 0), arfima('free', 0, 1)];

export interface FittedFactor {
  readonly factor: Factor;
  readonly shares: readonly number[];
  /** The inverse of its gain at each cosine. */
  readonly weights: Float64Array;
}

const isMultiple = (lag: number, periods: readonly number[]): boolean =>
  !periods.includes(lag) && periods.some((period) => period >= SHORTEST_LAG && lag % period === 0);

/** At a multiple of a season, an echo is that season's own. */
function factorsAt(lag: number, periods: readonly number[]): Factor[] {
  if (isMultiple(lag, periods)) return [movingSum(lag)];
  const isSeason = periods.includes(lag);
  return [echo(lag, 'ar', isSeason), echo(lag, 'ma', isSeason), driftingSeason(lag), movingSum(lag)];
}

/** The lags at which a simple rival leaves the most correlation. */
function suspectLags(survey: Survey, periods: readonly number[]): number[] {
  const { frame, power } = survey.setting;
  const cycle = frame.n / FEWEST_CYCLES;
  const longest = Math.min(LONGEST_LAG, Math.floor(Math.max(cycle, Math.min(MONTHS, 2 * cycle))));
  const shocks = survey.sketch(false).shocksWithPeaks;
  const limit = LARGEST_SHOCK * Math.sqrt(variance(shocks));
  const gamma = sampleAutocovariance(
    shocks.map((shock) => Math.max(-limit, Math.min(limit, shock))),
    ECHOES * longest + 1,
  );
  const zAt = (lag: number): number => (gamma[lag] / gamma[0]) * Math.sqrt(power * frame.n);
  const seasonZ = (period: number): number => {
    // Taking out a fixed season of c cycles lowers the correlations at its lags, by up to 1/c.
    const lost = frame.options.spent?.reduce(
      (total, spent, j) => total + (spent && spent * Math.cos(period * frame.basis.frequencies[j])),
      0,
    );
    const bias = (lost ?? 0) * Math.sqrt(power / frame.n);
    const all = Array.from({ length: ECHOES }, (_, k) => zAt((k + 1) * period) + bias);
    // A slow drift shows thinly, at many multiples.
    return Math.max(Math.abs(all[0]), sum(all) / Math.sqrt(ECHOES));
  };
  const strongest = (lags: number[], zOf: (lag: number) => number, least: number): number[] =>
    lags.filter((lag) => lag >= SHORTEST_LAG && lag <= longest && zOf(lag) > least).sort((a, b) => zOf(b) - zOf(a));
  const seasons = strongest([...new Set(periods)], seasonZ, AT_SEASON);
  const others = strongest(
    Array.from({ length: LONGEST_SEARCHED }, (_, k) => k + 1).filter((lag) => !periods.includes(lag)),
    (lag) => (isMultiple(lag, periods) ? -zAt(lag) : Math.abs(zAt(lag))),
    ELSEWHERE,
  );
  return [...seasons.slice(0, MOST_LAGS), ...others.slice(0, seasons.length > 0 ? 1 : MOST_LAGS)];
}

/** The factor that raises the evidence most, if any does. `periods` are the lags that are likely beforehand. */
export function findFactor(survey: Survey, periods: readonly number[]): FittedFactor | undefined {
  const suspects = suspectLags(survey, periods);
  if (suspects.length === 0) return undefined;
  const { setting, best } = survey.sketch(true);
  const series = { cosines: best.likelihood.residualsAt(best.process, false) };
  const plain = [...BACKGROUNDS, arfima(0, 2, 0), arfima('free', 2, 0), arfima('free', 1, 1)];
  const trials = suspects.flatMap((lag) => {
    const frame = setting.frame.with({ fineness: lag / 2 });
    const likelihood = new MarginalLikelihood({ ...setting, frame, series, shared: [] }, []);
    const cosines = frame.frequencies.map((frequency) => Math.cos(lag * frequency));
    const without = plain.map((dynamics) => new Rival(best.structure, dynamics, likelihood));
    const bar =
      logSumExp(without.map(({ logEvidence }) => logEvidence)) + (periods.includes(lag) ? 0 : Math.log(SEARCH_ODDS));
    const backgrounds = new Set([...BACKGROUNDS, bestOf(without).dynamics]);
    return factorsAt(lag, periods).map((factor) => {
      const rivals = [...backgrounds].map(
        (one) => new Rival(best.structure, withFactor(one, factor, cosines), likelihood),
      );
      const shares = bestOf(rivals).point.slice(-factor.start.length).map(logistic);
      const gain = logSumExp(rivals.map(({ logEvidence }) => logEvidence)) - bar;
      return { factor, shares, gain: factor.isMere?.(shares) ? -Infinity : gain };
    });
  });
  const { factor, shares, gain } = trials[indexOfLargest(trials.map((trial) => trial.gain))];
  if (!(gain > 0)) return undefined;
  const { frequencies, n } = setting.frame.basis;
  const gainAt = factor.gainAt(shares, n);
  return {
    factor,
    shares,
    weights: frequencies.map((frequency) => 1 / gainAt(frequency, Math.cos(factor.lag * frequency))),
  };
}
