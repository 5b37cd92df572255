import { cholesky, choleskySolve, dot, type Matrix } from '@hurstlab/numerics';
import type { Process } from './process.ts';

/** Shocks are weighed as Student's t with so many degrees of freedom, so that no outlier decides a fit or a weight. */
const FREEDOM = 8;
const [MOST_STEPS, MOST_HALVINGS, ENOUGH] = [25, 6, 0.02];
const NUDGE = 1e-5;

/** A process at one point. */
export interface Trial {
  readonly point: readonly number[];
  readonly shocks: Float64Array;
  /** Of each shock in least squares. */
  readonly precisions: Float64Array;
  /** Of the shocks, each times its `trust`, and without constants. */
  readonly logLikelihood: number;
  readonly logPrior: number;
}

/** `trust` is one over each shock's relative spread, or 0 for one that does not count. */
export function trialAt(process: Process, trust: Float64Array, point: readonly number[]): Trial {
  const shocks = process.shocks(point);
  const n = trust.length;
  const squares = new Float64Array(n);
  let [count, total] = [0, 0];
  for (let t = 0; t < n; t++) {
    total += squares[t] = (trust[t] * shocks[t]) ** 2;
    if (trust[t] > 0) count++;
  }
  let scale = total / count + 1e-24;
  for (let round = 0; round < 3; round++) {
    total = 0;
    for (let t = 0; t < n; t++) total += squares[t] / (FREEDOM + squares[t] / scale);
    scale = ((FREEDOM + 1) * total) / count + 1e-24;
  }
  const precisions = new Float64Array(n);
  let [logs, product] = [0, 1];
  for (let t = 0; t < n; t++) {
    const excess = 1 + squares[t] / (FREEDOM * scale);
    precisions[t] = (trust[t] * trust[t] * (1 + 1 / FREEDOM)) / (excess * scale);
    if ((product *= excess) > 1e200) [logs, product] = [logs + Math.log(product), 1];
  }
  const logLikelihood = -(count * Math.log(scale) + (FREEDOM + 1) * (logs + Math.log(product))) / 2;
  const logPrior = -process.coordinates.reduce((sum, { sd }, k) => sum + (point[k] / sd) ** 2, 0) / 2;
  return { point, shocks, precisions, logLikelihood, logPrior };
}

/** The slope of the log posterior, and the Cholesky factor of Gauss and Newton's curvature. */
export function curvatureAt(
  process: Process,
  { point, shocks, precisions }: Trial,
): { slope: number[]; factor?: Matrix } {
  const [roots, scaled] = [new Float64Array(precisions.length), new Float64Array(precisions.length)];
  for (let t = 0; t < roots.length; t++) scaled[t] = (roots[t] = Math.sqrt(precisions[t])) * shocks[t];
  const columns = point.map((value, k) => {
    const moved = process.shocks(point.with(k, value + NUDGE));
    const column = new Float64Array(roots.length);
    for (let t = 0; t < column.length; t++) column[t] = (roots[t] * (moved[t] - shocks[t])) / NUDGE;
    return column;
  });
  const priors = process.coordinates.map(({ sd }) => 1 / (sd * sd));
  const lowerTriangle = columns.map((a, i) =>
    columns.map((b, j) => (j > i ? 0 : dot(a, b) + (i === j ? priors[i] : 0))),
  );
  return {
    slope: columns.map((column, k) => -dot(column, scaled) - priors[k] * point[k]),
    factor: cholesky(lowerTriangle),
  };
}

const heightOf = ({ logLikelihood, logPrior }: Trial): number => logLikelihood + logPrior;

/** The mode of the posterior that is nearest to the process's starting point. */
export function search(process: Process, trust: Float64Array): Trial {
  const start = process.coordinates.map((coordinate) => coordinate.start);
  let best = trialAt(process, trust, start);
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const { slope, factor } = curvatureAt(process, best);
    if (!factor) break;
    const [from, step] = [best, choleskySolve(factor, slope)];
    for (let halvings = 0; halvings < MOST_HALVINGS && best === from; halvings++) {
      const point = from.point.map((value, k) => value + step[k] / 2 ** halvings);
      const next = trialAt(process, trust, point);
      if (heightOf(next) > heightOf(from)) best = next;
    }
    if (heightOf(best) - heightOf(from) < ENOUGH) break;
  }
  return best;
}
