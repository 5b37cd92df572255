import { metropolis, type Coordinates } from '@hurstlab/inference';
import { Family } from '../family.ts';
import { firstState, type Posterior, type State, type Visit } from '../posterior.ts';
import type { ChainOptions, Sampler, SamplingRequest } from '../sampler.ts';
import { screeningLikelihood } from '../screening.ts';
import { exactSampler } from './exact.ts';

/** Exact steps that each chain takes before any is kept: it starts from a posterior that is already nearly right. */
const SETTLING = 25;

/**
 * Delayed acceptance (Christen and Fox, 2005). The usual sampler is fitted to, and takes each step under, a cheap
 * posterior. Only a step that it accepts costs an exact likelihood, and a second test keeps the exact posterior.
 */
export function delayedSampler(exact: Posterior, request: SamplingRequest, options: ChainOptions): Sampler {
  const family = new Family(request, screeningLikelihood);
  const inner = exactSampler(family, options, request.random);
  const screened = new WeakMap<Coordinates, State | undefined>();
  const cheapAt = ({ point }: Visit): State | undefined => {
    const state = screened.get(point) ?? family.posterior(0).at(point);
    screened.set(point, state);
    return state;
  };
  return {
    starts: inner.starts.map(({ point }) => firstState(exact, [point, ...exact.space.starts(1)])),
    windows: [Math.min(SETTLING, options.warmup)],
    thin: 1,
    kernel(phase, attempt) {
      const firstStage = inner.kernel(phase, attempt);
      return (state, random) => {
        const here = cheapAt(state);
        const move = here && firstStage(here, random);
        if (!here || !move?.accepted) return { state, accepted: false };
        const proposed = exact.at(move.state.point);
        if (proposed) screened.set(proposed.point, move.state);
        return metropolis(
          state,
          proposed,
          (next) => next.logDensity - move.state.logDensity - state.logDensity + here.logDensity,
          random,
        );
      };
    },
    adapt: (visited) => inner.adapt?.(visited.flatMap((state) => cheapAt(state) ?? [])),
    importanceDraws: 200,
  };
}
