import { evenly, geometrically, peak, type Dynamics } from './dynamics.ts';

/** The slow store drains within this share of the record. */
const SLOWEST = 1 / 12;

/**
 * The same shocks pass through a quick store, which may take a step to fill, and in part through a slow one, as rain does
 * on its way to a river. It is ARFIMA(1, d, 1) with one slow time scale in the place of d.
 */
export const TWO_STORES: Dynamics = {
  name: 'a quick store and a slow one',
  memory: 0,
  prior: 0.012,
  starts: [[0, 0, 0, 0]],
  processAt([length, ratio, ar, ma], n) {
    const scale = geometrically(3, Math.max(6, SLOWEST * n), length);
    const height = geometrically(0.5, 100, ratio);
    return {
      d: 0,
      phi: [evenly(-0.2, 0.9, ar)],
      theta: [evenly(-0.1, 0.9, ma)],
      reshape(spectrum, { distances }) {
        for (let j = 0; j < spectrum.length; j++) spectrum[j] *= 1 + height * peak(scale, distances[j]);
      },
    };
  },
};
