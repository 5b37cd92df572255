import { CausalFilter, dot } from '@hurstlab/numerics';
import type { ChangePoint } from './change-point.ts';

/** The t-ratios of the first k residuals, and of the last k, for k = first, first + 1, … */
export interface Ratios {
  readonly first: number;
  readonly forward: Float64Array;
  readonly reverse: Float64Array;
}

/** Residuals this small against all of them, in sums of squares, are rounding error. */
const NOTHING = 1e-20;

/**
 * For n residuals e: the t-ratio of e_t on z_t = Σ e_{t−s}/s over t = 2…k, with no intercept and the variance RSS/(k − 2),
 * for k from ⌊0.2n⌋ to ⌈0.8n⌉. It is positive where that stretch has more memory than was taken out, and NaN where it is empty
 * of noise.
 */
export function scoreRatios(n: number): (residuals: Float64Array) => Ratios {
  const [first, last] = [Math.floor(n / 5), Math.ceil((4 * n) / 5)];
  const filter = new CausalFilter(last);
  filter.setKernel(new Float64Array(last).map((_, s) => (s === 0 ? 0 : 1 / s)));

  function ratiosOf(e: Float64Array): Float64Array {
    const z = filter.apply(e);
    const least = NOTHING * dot(e, e);
    const ratios = new Float64Array(last - first + 1);
    let [ee, ez, zz] = [0, 0, 0];
    for (let t = 1; t < last; t++) {
      ee += e[t] * e[t];
      ez += e[t] * z[t];
      zz += z[t] * z[t];
      if (t + 1 >= first)
        ratios[t + 1 - first] = ee > least && zz > least ? ez * Math.sqrt((t - 1) / (ee * zz - ez * ez)) : NaN;
    }
    return ratios;
  }
  return (residuals) => ({ first, forward: ratiosOf(residuals), reverse: ratiosOf(residuals.slice().reverse()) });
}

/** The largest t² in either direction, or NaN if any is. Too little memory early on is a rise, and so is too much late. */
export function largestSquare({ first, forward, reverse }: Ratios, n: number): ChangePoint & { statistic: number } {
  let [statistic, index, isRise] = [-1, first, false];
  for (let i = 0; i < forward.length; i++) {
    const early = forward[i] * forward[i];
    const late = reverse[i] * reverse[i];
    if (early > statistic) [statistic, index, isRise] = [early, first + i, forward[i] < 0];
    if (late > statistic) [statistic, index, isRise] = [late, n - first - i, reverse[i] > 0];
    if (!Number.isFinite(early + late)) statistic = NaN;
  }
  return { statistic, index, direction: isRise ? 'rise' : 'fall' };
}
