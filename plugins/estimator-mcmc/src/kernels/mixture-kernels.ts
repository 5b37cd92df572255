import type { Mixture } from '../mixture.ts';
import type { Posterior, State } from '../posterior.ts';
import { metropolis, type Kernel } from './kernel.ts';

/** Proposes from the mixture wherever the chain stands, so one step can cross from mode to mode. */
export function independenceKernel(posterior: Posterior, mixture: Mixture): Kernel<State> {
  const logWeight = ({ point, logDensity }: State): number => logDensity - mixture.logDensity(point);
  return (state, random) =>
    metropolis(state, posterior.at(mixture.sample(random)), (next) => logWeight(next) - logWeight(state), random);
}

/**
 * A random walk shaped like a component that covers the current point, which gets a chain out of places that the
 * mixture underrates. The choice of component depends on the point, so its probability enters the ratio.
 */
export function localWalkKernel(posterior: Posterior, mixture: Mixture, stepSize: () => number): Kernel<State> {
  return (state, random) => {
    const here = mixture.responsibilities(state.point);
    const k = random.choose(here);
    const proposed = posterior.at(mixture.components[k].student.step(state.point, stepSize(), random));
    const logRatio = (next: State): number =>
      next.logDensity - state.logDensity + Math.log(mixture.responsibilities(next.point)[k] / here[k]);
    return metropolis(state, proposed, logRatio, random);
  };
}
