import { InputError, type ModelSetting, type Parameter, type Values } from '@hurstlab/core';
import { filterParameters, freeParameters, inTurn, priorOf, type Kernel } from '@hurstlab/inference';
import { cholesky, choleskyInverse, diagonalMatrix, type Matrix, type Random } from '@hurstlab/numerics';
import { collapse, type Marginal } from '../collapse.ts';
import { truncatedWalkKernel, type Walk } from '../kernels/truncated-walk.ts';
import { isConjugate, type Collapsed } from '../likelihoods.ts';
import { firstState, type Posterior, type State } from '../posterior.ts';
import type { ChainOptions, Sampler } from '../sampler.ts';
import { walkAboutMode } from './simultaneous.ts';

/** The paper's standard deviation for a step in d. */
const MEMORY_STEP = 0.025;

export function checkFilterable(setting: ModelSetting): void {
  for (const parameter of freeParameters(setting.model, setting.fixed)) {
    const { name, column, isVariance } = parameter;
    if ((!column && !isVariance) || isConjugate(parameter, priorOf(parameter, setting))) continue;
    throw new InputError(
      `the filtered sampler draws ${name} in closed form, which needs ${isVariance ? 'an inverse-gamma or log-flat' : 'a flat'} prior. Change it, or use mcmc.`,
      ['priors', name],
    );
  }
  const stuck = filterParameters(setting.model).find(({ polynomial, neutral }) => !polynomial && neutral === undefined);
  if (stuck)
    throw new InputError(`the model gives ${stuck.name} no neutral value, so it cannot be filtered out. Use mcmc.`, [
      'model',
    ]);
}

/**
 * Algorithm 2 of Cohen Gabor and Grazian. d moves under the likelihood of fractional noise for the series with its ARMA
 * part filtered out, and the ARMA part under its own likelihood for the fractionally differenced series. The filters
 * start from zeros, so the two are conditionals of no one posterior and the sampler is approximate.
 */
export function filteredSampler(
  posterior: Posterior<Collapsed>,
  { chains, warmup }: ChainOptions,
  random: Random,
): Sampler {
  const { space, likelihood, setting, design } = posterior;
  const { starts, covariance } = walkAboutMode(posterior, chains, random);
  const residuals = setting.model.residuals?.(design.response.length);
  const neutralValues = (isShortMemory: boolean): Values =>
    Object.fromEntries(
      filterParameters(setting.model)
        .filter((parameter) => isShort(parameter) === isShortMemory)
        .map(({ name, neutral = 0 }) => [name, neutral]),
    );

  const step = (isShortMemory: boolean, factorOf: (indices: number[]) => Matrix): Kernel<State>[] => {
    const indices = space.axes.flatMap(({ parameter }, i) => (isShort(parameter) === isShortMemory ? [i] : []));
    if (indices.length === 0 || !residuals) return [];
    const walk: Walk = { space, indices, factor: factorOf(indices), size: 1 };
    // The series is filtered by the part that stands still, and then judged by the part that moves.
    const [withoutMoving, withoutOthers] = [neutralValues(isShortMemory), neutralValues(!isShortMemory)];
    const kernel: Kernel<State> = (state, stream) => {
      const filter = { ...space.toValues(state.point), ...withoutMoving };
      const collapsed = collapse(
        likelihood.gaussian.filtered((column) => residuals(filter, column), setting.fixed),
        likelihood.variancePrior,
      );
      const marginal: Marginal = (values) => collapsed({ ...values, ...withoutOthers });
      const current = posterior.at(state.point, marginal);
      if (!current) return { state, accepted: false };
      const move = truncatedWalkKernel<State>(
        () => walk,
        (point) => posterior.at(point, marginal),
      );
      return move(current, stream);
    };
    return [kernel];
  };

  const memorySteps = (indices: number[]): Matrix =>
    diagonalMatrix(indices.map((i) => MEMORY_STEP / (space.axes[i].range.upper - space.axes[i].range.lower)));
  const kernel = inTurn([
    ...step(false, memorySteps),
    ...step(true, (indices) => conditionalFactor(covariance, indices)),
  ]);
  return {
    starts,
    windows: [warmup],
    thin: 8,
    kernel: () => kernel,
    settle: ({ point }) => firstState(posterior, [point]),
  };
}

/** The Cholesky factor of the covariance of some axes given the rest, which is the inverse of their block of the precision. */
function conditionalFactor(covariance: Matrix, indices: readonly number[]): Matrix {
  const inverse = (matrix: Matrix): Matrix => choleskyInverse(cholesky(matrix) as Matrix);
  const precision = inverse(covariance);
  return cholesky(inverse(indices.map((i) => indices.map((j) => precision[i][j])))) as Matrix;
}

function isShort({ polynomial }: Parameter): boolean {
  return polynomial !== undefined;
}
