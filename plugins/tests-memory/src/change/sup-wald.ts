import { cumulateInPlace, demean, dot, mean } from '@hurstlab/numerics';
import type { ChangePoint } from './change-point.ts';

/** A variance this small against that of the series without a break is rounding error. */
const LOST = 1e-12;

/**
 * Wy, where W has the Bartlett weights max(0, 1 − |s − t|/width). A triangle is the second difference of a ramp, so with
 * Q(x) = Σ max(0, x − s) y_s, which is linear between whole numbers, (Wy)_t = (Q(t + width) − 2Q(t) + Q(t − width))/width.
 */
function smoothed(values: Float64Array, width: number): Float64Array {
  const n = values.length;
  const whole = Math.floor(width);
  const part = width - whole;
  const pad = whole + 1;
  // Q(t) is at pad + t.
  const ramp = new Float64Array(n + 2 * pad);
  ramp.set(values, pad + 1);
  cumulateInPlace(ramp, 2);
  const result = new Float64Array(n);
  for (let t = 0, at = pad; t < n; t++, at++) {
    const ends = (1 - part) * (ramp[at + whole] + ramp[at - whole]) + part * (ramp[at + pad] + ramp[at - pad]);
    result[t] = (ends - 2 * ramp[at]) / width;
  }
  return result;
}

/** c'Wc for each k, where c_t = 1{t ≤ k} − k/n. It follows from A_k, the sum of W's leading k × k block. */
function stepForms(n: number, width: number): Float64Array {
  const blocks = new Float64Array(n + 1);
  for (let k = 1, border = 1; k <= n; k++) {
    blocks[k] = blocks[k - 1] + border;
    border += 2 * Math.max(0, 1 - k / width);
  }
  return blocks.map((block, k) => block - (k / n) * (blocks[n] + block - blocks[n - k]) + (k / n) ** 2 * blocks[n]);
}

/**
 * For series of n values: the largest D² k(n − k)/(n B) over k from ⌊0.15n⌋ to ⌊0.85n⌋, where D is the mean up to k less
 * the mean after it, and B is the Bartlett variance, of width n/10, of the residuals u from the two means.
 *
 * With y the demeaned series, u = y − Dc and nB = y'Wy − 2D c'Wy + D² c'Wc, so all k together take O(n).
 * The statistic is infinite for a step without noise.
 */
export function supWald(n: number): (values: Float64Array) => ChangePoint & { statistic: number; shift: number } {
  const width = n / 10;
  const [first, last] = [Math.floor((3 * n) / 20), Math.floor((17 * n) / 20)];
  const forms = stepForms(n, width);
  return (values) => {
    const centred = demean(values);
    const weighted = smoothed(centred, width);
    const whole = dot(centred, weighted);
    const centre = mean(weighted);
    let [sum, cross, statistic, index, shift] = [0, 0, -1, first, 0];
    for (let k = 1; k <= last; k++) {
      sum += centred[k - 1];
      cross += weighted[k - 1] - centre;
      if (k < first) continue;
      const gap = (sum * n) / (k * (n - k));
      const squares = whole - 2 * gap * cross + gap * gap * forms[k];
      const wald = squares > LOST * whole ? (gap * gap * k * (n - k)) / squares : Infinity;
      if (wald > statistic) [statistic, index, shift] = [wald, k, -gap];
    }
    return { statistic, index, shift, direction: shift > 0 ? 'rise' : 'fall' };
  };
}
