import type { Parameter } from '@hurstlab/core';
import { filterParameters, inTurn, isBounded, StepSize, varianceParameter, type Kernel } from '@hurstlab/inference';
import {
  cholesky,
  choleskyInverse,
  diagonalMatrix,
  dot,
  matrixOf,
  weightedMoments,
  type Matrix,
} from '@hurstlab/numerics';
import type { Augmentation } from '../augmentation/augmentation.ts';
import type { Family } from '../family.ts';
import { birthDeathKernel } from '../kernels/birth-death.ts';
import { toBox, truncatedWalkKernel } from '../kernels/truncated-walk.ts';
import type { Conditional } from '../likelihoods.ts';
import { plainStateAt, firstState, type Posterior, type State, type StateAt, type Visit } from '../posterior.ts';
import type { ChainOptions, Sampler } from '../sampler.ts';

/** Shares of the warm-up: the pilot run with independent steps, two with the covariance learnt so far, and a last for the step size. */
const WINDOWS = [0.25, 0.25, 0.3, 0.2];
/** Chains start with memory spread over this share of its range. */
const DISPERSION = 0.8;
/** For each dimension, the distinct points from which a block may learn its covariance. */
const LEAST_POINTS = 10;

/** Some parameters that move together, with the shape and size of their steps. */
class Block {
  private readonly indices: number[];
  private factor: Matrix;
  private stepSize: StepSize;

  /** `factorAt` gives the shape where it follows from parameters outside the block, and so need not be learnt. */
  constructor(
    private readonly posterior: Posterior,
    holds: (parameter: Parameter) => boolean,
    private readonly factorAt?: (state: State, indices: readonly number[]) => Matrix | undefined,
  ) {
    this.indices = posterior.space.axes.flatMap(({ parameter }, i) => (holds(parameter) ? [i] : []));
    // Until a shape is learnt, steps are independent and of the order of a standard error.
    this.factor = diagonalMatrix(this.indices.map(() => 0.5 / Math.sqrt(posterior.design.response.length)));
    this.stepSize = new StepSize(this.indices.length);
  }

  kernels(isWarming: boolean, at: StateAt): Kernel<State>[] {
    const { posterior, indices } = this;
    const kernel = truncatedWalkKernel<State>(
      (state) => ({
        space: posterior.space,
        indices,
        factor: this.factorAt?.(state, indices) ?? this.factor,
        size: this.stepSize.size(),
      }),
      (point, from) => at(posterior, point, from),
    );
    return indices.length === 0 ? [] : [isWarming ? this.stepSize.tuning(kernel) : kernel];
  }

  adapt(states: readonly Visit[]): void {
    const { posterior, indices } = this;
    if (this.factorAt || indices.length === 0) return;
    const points = states.map(({ point }) => toBox(posterior.space, point)).map((box) => indices.map((i) => box[i]));
    const distinct = new Set(points.map(([first]) => first)).size;
    if (distinct < LEAST_POINTS * indices.length) return;
    const weights = points.map(() => 1);
    this.factor = cholesky(weightedMoments(points, weights).scatter) ?? this.factor;
    this.stepSize = new StepSize(indices.length);
  }
}

/** The filter (d with the ARMA part), the mean, and the scale with the shape of the innovations. */
function blocksOf(posterior: Posterior<Conditional>): Block[] {
  const { space, setting, design, likelihood } = posterior;
  const filter = filterParameters(setting.model);
  const variance = varianceParameter(setting.model);
  // The mean is far less certain at a high d than at a low one, so its steps follow its covariance given the filter.
  const meanFactor = ({ point }: State, indices: readonly number[]): Matrix | undefined => {
    const values = space.toValues(point) ?? {};
    const terms = likelihood.conditional.filteredTerms(values);
    const axes = indices.map((i) => space.axes[i]);
    const columns = axes.map(({ parameter }) => terms[[...design.columns.keys()].indexOf(parameter.name)]);
    const units = axes.map(({ range, scale }) => (isBounded(range) ? range.upper - range.lower : scale));
    const gram = matrixOf(
      axes.length,
      axes.length,
      (i, j) => (units[i] * units[j] * dot(columns[i], columns[j])) / (variance ? values[variance.name] : 1),
    );
    const factor = cholesky(gram);
    return factor && cholesky(choleskyInverse(factor));
  };
  return [
    new Block(posterior, (parameter) => filter.includes(parameter)),
    new Block(posterior, ({ column }) => column !== undefined, meanFactor),
    new Block(posterior, (parameter) => !filter.includes(parameter) && !parameter.column),
  ];
}

/** Memory is spaced evenly over its range from chain to chain, and everything else starts at its centre. */
function dispersedStarts(posterior: Posterior, chains: number): State[] {
  const [centre = []] = posterior.space.starts(1);
  return Array.from({ length: chains }, (_, chain) => {
    const share = 0.5 + DISPERSION * (chains > 1 ? chain / (chains - 1) - 0.5 : 0);
    const dispersed = posterior.space.axes.map(({ parameter, range }, i) =>
      parameter.neutral !== undefined && isBounded(range) ? Math.log(share / (1 - share)) : centre[i],
    );
    return firstState(posterior, [dispersed, centre]);
  });
}

/** The blocked sampler of Graves et al. (2015), with a birth or death after each sweep where the order is unknown. */
export function conditionalSampler(
  family: Family<Conditional>,
  { chains, warmup }: ChainOptions,
  augmentation?: Augmentation,
): Sampler {
  const at: StateAt = augmentation ? augmentation.at.bind(augmentation) : plainStateAt;
  const blocks: Block[][] = [];
  const blocksAt = (index: number): Block[] => (blocks[index] ??= blocksOf(family.posterior(index)));
  return {
    starts: dispersedStarts(family.posterior(0), chains),
    windows: WINDOWS.map((share) => Math.ceil(share * warmup)),
    thin: 3,
    isAugmented: augmentation !== undefined,
    kernel(phase) {
      const sweeps: Kernel<State>[] = [];
      const sweep: Kernel<State> = (state, random) => {
        const index = family.indexOf(state.posterior);
        sweeps[index] ??= inTurn(blocksAt(index).flatMap((block) => block.kernels(phase === 'warming', at)));
        return sweeps[index](state, random);
      };
      const kernel = family.members.length > 1 ? inTurn([sweep, birthDeathKernel(family, at)]) : sweep;
      return augmentation?.around(kernel) ?? kernel;
    },
    adapt(visited) {
      for (const order of new Set(visited.map(({ posterior }) => posterior))) {
        const states = visited.filter(({ posterior }) => posterior === order);
        for (const block of blocksAt(family.indexOf(order))) block.adapt(states);
      }
    },
  };
}
