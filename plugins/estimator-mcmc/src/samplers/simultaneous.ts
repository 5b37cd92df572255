import { isBounded, type Student } from '@hurstlab/inference';
import { cholesky, matrixOf, type Matrix, type Random } from '@hurstlab/numerics';
import { toBox, truncatedStep, truncatedWalkKernel, type Walk } from '../kernels/truncated-walk.ts';
import { firstState, type Posterior, type State } from '../posterior.ts';
import { Proposal } from '../proposal.ts';
import type { ChainOptions, Sampler } from '../sampler.ts';

/** The covariance at the highest mode, carried from the coordinates to the box. */
function boxCovariance({ space }: Posterior, { centre, scale }: Student): Matrix {
  const slopes = toBox(space, centre).map((share, i) => (isBounded(space.axes[i].range) ? share * (1 - share) : 1));
  return matrixOf(centre.length, centre.length, (i, j) => slopes[i] * scale[i][j] * slopes[j]);
}

/** A walk on every axis with the covariance at the mode, and starts one such step from it. */
export function walkAboutMode(
  posterior: Posterior,
  chains: number,
  random: Random,
): { walk: Walk; covariance: Matrix; starts: State[] } {
  const { mode } = Proposal.atModes(posterior);
  const covariance = boxCovariance(posterior, mode);
  const walk = {
    space: posterior.space,
    indices: mode.centre.map((_, i) => i),
    factor: cholesky(covariance) as Matrix,
    size: 1,
  };
  const starts = Array.from({ length: chains }, () =>
    firstState(posterior, [truncatedStep(walk, mode.centre, random)?.point ?? mode.centre, mode.centre]),
  );
  return { walk, covariance, starts };
}

/**
 * Algorithm 1 of Cohen Gabor and Grazian: one Metropolis step for d and the ARMA part together, then a Gibbs draw of σ².
 * Like any random walk, it crosses slowly between the modes that a model with both AR and MA terms often has.
 */
export function simultaneousSampler(posterior: Posterior, { chains, warmup }: ChainOptions, random: Random): Sampler {
  const { walk, starts } = walkAboutMode(posterior, chains, random);
  const kernel = truncatedWalkKernel<State>(
    () => walk,
    (point) => posterior.at(point),
  );
  return { starts, windows: [warmup], thin: 4, kernel: () => kernel };
}
