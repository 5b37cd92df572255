import { cumulateInPlace, demean, dot, matrixOf, type Matrix } from '@hurstlab/numerics';
import { gramOf } from '../shared/algebra.ts';

export type Placement = 'both-ends' | 'forward' | 'sliding';

/** The mean product of every two profiles' residuals, over the boxes of one size. */
export type BoxCovariance = (profiles: readonly Float64Array[]) => Matrix;

export const profileOf = (values: Float64Array): Float64Array => cumulateInPlace(demean(values));

/** Gram's polynomials, orthonormal on 0…size − 1, by their three-term recurrence. They are given at −1…size. */
function extendedPolynomials(size: number, order: number): Float64Array[] {
  const link = (k: number): number => (k === 0 ? 0 : (k / 2) * Math.sqrt((size * size - k * k) / (4 * k * k - 1)));
  const basis = [new Float64Array(size + 2).fill(1 / Math.sqrt(size))];
  for (let k = 0; k < order; k++)
    basis.push(basis[k].map((q, i) => ((i - (size + 1) / 2) * q - link(k) * (basis[k - 1]?.[i] ?? 0)) / link(k + 1)));
  return basis;
}

const polynomials = (size: number, order: number): Float64Array[] =>
  extendedPolynomials(size, order).map((values) => values.subarray(1, -1));

/** Writes to `output`, from `at`, the residuals of the box that begins at `start`. */
function detrendBox(
  profile: Float64Array,
  start: number,
  basis: readonly Float64Array[],
  output: Float64Array,
  at: number,
): void {
  const size = basis[0].length;
  for (let t = 0; t < size; t++) output[at + t] = profile[start + t] - profile[start];
  for (const polynomial of basis) {
    let coefficient = 0;
    for (let t = 0; t < size; t++) coefficient += polynomial[t] * output[at + t];
    for (let t = 0; t < size; t++) output[at + t] -= coefficient * polynomial[t];
  }
}

function disjointCovariance(n: number, size: number, order: number, isFromBothEnds: boolean): BoxCovariance {
  const basis = polynomials(size, order);
  const forward = Array.from({ length: Math.floor(n / size) }, (_, k) => k * size);
  const starts = isFromBothEnds && n % size > 0 ? [...forward, ...forward.map((start) => start + (n % size))] : forward;
  const length = starts.length * size;
  const residuals: Float64Array[] = [];
  return (profiles) => {
    profiles.forEach((profile, a) => {
      residuals[a] ??= new Float64Array(length);
      starts.forEach((start, k) => detrendBox(profile, start, basis, residuals[a], k * size));
    });
    return gramOf(residuals.slice(0, profiles.length)).map((row) => row.map((total) => total / length));
  };
}

/**
 * In O(n), where box by box would take O(n × size). A box's residual product is Σ x_t y_t less the product of the two
 * series' coefficients, and each box's coefficients follow from the last one's. To spare the digits of that difference,
 * boxes are taken in runs of `size`, and the stretch that a run covers is first rid of its own polynomial.
 */
function slidingCovariance(n: number, size: number, order: number): BoxCovariance {
  const extended = extendedPolynomials(size, order);
  const basis = polynomials(size, order);
  const terms = order + 1;
  // q_k(t − 1) = Σ shift_kl q_l(t).
  const shift = matrixOf(terms, terms, (k, l) => (l <= k ? dot(basis[l], extended[k]) : 0));
  const boxes = n - size + 1;
  const runOf = (count: number): { count: number; basis: Float64Array[]; roots: Float64Array } => ({
    count,
    basis: polynomials(count + size - 1, order),
    // The root of how many of the run's boxes hold each point.
    roots: new Float64Array(count + size - 1).map((_, t) => Math.sqrt(Math.min(t + 1, count, count + size - 1 - t))),
  });
  const [full, last] = [runOf(size), runOf(boxes % size || size)];
  const runs = Array.from({ length: Math.ceil(boxes / size) }, (_, k) => ((k + 1) * size < boxes ? full : last));
  const moved = new Float64Array(terms);

  function split(profile: Float64Array, points: Float64Array, coefficients: Float64Array): void {
    runs.forEach((run, r) => {
      const at = r * (2 * size - 1);
      detrendBox(profile, r * size, run.basis, points, at);
      let row = r * size * terms;
      for (let k = 0; k < terms; k++) coefficients[row + k] = dot(basis[k], points.subarray(at));
      for (let box = 1; box < run.count; box++, row += terms) {
        const leaving = points[at + box - 1];
        const entering = points[at + box + size - 1];
        for (let k = 0; k < terms; k++) {
          moved[k] = coefficients[row + k] - extended[k][1] * leaving + extended[k][size + 1] * entering;
          let total = 0;
          for (let l = 0; l <= k; l++) total += shift[k][l] * moved[l];
          coefficients[row + terms + k] = total;
        }
      }
      for (let t = 0; t < run.roots.length; t++) points[at + t] *= run.roots[t];
    });
  }

  const [points, coefficients]: Float64Array[][] = [[], []];
  return (profiles) => {
    profiles.forEach((profile, a) => {
      points[a] ??= new Float64Array(runs.length * (2 * size - 1));
      coefficients[a] ??= new Float64Array(boxes * terms);
      split(profile, points[a], coefficients[a]);
    });
    const [whole, fitted] = [points, coefficients].map((parts) => gramOf(parts.slice(0, profiles.length)));
    return whole.map((row, a) => row.map((total, b) => (total - fitted[a][b]) / (boxes * size)));
  };
}

export function boxCovariance(n: number, size: number, order: number, placement: Placement): BoxCovariance {
  return placement === 'sliding'
    ? slidingCovariance(n, size, order)
    : disjointCovariance(n, size, order, placement === 'both-ends');
}
