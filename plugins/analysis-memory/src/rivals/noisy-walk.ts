import { geometrically, peak, type Dynamics } from './dynamics.ts';

/** The walk comes out from under the noise within this share of the record. */
const SLOWEST = 1 / 40;

/** A random walk beneath white noise, which is the local level model, or beneath an AR(1). */
export function noisyWalk(hasAr: boolean): Dynamics {
  return {
    name: `random walk under ${hasAr ? 'an AR(1)' : 'noise'}`,
    memory: 1,
    prior: hasAr ? 0.006 : 0.018,
    starts: [hasAr ? [0, 0] : [0]],
    processAt([size, ar], n) {
      const crossing = geometrically(1.5, Math.max(3, SLOWEST * n), size);
      const scale = hasAr ? geometrically(0.4, crossing / 2, ar) : 0;
      return {
        d: 1,
        phi: [],
        theta: [],
        reshape(spectrum, { distances }) {
          for (let j = 0; j < spectrum.length; j++) spectrum[j] += crossing * crossing * peak(scale, distances[j]);
        },
      };
    },
  };
}
