import type { Coordinates } from '@hurstlab/inference';
import { fromPartialAutocorrelations, mean } from '@hurstlab/numerics';
import { evenly, logistic, type Dynamics } from './dynamics.ts';

const [LOWEST_D, HIGHEST_D] = [-0.5, 1.5];

/**
 * The prior weight of no ARMA terms, of an AR(1), of an MA(1) and of both, and the factor for each further coefficient.
 * They were chosen on the population in test/calibration. MA terms beside a free d mostly mimic short memory, and weigh little.
 */
const WEIGHTS = {
  short: { none: 0.65, ar: 0.06, ma: 0.075, both: 0.032, further: 0.35 },
  unitRoot: { none: 0.17, ar: 0.05, ma: 0.06, both: 0.028, further: 0.2 },
  free: { none: 0.3, ar: 0.14, ma: 0.018, both: 0.018, further: 0.08 },
};

/** This share of a free d's prior is normal about the values that long memory usually has, and the rest is uniform. */
const USUAL = { share: 0.3, mean: 0.26, sd: 0.11 };
/** It is lowered about 0 by this share, over this width: no record tells such a d from the rival that has none. */
const HOLLOW = { depth: 0.8, sd: 0.1 };
const JEFFREYS_SHARE = 0.65;

function ordersPrior(memory: Dynamics['memory'], p: number, q: number): number {
  const { none, ar, ma, both, further } = memory === 0 ? WEIGHTS.short : memory === 1 ? WEIGHTS.unitRoot : WEIGHTS.free;
  return [none, ar, ma, both][Number(p > 0) + 2 * Number(q > 0)] * further ** (Math.max(0, p - 1) + Math.max(0, q - 1));
}

const bell = (distance: number, sd: number): number => Math.exp(-(distance * distance) / (2 * sd * sd));

/** Up to a constant. Beside ARMA terms a negative d, which then mostly mimics other rivals, has half the density. */
function memoryShape(share: number, hasArma: boolean): number {
  const d = evenly(LOWEST_D, HIGHEST_D, share);
  const usual = ((HIGHEST_D - LOWEST_D) * bell(d - USUAL.mean, USUAL.sd)) / (Math.sqrt(2 * Math.PI) * USUAL.sd);
  const flat = hasArma ? (1 + logistic(d / 0.03)) / 2 : 1;
  return ((1 - USUAL.share) * flat + USUAL.share * usual) * (1 - HOLLOW.depth * bell(d, HOLLOW.sd));
}

/** Without ARMA terms and with them, by the midpoint rule. */
const MEMORY_MASS = [false, true].map((hasArma) =>
  mean(new Float64Array(200).map((_, k) => memoryShape((k + 0.5) / 200, hasArma))),
);

/** At d = 0 all persistence must come from the AR term, so it leans to its ends, with a share of Jeffreys's prior. */
function firstArDensity(share: number): number {
  return 1 - JEFFREYS_SHARE + JEFFREYS_SHARE / (Math.PI * Math.sqrt(share * (1 - share) + 1e-300));
}

/** Beside no short memory at all: a root that stands in for a difference, and two that nearly cancel. */
function startsOf(isFree: boolean, p: number, q: number): Coordinates[] {
  // The logits of d, and of the first AR and MA partial autocorrelations.
  const starts = [[-0.5, 0, 0]];
  if (p > 0 && isFree) starts.push([-2, 3, 0]);
  if (q > 0 && isFree) starts.push([2, 0, 3]);
  if (p > 0 && q > 0) starts.push([-1, 4, 3], [-0.5, -2, -2]);
  const padded = (first: number, order: number): number[] =>
    Array.from({ length: order }, (_, k) => (k === 0 ? first : 0));
  return starts.map(([d, ar, ma]) => [...(isFree ? [d] : []), ...padded(ar, p), ...padded(ma, q)]);
}

function polynomial(shares: readonly number[], start: number, order: number, sign: number): number[] {
  if (order < 2) return order === 0 ? [] : [sign * (2 * shares[start] - 1)];
  const partials = shares.slice(start, start + order).map((share) => 2 * share - 1);
  return fromPartialAutocorrelations(partials).map((coefficient) => sign * coefficient);
}

/** Its shares are those of d, if that is free, and of the partial autocorrelations. */
export function arfima(memory: Dynamics['memory'], p: number, q: number): Dynamics {
  const isFree = memory === 'free';
  const first = Number(isFree);
  return {
    name: `ARFIMA(${p}, ${memory}, ${q})`,
    memory,
    prior: ordersPrior(memory, p, q),
    orders: { p, q },
    starts: startsOf(isFree, p, q),
    processAt: (shares) => ({
      d: isFree ? evenly(LOWEST_D, HIGHEST_D, shares[0]) : memory,
      phi: polynomial(shares, first, p, 1),
      theta: polynomial(shares, first + p, q, -1),
    }),
    densityAt: ([share]) => {
      if (isFree) return memoryShape(share, p + q > 0) / MEMORY_MASS[Number(p + q > 0)];
      return memory === 0 && p > 0 ? firstArDensity(share) : 1;
    },
  };
}
