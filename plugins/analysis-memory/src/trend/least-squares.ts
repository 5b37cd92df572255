import { presentValues } from '@hurstlab/core';
import { addScaled, demean, dot, sum } from '@hurstlab/numerics';
import type { Range } from '../evidence/average.ts';
import { Coefficient } from '../evidence/slope.ts';
import { clockOf } from '../features/calendar.ts';
import type { Season } from '../features/seasons.ts';
import { Folding } from '../features/waves.ts';
import { WHITE_NOISE } from '../rivals/dynamics.ts';

/** The slope a row as two common methods would give it. */
export interface Claims {
  readonly leastSquares: Range;
  /** Absent where the residuals leave fewer than three effective values. */
  readonly corrected?: Range;
}

/** Seasons are subtracted in turn, so they need a few rounds to leave what all of them together would. */
const ROUNDS = 3;

function rangeOf(mean: number, sd: number, freedom: number, level: number): Range {
  const { lower, upper } = new Coefficient([{ mean, sd, process: WHITE_NOISE }], freedom).summary(level);
  return { estimate: mean, lower, upper };
}

/**
 * Least squares on a line and the seasons. The correction puts n(1 − r)/(1 + r) in place of n, in the residual variance and
 * in the degrees of freedom, where r is the residuals' lag-one correlation. A negative r counts as 0.
 */
export function claimedSlopes(series: Float64Array, seasons: readonly Season[], level: number): Claims {
  const places = presentValues(series.map((value, t) => (Number.isNaN(value) ? NaN : t)));
  const foldings = seasons.map(({ period, jumps }) => {
    const ticks = clockOf(series.length, jumps);
    return new Folding(
      places.map((place) => ticks[place]),
      period,
    );
  });
  const [time, residuals] = [places, presentValues(series)].map((column) => {
    const rest = column.slice();
    for (let round = 0; round < ROUNDS; round++)
      seasons.forEach(({ harmonics }, k) =>
        addScaled(rest, -1, foldings[k].sum(harmonics, foldings[k].fit(rest, harmonics))),
      );
    return demean(demean(rest));
  });
  const information = dot(time, time);
  const slope = dot(time, residuals) / information;
  addScaled(residuals, -slope, time);
  const squares = dot(residuals, residuals);
  const terms = 2 + sum(seasons.flatMap(({ period, harmonics }) => harmonics.map((k) => (2 * k < period ? 2 : 1))));
  const rangeAt = (freedom: number): Range =>
    rangeOf(slope, Math.sqrt(squares / freedom / information), freedom, level);

  const n = places.length;
  let [products, pairs] = [0, 0];
  for (let i = 1; i < n; i++) {
    if (places[i] !== places[i - 1] + 1) continue;
    products += residuals[i] * residuals[i - 1];
    pairs++;
  }
  const r = Math.max(0, (products * (n - 1)) / pairs / squares || 0);
  const effective = ((n - terms + 2) * (1 - r)) / (1 + r) - 2;
  return { leastSquares: rangeAt(n - terms), corrected: effective >= 1 ? rangeAt(effective) : undefined };
}
