import { InputError, type Warning } from '@hurstlab/core';
import {
  cholesky,
  choleskyInverse,
  choleskyLogDeterminant,
  diagonalMatrix,
  hessian,
  leastSquaresInPlace,
  minimise,
  normalQuantile,
  solveLower,
  type LeastSquares,
  type Matrix,
} from '@hurstlab/numerics';
import { filtered, refuseCollinear, transformOf } from './fourier.ts';
import { errorOf } from './narrow-band-slopes.ts';
import { ownMemorySd } from './own-memory.ts';
import { shortMemoryWarnings } from './short-memory.ts';
import { differenced, madeStationary } from './stationary.ts';

// The local Whittle likelihood of y = βᵀx + u, where the shocks of u and x may be correlated (Robinson, 2008). Given the
// memories it is a regression, at the lowest frequencies:
//
//     Δ^(d_u) y = βᵀ Δ^(d_u) x + Σ γ_a Δ^(d_a) x_a + white noise.
//
// The terms in γ are what biases narrow-band least squares. They are told from those in β only by the gaps d_a − d_u, so
// an interval for β must allow for the error in the gaps, as the profile likelihood does.

const BANDWIDTH = { power: 0.65 };
/** With no gap β has no bounds. The intervals assume at least this one, and the caller warns where that is in doubt. */
const LEAST_GAP = 0.1;
const SOFTNESS = 0.02;
const NUDGE = 0.01;

export interface Guess {
  readonly estimate: number;
  readonly sd: number;
}

export interface Triangular {
  readonly bandwidth: number;
  readonly dError: Guess;
  /** d_a − d_u, for each regressor. */
  readonly gaps: readonly Guess[];
  readonly warnings: readonly Warning[];
  /** The profile likelihood interval of one slope. */
  interval(regressor: number, level: number): [number, number];
}

/** max(gap, LEAST_GAP), with the corner rounded for the sake of the searches. */
function floored(gap: number): number {
  return Math.max(gap, LEAST_GAP) + SOFTNESS * Math.log1p(Math.exp(-Math.abs(gap - LEAST_GAP) / SOFTNESS));
}

/** The response comes first in `columns`. `slopes` need only be consistent. */
export function fitTriangular(
  columns: readonly Float64Array[],
  names: readonly string[],
  slopes: readonly number[],
): Triangular {
  const count = slopes.length;
  const parts = columns.with(0, errorOf(columns, slopes));
  const labels = names.with(0, 'the error');
  const stationary = madeStationary(parts, labels, BANDWIDTH);
  const { band, orders, transforms, memories } = stationary;
  const own = memories.map((d, a) => d + orders[a]);
  const ownSd = ownMemorySd(band);
  // The error stands for y, so that the regression gives what to add to `slopes`.
  const lost = Math.max(...orders);
  // A series' transform is that of its differences, filtered, plus that of the line between its ends. The terms in γ lack
  // such lines wherever x is differenced more than u, so they are regressed out.
  const trends = Array.from({ length: lost - orders[0] }, (_, k) =>
    columns[0].map((_value, t) => (t / columns[0].length) ** (lost - k)),
  );
  const sides = [parts[0], ...trends, ...parts.slice(1)].map((values) =>
    transformOf(differenced(values, orders[0], lost), band.m),
  );
  const terms = 2 * count + trends.length;
  const freedom = 2 * band.m - terms - 1;

  /** A point is d_u and then the gaps. The slopes are the last coefficients. */
  function regressionAt([dError, ...gaps]: readonly number[]): LeastSquares | undefined {
    const [response, ...regressors] = sides.map((side) => filtered(side, band, dError - orders[0]));
    const shocks = gaps.map((gap, a) => filtered(transforms[a + 1], band, dError + floored(gap) - orders[a + 1]));
    return leastSquaresInPlace(response, [...shocks, ...regressors]);
  }

  const start = own.map((d, a) => (a === 0 ? d : d - own[0]));
  // The regression takes most from the lowest frequencies, and so lowers d_u. Restricted likelihood makes up for that with
  // log det XᵀX, of which only the slope in d_u is kept: in the gaps it would favour those that leave β unbounded.
  const [above, below] = [NUDGE, -NUDGE].map((nudge) =>
    choleskyLogDeterminant((regressionAt(start.with(0, start[0] + nudge)) ?? refuseCollinear()).factor),
  );
  const tilt = (above - below) / (2 * NUDGE);

  /** −2 log likelihood. Each regressor adds what it says of its own d, which holds even if they are cointegrated. */
  function devianceOf([dError, ...gaps]: readonly number[], fit: LeastSquares | undefined): number {
    if (!fit) return Infinity;
    const marginal = gaps.reduce((total, gap, a) => total + ((dError + gap - own[a + 1]) / ownSd) ** 2, 0);
    return freedom * Math.log(fit.residualSquares) + tilt * dError + marginal;
  }

  const deviance = (point: readonly number[]): number => devianceOf(point, regressionAt(point));
  const best = minimise(deviance, start, { inverseHessian: diagonalMatrix(start.map(() => ownSd ** 2 / 2)) });
  if (best.value === Infinity) refuseCollinear();
  const curvature = cholesky(hessian(deviance, best.point, best.value));
  if (!curvature)
    throw new InputError('the memory of the error cannot be told from these data. Use more data, or fewer columns.');
  const inverseHessian: Matrix = choleskyInverse(curvature);
  const [dError, ...gaps] = best.point.map((estimate, k) => ({ estimate, sd: Math.sqrt(2 * inverseHessian[k][k]) }));

  function interval(regressor: number, level: number): [number, number] {
    const limit = best.value + normalQuantile((1 + level) / 2) ** 2;
    const place = terms - count + regressor;
    const unit = Array.from({ length: terms }, (_, k) => Number(k === place));
    /** The slope's estimate at these memories, and how far it may move before the deviance reaches the limit. */
    function reachAt(point: readonly number[]): [number, number] | undefined {
      const fit = regressionAt(point);
      const room = limit - devianceOf(point, fit);
      if (!fit || !(room > 0)) return undefined;
      const reach =
        Math.hypot(...solveLower(fit.factor, unit)) * Math.sqrt(fit.residualSquares * Math.expm1(room / freedom));
      return [fit.coefficients[place], reach];
    }
    const [centre, scale] = reachAt(best.point) as [number, number];
    const [lower, upper] = [-1, 1].map((side) => {
      // Scaled so that it starts with the deviance's curvature.
      const weight = (2 * (limit - best.value)) / scale;
      const shortfall = (point: readonly number[]): number => {
        const found = reachAt(point);
        return found ? -weight * (side * (found[0] - centre) + found[1]) : Infinity;
      };
      const { value } = minimise(shortfall, best.point, { inverseHessian, tolerance: 1e-6 });
      return slopes[regressor] + centre - (side * value) / weight;
    });
    return [lower, upper];
  }

  const warnings = shortMemoryWarnings(
    labels,
    stationary,
    'The intervals rest on it. Aggregate the series over longer periods, or use fcvar, which models the short run.',
  );
  return { bandwidth: band.m, dError, gaps, warnings, interval };
}
