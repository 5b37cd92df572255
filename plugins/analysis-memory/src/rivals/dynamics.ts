import type { Coordinates } from '@hurstlab/inference';

/** The frequencies at which a spectrum is wanted, the slowest first. */
export interface Grid {
  readonly frequencies: Float64Array;
  /** (2 sin(λ/2))² at each frequency λ. */
  readonly distances: Float64Array;
}

/** An ARFIMA process, whose spectrum may then be reshaped in any way that keeps its d. */
export interface Process {
  readonly d: number;
  readonly phi: readonly number[];
  readonly theta: readonly number[];
  /** Writes to the spectrum, which is 1 for white noise. */
  readonly reshape?: (spectrum: Float64Array, grid: Grid) => void;
  /** Where part of the spectrum stands for a curved trend: the process without that part. */
  readonly aboutCurve?: Process;
}

/** A kind of rival: how a series may move about its mean. To add one, write it in a file here and list it in `index.ts`. */
export interface Dynamics {
  readonly name: string;
  /** Its d, unless that is free. */
  readonly memory: number | 'free';
  /** Against the other kinds, up to a constant. */
  readonly prior: number;
  /** Where it is ARFIMA and no more. */
  readonly orders?: { readonly p: number; readonly q: number };
  /** White noise lies over its long memory. */
  readonly isNoisy?: boolean;
  /** Where to look for the modes of its posterior, as logits of the shares. */
  readonly starts: readonly Coordinates[];
  /** Each parameter is given as a share between 0 and 1. The series has n values. */
  processAt(shares: readonly number[], n: number): Process;
  /** The prior density of the shares, where they are not uniform. */
  densityAt?(shares: readonly number[]): number;
}

/** Whether it has its d and nothing else. */
export const isBare = ({ orders }: Dynamics): boolean => orders?.p === 0 && orders.q === 0;

export const WHITE_NOISE: Process = { d: 0, phi: [], theta: [] };

/** Above about this d a process wanders, and is far from its start by its end. */
export const WANDERING = 0.6;

export const logistic = (logit: number): number => 1 / (1 + Math.exp(-logit));

/** The value at that share of the way from `low` to `high`. */
export const evenly = (low: number, high: number, share: number): number => low + (high - low) * share;

/** The same on a logarithmic scale. */
export const geometrically = (low: number, high: number, share: number): number => low * (high / low) ** share;

/** The spectrum of an AR(1) whose correlations last about `scale` rows, as a share of its peak. */
export const peak = (scale: number, distance: number): number => 1 / (1 + scale * scale * distance);

/** Roots this close to 1, in units of 1/n, cannot be told from a unit root. */
const [AR_REACH, MA_REACH] = [4, 12];

/** The memory that n values show: a root at 1 is one more integration, or one fewer. */
export function effectiveMemory({ d, phi, theta }: Process, n: number): number {
  const gain = (coefficients: readonly number[], sign: number, frequency: number): number => {
    let [re, im] = [1, 0];
    coefficients.forEach((coefficient, k) => {
      re += sign * coefficient * Math.cos((k + 1) * frequency);
      im += sign * coefficient * Math.sin((k + 1) * frequency);
    });
    return re * re + im * im;
  };
  const power = (frequency: number): number => gain(theta, 1, frequency) / gain(phi, -1, frequency);
  // Of the ARMA part's power, from the frequency reach/n down to 0. A series of under 200 values is judged as if of 200.
  const rise = (reach: number): number => power(0) / power(Math.min(reach / n, reach / 200));
  const hasArUnitRoot = phi.length > 0 && rise(AR_REACH) > 2;
  const hasMaUnitRoot = theta.length > 0 && rise(MA_REACH) < 0.5;
  return d + Number(hasArUnitRoot) - Number(hasMaUnitRoot);
}
