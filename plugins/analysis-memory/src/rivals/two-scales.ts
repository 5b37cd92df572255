import { evenly, geometrically, peak, type Dynamics } from './dynamics.ts';

/** The slow part lasts at most this share of the record. */
const SLOWEST = 1 / 12;

/** A slow AR(1) beneath white noise, or beneath a fast AR(1): regimes, or a river's base flow beneath its floods. */
export function twoScales(hasFastAr: boolean): Dynamics {
  return {
    name: `slow AR(1) under ${hasFastAr ? 'a fast one' : 'noise'}`,
    memory: 0,
    prior: hasFastAr ? 0.022 : 0.034,
    starts: [hasFastAr ? [0, 0, 0] : [0, 0]],
    processAt([length, ratio, fast], n) {
      const phi = hasFastAr ? evenly(0, 0.9, fast) : 0;
      const scale = geometrically(3, Math.max(6, SLOWEST * n), length);
      const height = geometrically(1, 100, ratio) / (1 - phi) ** 2;
      return {
        d: 0,
        phi: hasFastAr ? [phi] : [],
        theta: [],
        reshape(spectrum, { distances }) {
          for (let j = 0; j < spectrum.length; j++) spectrum[j] += height * peak(scale, distances[j]);
        },
      };
    },
  };
}
