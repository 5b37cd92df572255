import { defineEstimator, Type, type Contribution, type Estimator, type Interval } from '@hurstlab/core';
import { bandwidthFor, bandwidthOption, rangeWarnings, type Bandwidth, type ValidRange } from '@hurstlab/inference';
import {
  indexOfLargest,
  minimiseOnInterval,
  normalQuantile,
  ordinateCount,
  sumOfLogs,
  type Periodogram,
} from '@hurstlab/numerics';
import { findRoot } from './find-root.ts';
import { lowestOrdinates } from './ordinates.ts';

/** Local Whittle for the spectrum G(λ^−2d + θ c(λ)), θ ≥ 0, where c is the shape of what contaminates the series. */
interface Contamination {
  shape(frequency: number, n: number): number;
  /** Where d is looked for. */
  readonly searched: Interval;
  readonly valid: ValidRange;
}

/** log θ is tried in steps, up to `LOG_REACH` beyond the values at which θ c meets λ^−2d somewhere in the band. */
const [LOG_REACH, LOG_STEP] = [4.5, 1.5];
/** The step of the grid of d. */
const GRID = 0.05;
const LEAST_BANDWIDTH = 8;
/** The powers of n that `auto` tries. Narrower bands cannot tell memory from what contaminates it. */
const LADDER = [0.8, 0.7, 0.6];

/** Minus the log likelihood at d, with G and θ at their best, and that θ. There may be several minima in θ. */
function profileOf(
  { frequencies, ordinates }: Periodogram,
  shapes: Float64Array,
): (d: number) => { value: number; theta: number } {
  const m = ordinates.length;
  const logs = frequencies.map(Math.log);
  const [memory, spectrum] = [new Float64Array(m), new Float64Array(m)];
  const at = (theta: number): number => {
    let ratios = 0;
    for (let j = 0; j < m; j++) ratios += ordinates[j] / (spectrum[j] = memory[j] + theta * shapes[j]);
    return m * Math.log(ratios / m) + sumOfLogs(spectrum);
  };
  return (d) => {
    for (let j = 0; j < m; j++) memory[j] = Math.exp(-2 * d * logs[j]);
    const ends = [0, m - 1].map((j) => Math.log(memory[j] / shapes[j]));
    let best = { point: -Infinity, value: at(0) };
    for (let point = Math.min(...ends) - LOG_REACH; point < Math.max(...ends) + LOG_REACH; point += LOG_STEP) {
      const value = at(Math.exp(point));
      if (value < best.value) best = { point, value };
    }
    if (best.point > -Infinity)
      best = minimiseOnInterval((point) => at(Math.exp(point)), best.point - LOG_STEP, best.point + LOG_STEP, 1e-4);
    return { value: best.value, theta: Math.exp(best.point) };
  };
}

/**
 * The d of least loss, by a grid and then a search. θ is often at or near zero, where a standard error from the curvature
 * fails, so the interval is the likelihood ratio's, and `sd` is half the longer arm of that at z = 2.
 */
function ratioEstimate(
  loss: (d: number) => number,
  searched: Interval,
  level: number,
): Interval & { estimate: number; sd: number } {
  const count = Math.round((searched.upper - searched.lower) / GRID) + 1;
  const grid = Array.from({ length: count }, (_, k) => searched.lower + k * GRID);
  const losses = grid.map(loss);
  const below = (d: number): number => Math.max(searched.lower, d - GRID);
  const above = (d: number): number => Math.min(searched.upper, d + GRID);
  const start = grid[indexOfLargest(losses.map((value) => -value))];
  const best = minimiseOnInterval(loss, below(start), above(start), 1e-6);

  const intervalAt = (z: number): number[] => {
    const excess = (d: number): number => loss(d) - best.value - (z * z) / 2;
    const endBetween = (from: number, to: number): number => (excess(to) > 0 ? findRoot(excess, from, to, 1e-5) : to);
    const inside = [best.point, ...grid.filter((_, k) => losses[k] - best.value < (z * z) / 2)];
    const [lowest, highest] = [Math.min(...inside), Math.max(...inside)];
    return [endBetween(lowest, below(lowest)), endBetween(highest, above(highest))];
  };
  const [lower, upper] = intervalAt(normalQuantile((1 + level) / 2));
  const sd = Math.max(...intervalAt(2).map((end) => Math.abs(end - best.point))) / 2;
  return { estimate: best.point, sd, lower, upper };
}

interface Banded {
  readonly m: number;
  readonly d: ReturnType<typeof ratioEstimate>;
  readonly theta: number;
}

/**
 * The plain estimator's rule takes the contamination for curvature, and narrows the band to where nothing else is seen. This
 * one narrows it only while short memory raises d above the 95% interval of the next band.
 */
function widestSound(ladder: readonly number[], fitOn: (m: number, level: number) => Banded): number {
  let wide = fitOn(ladder[0], 0.95);
  for (const m of ladder.slice(1)) {
    const narrow = fitOn(m, 0.95);
    if (wide.d.estimate <= narrow.d.upper) break;
    wide = narrow;
  }
  return wide.m;
}

function robustEstimator(bandwidth: Bandwidth, { shape, searched, valid }: Contamination): Estimator {
  return {
    validRange: valid,
    fit({ series: { values }, level }) {
      const n = values.length;
      const most = ordinateCount(n);
      const fitOn = (m: number, at: number): Banded => {
        const band = lowestOrdinates(values, m);
        const profile = profileOf(
          band,
          band.frequencies.map((frequency) => shape(frequency, n)),
        );
        const found = ratioEstimate((trial) => profile(trial).value, searched, at);
        return { m, d: found, theta: profile(found.estimate).theta };
      };
      const countOf = (stated: Bandwidth): number => bandwidthFor(stated, values, LEAST_BANDWIDTH, most);
      const { m, d, theta } = fitOn(
        bandwidth === 'auto'
          ? widestSound(
              LADDER.map((power) => countOf(Math.max(LEAST_BANDWIDTH, Math.min(most, Math.floor(n ** power + 1e-9))))),
              fitOn,
            )
          : countOf(bandwidth),
        level,
      );
      return {
        parameters: { d },
        details: { bandwidth: m, theta },
        warnings: rangeWarnings('d', d.estimate, d.sd, valid),
      };
    },
  };
}

export const shiftRobustLocalWhittle: Contribution = defineEstimator({
  id: 'shift-robust-local-whittle',
  description: 'Local Whittle that allows for level shifts and smooth trends',
  citation: 'Hou and Perron (2014)',
  options: Type.Object({ bandwidth: bandwidthOption(0.8) }),
  create: ({ bandwidth }) =>
    robustEstimator(bandwidth, {
      shape: (frequency, n) => 1 / (frequency * frequency * n),
      searched: { lower: -0.5, upper: 1 },
      valid: {
        lower: -0.5,
        upper: 0.5,
        below: 'Drop a diff transform.',
        above: 'Shifts cannot be told from so much memory. Use exact-local-whittle.',
        remedies: { below: [{ transform: { drop: 'diff' } }], above: [{ estimator: 'exact-local-whittle' }] },
      },
    }),
});

export const noiseRobustLocalWhittle: Contribution = defineEstimator({
  id: 'noise-robust-local-whittle',
  description: 'Local Whittle that allows for added white noise, as in the logarithms of squared returns',
  citation: 'Hurvich, Moulines and Soulier (2005)',
  options: Type.Object({ bandwidth: bandwidthOption(0.8) }),
  create: ({ bandwidth }) =>
    robustEstimator(bandwidth, {
      shape: () => 1,
      searched: { lower: 0, upper: 1.25 },
      valid: {
        lower: 0,
        upper: 0.75,
        below: 'Without memory, noise cannot be told from the series. Use local-whittle.',
        above: 'The series may have a unit root or level shifts. Try a diff transform.',
        remedies: { below: [{ estimator: 'local-whittle' }], above: [{ transform: { add: ['diff'] } }] },
      },
    }),
});
