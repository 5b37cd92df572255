import type { FitRequest, ModelSetting } from '@hurstlab/core';
import type { Kernel } from '@hurstlab/inference';
import type { Posterior, State, Visit } from './posterior.ts';

export type SamplingRequest = FitRequest & ModelSetting;

export interface ChainOptions {
  readonly chains: number;
  readonly draws: number;
  readonly warmup: number;
  readonly thin?: number;
  readonly evidence: boolean;
}

/** What one algorithm adds to the shared runner: where chains start, how they move, and how the moves are tuned. */
export interface Sampler {
  readonly starts: readonly State[];
  /** Steps for each chain in each window of the warm-up. */
  readonly windows: readonly number[];
  /** Steps for each kept draw, unless the user says. */
  readonly thin: number;
  /** Its states hold unseen values too, so the likelihood of the data alone is never known. */
  readonly isAugmented?: boolean;
  /** Only a kernel made for `warming` may tune itself. `attempt` counts restarts. */
  kernel(phase: 'warming' | 'sampling', attempt: number): Kernel<State>;
  /** Learns from the states of a window, or of an attempt whose diagnostics were poor. */
  adapt?(visited: readonly Visit[]): void;
  /** The log weights of an importance sample of each order's posterior, where the latest kernel drew one anyway. */
  readonly importanceSamples?: ReadonlyMap<Posterior, readonly number[]>;
  /** Otherwise, how many to draw, where the usual number would cost too much. */
  readonly importanceDraws?: number;
  /** The exact state at a point that the kernel knows only under another density. */
  settle?(state: State): State;
}
