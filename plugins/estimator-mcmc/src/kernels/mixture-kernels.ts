import { metropolis, type Kernel, type Mixture } from '@hurstlab/inference';
import type { Posterior, State } from '../posterior.ts';

/** A mixture for one order, and how often that order is proposed. */
export interface Destination {
  readonly posterior: Posterior;
  readonly mixture: Mixture;
  readonly share: number;
}

/**
 * Proposes an order and a point wherever the chain stands, so one step can cross from mode to mode. Its proposals are
 * an importance sample, whose log weights go to `record`.
 */
export function independenceKernel(
  destinations: readonly Destination[],
  record: (posterior: Posterior, logWeight: number) => void,
): Kernel<State> {
  const shares = destinations.map(({ share }) => share);
  return (state, random) => {
    const here = destinations.find(({ posterior }) => posterior === state.posterior);
    // No proposal could lead back to an order that has no mixture.
    if (!here) return { state, accepted: false };
    const there = destinations[random.choose(shares)];
    const proposed = there.posterior.at(there.mixture.sample(random));
    const logWeight = proposed ? proposed.logDensity - there.mixture.logDensity(proposed.point) : -Infinity;
    record(there.posterior, logWeight);
    const logRatio =
      logWeight - state.logDensity + here.mixture.logDensity(state.point) + Math.log(here.share / there.share);
    return metropolis(state, proposed, () => logRatio, random);
  };
}

/**
 * A random walk shaped like a component that covers the current point, which gets a chain out of places that the
 * mixture underrates. The choice of component depends on the point, so its probability enters the ratio.
 */
export function localWalkKernel(mixtureOf: (posterior: Posterior) => Mixture, stepSize: () => number): Kernel<State> {
  return (state, random) => {
    const { posterior, point } = state;
    const mixture = mixtureOf(posterior);
    const here = mixture.responsibilities(point);
    const k = random.choose(here);
    const proposed = posterior.at(
      mixture.components[k].student.step(point, stepSize() / Math.sqrt(point.length), random),
    );
    const logRatio = (next: State): number =>
      next.logDensity - state.logDensity + Math.log(mixture.responsibilities(next.point)[k] / here[k]);
    return metropolis(state, proposed, logRatio, random);
  };
}
