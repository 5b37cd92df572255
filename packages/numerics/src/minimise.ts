import { gradientOf, shifted, withGradient, type Objective } from './derivatives.ts';
import { diagonalMatrix, innerProduct, multiplyVector, type Matrix } from './matrix.ts';

export interface Minimum {
  readonly point: number[];
  readonly value: number;
  /** The search's own estimate: a good start for a similar objective, too rough for standard errors. */
  readonly inverseHessian: Matrix;
  readonly converged: boolean;
}

export interface MinimiseOptions {
  /** Stop once the gain that is still expected falls below this. */
  readonly tolerance?: number;
  /** A curvature that is trusted from the first step. */
  readonly inverseHessian?: Matrix;
  /** The gradient in closed form. It is asked for only at the point that was evaluated last. */
  readonly gradient?: (point: readonly number[]) => number[];
  /** Ends the search early, for instance on reaching a minimum that is already known. */
  readonly abandon?: (point: readonly number[], value: number) => boolean;
}

const MAX_ITERATIONS = 300;
/** Coordinates are logits and logarithms: a longer step could land on a plateau, where no gradient leads back. */
const MAX_STEP = 1.5;
const MOST_BACKTRACKS = 8;
/** Armijo's condition: a step must gain this share of what the slope promises. */
const SUFFICIENT_DECREASE = 1e-4;

/**
 * BFGS with a backtracking line search, for coordinates of order one. Unless the objective has its own, gradients are
 * forward differences, and central ones once those stall. The objective may return Infinity outside its domain; a start
 * there is returned as it is.
 */
export function minimise(given: Objective, start: readonly number[], options: MinimiseOptions = {}): Minimum {
  const objective = options.gradient ? withGradient((at) => given(at), options.gradient) : given;
  const tolerance = options.tolerance ?? 1e-8;
  let point = [...start];
  let value = objective(point);
  if (!Number.isFinite(value)) return { point, value: Infinity, inverseHessian: [], converged: false };
  // There is nothing better to turn to from a closed form.
  let central = gradientOf(objective) !== undefined;
  let slope = gradient(objective, point, value, central);
  let inverseHessian = options.inverseHessian?.map((row) => [...row]) ?? steepestDescent(slope);
  let lastGain = Infinity;
  let converged = false;

  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const direction = multiplyVector(inverseHessian, slope).map((x) => -x);
    const expectedGain = -innerProduct(slope, direction) / 2;
    const isSpent = expectedGain < tolerance;
    // Without a trusted curvature the last gain must be small too, since a flat direction may not have been learnt yet.
    if (isSpent && (options.inverseHessian || lastGain < 100 * tolerance)) {
      converged = true;
      break;
    }
    const next = lineSearch(objective, point, value, direction, expectedGain, isSpent ? 1 : MOST_BACKTRACKS);
    if (next === undefined) {
      converged = central || isSpent;
      if (converged) break;
      central = true;
      slope = gradient(objective, point, value, central);
      continue;
    }
    const step = next.point.map((x, i) => x - point[i]);
    lastGain = value - next.value;
    ({ point, value } = next);
    if (options.abandon?.(point, value)) break;
    const previous = slope;
    slope = gradient(objective, point, value, central);
    const change = slope.map((x, i) => x - previous[i]);
    if (!updateInverseHessian(inverseHessian, step, change)) {
      // The surface is concave along this step, so longer steps are safe.
      inverseHessian = inverseHessian.map((row) => row.map((x) => 2 * x));
    }
  }
  return { point, value, inverseHessian, converged };
}

function steepestDescent(slope: readonly number[]): Matrix {
  const scale = 1 / Math.max(1, Math.hypot(...slope));
  return diagonalMatrix(slope.map(() => scale));
}

function gradient(objective: Objective, point: readonly number[], value: number, central: boolean): number[] {
  const closedForm = gradientOf(objective);
  if (closedForm) return closedForm(point);
  const step = central ? 1e-4 : 1e-6;
  const slope = [...point];
  // Last to first: models list their costliest parameter first, and reuse its work for as long as it stands still.
  for (let i = point.length - 1; i >= 0; i--) {
    slope[i] = (objective(shifted(point, i, step)) - value) / step;
    if (!central && Number.isFinite(slope[i])) continue;
    const usable = [slope[i], (value - objective(shifted(point, i, -step))) / step].filter(Number.isFinite);
    slope[i] = usable.reduce((total, x) => total + x / usable.length, 0);
  }
  return slope;
}

function lineSearch(
  objective: Objective,
  point: readonly number[],
  value: number,
  direction: readonly number[],
  expectedGain: number,
  attempts: number,
): { point: number[]; value: number } | undefined {
  if (!(expectedGain > 0)) return undefined;
  let length = Math.min(1, MAX_STEP / Math.max(...direction.map(Math.abs)));
  for (let attempt = 0; attempt < attempts; attempt++) {
    const trial = point.map((x, i) => x + length * direction[i]);
    const trialValue = objective(trial);
    const linearGain = 2 * expectedGain * length;
    if (trialValue < value - SUFFICIENT_DECREASE * linearGain) return { point: trial, value: trialValue };
    // Move to the minimum of the parabola through what is known.
    length *= Math.min(0.5, Math.max(0.1, linearGain / (2 * (trialValue - value + linearGain)) || 0));
  }
  return undefined;
}

/** The BFGS update, in place. False, with nothing changed, where the slope did not rise along the step. */
function updateInverseHessian(inverse: Matrix, step: readonly number[], change: readonly number[]): boolean {
  const curvature = innerProduct(step, change);
  if (!(curvature > 0)) return false;
  const mapped = multiplyVector(inverse, change);
  const weight = (1 + innerProduct(change, mapped) / curvature) / curvature;
  for (let i = 0; i < step.length; i++) {
    for (let j = 0; j < step.length; j++) {
      inverse[i][j] += weight * step[i] * step[j] - (mapped[i] * step[j] + step[i] * mapped[j]) / curvature;
    }
  }
  return true;
}
