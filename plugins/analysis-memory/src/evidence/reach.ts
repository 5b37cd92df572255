import { minimise, normalQuantile } from '@hurstlab/numerics';
import { arfima } from '../rivals/arfima.ts';
import { curved } from '../rivals/curved.ts';
import { logistic, type Dynamics } from '../rivals/dynamics.ts';
import type { Rival } from './rival.ts';

const BISECTIONS = 3;
/** Beyond this a logit is on a plateau, from which a search would not come back. */
const FAR_LOGIT = 3;

/** The same dynamics with the response to a shock damped by e^(−lag/scale), which is the tempering of `artfima`. */
function damped(dynamics: Dynamics, scale: number): Dynamics {
  const root = Math.exp(-1 / scale);
  return {
    ...dynamics,
    processAt(shares, n) {
      const { d, phi, theta } = dynamics.processAt(shares, n);
      return {
        d: 0,
        phi: phi.map((coefficient, k) => coefficient * root ** (k + 1)),
        theta,
        reshape(spectrum, { distances }) {
          for (let j = 0; j < spectrum.length; j++) spectrum[j] *= ((1 - root) ** 2 + root * distances[j]) ** -d;
        },
      };
    },
  };
}

/**
 * A lower bound, at that level, on how many values the correlations last: the strongest damping that a one-sided
 * likelihood-ratio test does not reject. It has the mean and the orders of the rival.
 */
export function reachOf({ structure, dynamics, likelihood }: Rival, level: number): number {
  const { p, q } = dynamics.orders ?? { p: 1, q: 1 };
  const free = arfima('free', p, q);
  const { n } = likelihood.data.frame;
  const kindAt = (scale: number): Dynamics =>
    structure.degree === 2 ? curved(damped(free, scale)) : damped(free, scale);
  const allowed = normalQuantile(level) ** 2 / 2;
  let [top, latest] = [-Infinity, kindAt(n).starts[0]];
  /** The latest maximum is a good start, but the others are tried before a scale is rejected. */
  const isAccepted = (scale: number): boolean => {
    const kind = kindAt(scale);
    const loss = (point: readonly number[]): number => -likelihood.at(kind.processAt(point.map(logistic), n));
    return [latest.map((logit) => Math.max(-FAR_LOGIT, Math.min(FAR_LOGIT, logit))), ...kind.starts].some((start) => {
      const { point, value } = minimise(loss, start, { tolerance: 1e-2 });
      if (-value < top - allowed) return false;
      [top, latest] = [Math.max(top, -value), point];
      return true;
    });
  };
  let scale = n;
  for (; isAccepted(scale); scale /= 2) if (scale < 2) return 0;
  // The bound lies between this scale and twice it.
  for (let step = Math.SQRT2, k = 0; k < BISECTIONS; k++, step = Math.sqrt(step))
    if (!isAccepted(scale * step)) scale *= step;
  return scale;
}
