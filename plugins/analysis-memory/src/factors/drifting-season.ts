import { geometrically } from '../rivals/dynamics.ts';
import { gainOf, type Factor } from './factor.ts';

export const DRIFTING = 'drifting-season';

/**
 * A season whose shape drifts, up to a seasonal unit root. It has the peaks of a seasonal ARMA(1, 1) at the harmonics, and
 * none at the origin: what the level does is left to the rivals.
 */
export function driftingSeason(lag: number): Factor {
  return {
    kind: DRIFTING,
    lag,
    message: `It has a seasonal pattern of ${lag} rows whose shape drifts, which was allowed for.`,
    odds: 0.015,
    start: [0, 0],
    gainAt([lasting, cancelled]) {
      const phi = 1 - geometrically(0.5, 0.002, lasting);
      const theta = -phi * cancelled;
      return (frequency, cos) => {
        const at = frequency * lag < Math.PI ? -1 : cos;
        return gainOf(theta, at) / gainOf(-phi, at);
      };
    },
    termsAt: () => ({ seasonal: { period: lag, p: 1, q: 1 } }),
  };
}
