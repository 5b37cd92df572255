import { geometrically, type Dynamics } from './dynamics.ts';

/**
 * The same dynamics about a smooth trend of any shape. The j-th cosine of such a trend falls as j⁻², so what a parabola
 * leaves of it is extra variance that falls as j⁻⁴. The last share is its size, against the slowest cosine's own variance.
 */
export function curved(dynamics: Dynamics): Dynamics {
  return {
    ...dynamics,
    starts: dynamics.starts.map((start) => [...start, -1]),
    processAt(shares, n) {
      const own = dynamics.processAt(shares, n);
      const ratio = geometrically(1, 1e6, shares[shares.length - 1]);
      return {
        d: own.d,
        phi: own.phi,
        theta: own.theta,
        aboutCurve: own,
        reshape(spectrum, grid) {
          own.reshape?.(spectrum, grid);
          const { distances } = grid;
          const size = ratio * spectrum[0] * distances[0] * distances[0];
          for (let j = 0; j < spectrum.length; j++) spectrum[j] += size / (distances[j] * distances[j]);
        },
      };
    },
  };
}
