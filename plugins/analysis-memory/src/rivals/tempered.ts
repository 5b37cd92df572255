import { evenly, geometrically, peak, type Dynamics } from './dynamics.ts';

/** Its memory ends within this share of the record. */
const SLOWEST = 1 / 25;

/**
 * Correlations that fall as a power of the lag, and then end, as in `artfima`. Many short-memory processes with several
 * time scales look like this.
 */
export function tempered(hasAr: boolean): Dynamics {
  return {
    name: `tempered memory${hasAr ? ' with an AR term' : ''}`,
    memory: 0,
    prior: hasAr ? 0.008 : 0.02,
    starts: [hasAr ? [0, 0, 0] : [0, 0]],
    processAt([length, power, ar], n) {
      const scale = geometrically(2, Math.max(4, SLOWEST * n), length);
      const exponent = evenly(0.15, 1.1, power);
      return {
        d: 0,
        phi: hasAr ? [evenly(-0.7, 0.8, ar)] : [],
        theta: [],
        reshape(spectrum, { distances }) {
          for (let j = 0; j < spectrum.length; j++)
            spectrum[j] *= Math.exp(exponent * Math.log(peak(scale, distances[j])));
        },
      };
    },
  };
}
