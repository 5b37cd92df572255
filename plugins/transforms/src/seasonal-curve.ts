import { mean, sum } from '@hurstlab/numerics';
import { widestReach, type Samples } from './seasons.ts';

/** Seasons this small a share of the cycle apart are taken to be alike: a week to each side, in a year. */
const ALIKE = 1 / 48;
/** Time and memory grow with the reach. */
const LONGEST_REACH = 32;
/** With this many values to a season, nothing is smoothed. */
const AMPLE = 100;
/** A mean must be as sure as that of two values. */
const MOST_LEVERAGE = 0.5;
/** By Mallows's Cp, the seasons' own means predict better than the curve where the F ratio of its lack of fit is above 2. */
const LACK_OF_FIT = 2;

interface LocalMean {
  readonly mean: number;
  /** The variance of the mean over that of one value. It is also the weight in it of each of the season's own values. */
  readonly leverage: number;
}

export interface SeasonalCurve {
  readonly seasons: readonly LocalMean[];
  /** How many seasons to each side are alike. */
  readonly reach: number;
}

/** The intercept of a polynomial of this degree, from Σ u^k and Σ u^k y, by the first row of the inverse of X'X. */
function interceptOf([s0, s1, s2, s3, s4]: Float64Array, sums: Float64Array, degree: number): LocalMean {
  const cofactors = [
    [1, 0, 0],
    [s2, -s1, 0],
    [s2 * s4 - s3 * s3, s2 * s3 - s1 * s4, s1 * s3 - s2 * s2],
  ];
  const [a, b, c] = cofactors[Math.max(0, degree)];
  const determinant = a * s0 + b * s1 + c * s2;
  return { mean: (a * sums[0] + b * sums[1] + c * sums[2]) / determinant, leverage: a / determinant };
}

/** A parabola through the values within `reach`, or further where they are too few. Unlike their average, it keeps a peak. */
function localMean(samples: Samples, totals: readonly number[], season: number, reach: number): LocalMean {
  const [powers, sums] = [new Float64Array(5), new Float64Array(3)];
  let occupied = 0;
  for (let step = 0; step <= widestReach(samples); step++) {
    for (const offset of step === 0 ? [0] : [-step, step]) {
      const other = (season + offset + samples.length) % samples.length;
      if (samples[other].length > 0) occupied++;
      for (let k = 0, power = 1; k < powers.length; k++, power *= offset) {
        powers[k] += samples[other].length * power;
        if (k < sums.length) sums[k] += totals[other] * power;
      }
    }
    if (step < reach) continue;
    const fit = interceptOf(powers, sums, Math.min(2, occupied - 1));
    if (fit.leverage <= MOST_LEVERAGE) return fit;
  }
  return interceptOf(powers, sums, 0);
}

export function squaresAbout(sample: Float64Array, centre: number): number {
  return sample.reduce((total, value) => total + (value - centre) ** 2, 0);
}

/** The F ratio of the seasons' own means about the curve, against the values about those means. */
function lackOfFit(samples: Samples, curve: readonly LocalMean[]): number {
  let [between, betweenDegrees, within, withinDegrees] = [0, 0, 0, 0];
  samples.forEach((sample, season) => {
    if (sample.length === 0) return;
    const own = mean(sample);
    between += sample.length * (own - curve[season].mean) ** 2;
    betweenDegrees += 1 - sample.length * curve[season].leverage;
    within += squaresAbout(sample, own);
    withinDegrees += sample.length - 1;
  });
  return between / betweenDegrees / (within / withinDegrees);
}

/** The mean of each season: its own where seasons are few or well filled, and otherwise as smooth as the values allow. */
export function seasonalCurve(samples: Samples): SeasonalCurve {
  const totals = samples.map(sum);
  const isAmple = mean(samples.map(({ length }) => length)) >= AMPLE;
  for (let reach = isAmple ? 0 : Math.min(LONGEST_REACH, Math.floor(ALIKE * samples.length)); ; reach >>= 1) {
    const seasons = samples.map((_, season) => localMean(samples, totals, season, reach));
    // A parabola through three seasons already has their own means.
    if (reach <= 1 || !(lackOfFit(samples, seasons) > LACK_OF_FIT)) return { seasons, reach };
  }
}
