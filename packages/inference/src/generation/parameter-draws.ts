import type { Fit, Model, Series, Values } from '@hurstlab/core';
import {
  diagonalMatrix,
  flooredInverse,
  hessian,
  minimise,
  solveLowerTransposed,
  type Random,
} from '@hurstlab/numerics';
import { concentrate, parameterSpace, shapeSpace } from '../estimation/profile-likelihood.ts';
import { GaussianLikelihood } from '../likelihoods/gaussian-likelihood.ts';
import { hasGaussianLikelihood } from '../models/capabilities.ts';
import { centreOf, instanceAt, type Instance } from '../models/fitted.ts';
import type { ParameterSpace } from '../models/parameter-space.ts';
import { blockPartials, freeParameters, polynomialBlocks } from '../models/parameters.ts';
import { Student, type Coordinates } from '../posterior/mixture.ts';
import { inTurn, metropolis, type Kernel } from '../sampling/kernel.ts';

/** Gives another set of parameters at each call. */
export type ParameterDraws = (random: Random) => Instance;

/** A likelihood over the coordinates of a space, with any other free parameters integrated out. */
interface Target {
  readonly space: ParameterSpace;
  logLikelihood(values: Record<string, number>): number;
  /** With those others drawn, given these. */
  completed(values: Record<string, number>, random: Random): Values;
}

interface State {
  readonly point: Coordinates;
  readonly logDensity: number;
}

/** No direction is taken as flatter than a uniform prior is on its logit. */
const LEAST_CURVATURE = 0.3;
/** An estimate on the boundary starts the search this far out in its logit. */
const FURTHEST_START = 6;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Given the others, the variance is a scaled inverse chi-square, and the terms of the mean are then normal. */
function gaussianTarget(model: Model, series: Series, fixed: Values): Target {
  const regressed = freeParameters(model, fixed).flatMap(({ name, column }) => (column ? name : []));
  const likelihood = new GaussianLikelihood(model, series, regressed, true);
  return {
    space: shapeSpace(model, likelihood.design, fixed),
    logLikelihood: (values) => concentrate(likelihood, values, fixed, true)?.logLikelihood ?? NaN,
    completed(values, random) {
      const { coefficients, factor, residualSquares } = likelihood.regress(values)!;
      const { varianceName: name, count } = likelihood;
      if (name) values[name] = fixed[name] ?? residualSquares / (2 * random.gamma((count - regressed.length) / 2));
      const errors = solveLowerTransposed(factor, [...random.normals(regressed.length)]);
      regressed.forEach((term, i) => (values[term] = coefficients[i] + Math.sqrt(name ? values[name] : 1) * errors[i]));
      return values;
    },
  };
}

/** The coordinates of the estimates, drawn in from any boundary. */
function pointOf(space: ParameterSpace, estimates: Values): number[] {
  const whole = space.axes.flatMap(({ isPartial, parameter }) => (isPartial ? parameter : []));
  const partials = new Map(
    polynomialBlocks(whole).flatMap((block) => {
      const own = blockPartials(block, estimates);
      return block.names.map((name, k) => [name, own?.[k] ?? 0]);
    }),
  );
  const point = space.fromAxisValues(
    space.axes.map(({ parameter: { name } }) => partials.get(name) ?? estimates[name]),
  );
  return point.map((x, i) => {
    const { lower, upper } = space.axes[i].range;
    const limit = upper - lower < Infinity || !Number.isFinite(x) ? FURTHEST_START : Infinity;
    return Math.max(-limit, Math.min(limit, x || 0));
  });
}

/**
 * A Metropolis chain on the likelihood, under flat priors, from the mode next to the estimates. Its proposals are Laplace's
 * approximation and a walk of that shape, so that a draw owes little to the one before. Undefined where the likelihood fails there.
 */
function chainOn(target: Target, estimates: Values): ((random: Random) => Values) | undefined {
  const { space } = target;
  const stateAt = (point: Coordinates): State => {
    const values = space.toValues(point);
    const logDensity = values ? target.logLikelihood(values) + space.logJacobian(point) : NaN;
    return { point, logDensity: Number.isFinite(logDensity) ? logDensity : -Infinity };
  };
  const complete = ({ point }: State, random: Random): Values => target.completed(space.toValues(point)!, random);
  let state = stateAt(pointOf(space, estimates));
  if (state.logDensity === -Infinity) return undefined;
  if (space.dimension === 0) return (random) => complete(state, random);

  const objective = (point: Coordinates): number => -stateAt(point).logDensity;
  const mode = minimise(objective, state.point, { tolerance: 1e-4 });
  state = stateAt(mode.point);
  const curvature = hessian(objective, mode.point, mode.value);
  const laplace =
    (curvature.flat().every(Number.isFinite) && Student.of(mode.point, flooredInverse(curvature, LEAST_CURVATURE))) ||
    (Student.of(mode.point, diagonalMatrix(mode.point.map(() => 0.01))) as Student);
  const leap: Kernel<State> = (from, random) => {
    const weight = ({ point, logDensity }: State): number => logDensity - Math.log(laplace.height(point));
    return metropolis(from, stateAt(laplace.sample(random)), (to) => weight(to) - weight(from), random);
  };
  const stride = 2 / Math.sqrt(space.dimension);
  const walk: Kernel<State> = (from, random) => {
    const point = laplace.step(from.point, stride, random);
    return metropolis(from, stateAt(point), (to) => to.logDensity - from.logDensity, random);
  };
  const sweep = inTurn([leap, walk, leap]);
  return (random) => complete((state = sweep(state, random).state), random);
}

/** The draws of a posterior, in an order that spreads any number of them evenly over it. */
function fromPosterior(fit: Fit, model: Model, count: number): ParameterDraws {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  let [step, draw] = [Math.round(GOLDEN * count), 0];
  while (divisor(step, count) > 1) step++;
  return () => instanceAt(fit, model, (draw = (draw + step) % count));
}

/**
 * Parameters as uncertain as a fit leaves them: its posterior's draws, or else draws from its likelihood. `series` is on the
 * model's scale. Undefined where there is neither, and something was estimated.
 */
export function parameterDraws(fit: Fit, family: Model, series: Series): ParameterDraws | undefined {
  const [column] = Object.values(fit.draws?.columns ?? {});
  if (column) return fromPosterior(fit, family, column.length);
  const centre = centreOf(fit, family);
  const { model, values: estimates } = centre;
  const fixed = Object.fromEntries(Object.entries(estimates).filter(([name]) => fit.parameters[name].fixed));
  if (freeParameters(model, fixed).length === 0) return () => centre;
  if (!model.likelihood) return undefined;
  const target: Target = hasGaussianLikelihood(model)
    ? gaussianTarget(model, series, fixed)
    : {
        space: parameterSpace(model, series, fixed),
        logLikelihood: model.likelihood(series),
        completed: (values) => values,
      };
  const next = chainOn(target, estimates);
  return next && ((random) => ({ model, values: next(random) }));
}
