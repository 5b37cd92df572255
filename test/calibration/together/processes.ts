// Sets of series whose number of lasting relations is known. None but those named FCVAR comes from that model.
import { createRegistry } from '@hurstlab/library';
import { convolve, fractionalWeights, type Random } from '@hurstlab/numerics';

const registry = createRegistry();

export type Draw = (random: Random, n: number) => Float64Array[];
type One = (random: Random, n: number) => Float64Array;

const gaussian: One = (random, n) => random.normals(n);
const heavy: One = (random, n) => random.normals(n).map((z) => z / Math.sqrt(2 * random.gamma(1.5)));
const garch: One = (random, n) => {
  let variance = 1;
  return random.normals(n).map((z) => {
    const shock = z * Math.sqrt(variance);
    variance = 0.03 + 0.15 * shock ** 2 + 0.82 * variance;
    return shock;
  });
};
const calming: One = (random, n) => random.normals(n).map((z, t) => (t < n / 3 ? 3 * z : z));
const ar =
  (phi: number, shocks = gaussian): One =>
  (random, n) => {
    const values = shocks(random, n);
    for (let t = 1; t < n; t++) values[t] += phi * values[t - 1];
    return values;
  };
const ma =
  (theta: number): One =>
  (random, n) =>
    random.normals(n).map((z, t, all) => z + theta * (all[t - 1] ?? 0));
/** With a past of its own, where it is stationary. */
const memory =
  (d: number, shocks = gaussian): One =>
  (random, n) => {
    const past = d < 0.5 ? n : 0;
    return convolve(fractionalWeights(-d, new Float64Array(n + past)), shocks(random, n + past)).slice(past);
  };
const drifting =
  (one: One, slope: number): One =>
  (random, n) =>
    one(random, n).map((value, t) => value + slope * t);
const noisy =
  (one: One, sd: number): One =>
  (random, n) =>
    one(random, n).map((value) => value + sd * random.normal());
const shifting: One = (random, n) => {
  let level = 0;
  return random.normals(n).map((z) => z + (level += random.uniform() < 5 / n ? 2 * random.normal() : 0));
};
const exponential =
  (one: One): One =>
  (random, n) =>
    one(random, n).map((value) => Math.exp(value / 2));

const apart =
  (...all: One[]): Draw =>
  (random, n) =>
    all.map((one) => one(random, n));
/** The first series become their own noise plus these multiples of the last ones. */
const tied =
  (weights: number[][], ...all: One[]): Draw =>
  (random, n) => {
    const own = apart(...all)(random, n);
    return own.map((values, a) =>
      values.map((value, t) =>
        (weights[a] ?? []).reduce((total, weight, k) => total + weight * own[weights.length + k][t], value + 10 * a),
      ),
    );
  };
export const fcvar =
  (options, stated): Draw =>
  (random, n) =>
    registry.create('jointModel', { use: 'fcvar', ...options }).simulator(n, stated)(random);
const correlated =
  (series: number, stated): Draw =>
  (random, n) =>
    registry.create('jointModel', { use: 'correlated-noise', series }).simulator(n, stated)(random);

const walk = memory(1);

/** Each with its true rank. */
export const PROCESSES: Record<string, [number, Draw]> = {
  'two random walks': [0, apart(walk, walk)],
  'three of d = 0.8': [0, apart(memory(0.8), memory(0.8), memory(0.8))],
  'two of d = 0.4': [0, apart(memory(0.4), memory(0.4))],
  'two of d = 0.6 with AR 0.5': [0, apart(memory(0.6, ar(0.5)), memory(0.6, ar(0.5)))],
  'd = 0.4 and 1': [0, apart(memory(0.4), walk)],
  'd = 1, 0.7 and 0.3': [0, apart(walk, memory(0.7), memory(0.3))],
  'd = 0.5 and 1, shocks correlated 0.8': [0, correlated(2, { 'd[A]': 0.5, 'd[B]': 1, correlation: 0.8 })],
  'three of d = 0.9, shocks correlated 0.8': [0, correlated(3, { d: 0.9, correlation: 0.8 })],
  'random walks with drift': [0, apart(drifting(walk, 0.3), drifting(walk, 0.2))],
  'random walks with GARCH shocks': [0, apart(memory(1, garch), memory(1, garch))],
  'd = 0.8, shocks that shrink to a third': [0, apart(memory(0.8, calming), memory(0.8, calming))],
  'random walks with t(3) shocks': [0, apart(memory(1, heavy), memory(1, heavy))],
  'random walks under noise': [0, apart(noisy(walk, 2), noisy(walk, 2))],
  'two AR(1) of 0.95': [0, apart(ar(0.95), ar(0.95))],
  'AR(1) of 0.9 and a random walk': [0, apart(ar(0.9), walk)],
  'noise with level shifts': [0, apart(shifting, shifting)],
  'lognormal, d = 0.4': [0, apart(exponential(memory(0.4)), exponential(memory(0.4)))],
  'five random walks': [0, apart(walk, walk, walk, walk, walk)],
  'FCVAR, d = b = 0.6': [1, fcvar({}, { d: 0.6 })],
  'FCVAR of three, d = b = 0.8, one lag': [
    1,
    fcvar({ series: 3, lags: 1 }, { d: 0.8, 'Gamma1[A,A]': 0.3, 'Gamma1[B,C]': 0.2, correlation: 0.3 }),
  ],
  'FCVAR of three, d = 1, b = 0.6': [1, fcvar({ series: 3 }, { d: 1, b: 0.6 })],
  'FCVAR of three, d = 0.9, b = 0.7': [2, fcvar({ series: 3, rank: 2 }, { d: 0.9, b: 0.7 })],
  'd = 1, error of d = 0.4': [1, tied([[1]], memory(0.4), walk)],
  'd = 0.8, error of d = 0.2, three series': [1, tied([[0.5, 0.8]], memory(0.2), memory(0.8), memory(0.8))],
  'd = 1, errors of d = 0.3 and 0': [2, tied([[1], [-2]], memory(0.3), gaussian, walk)],
  'd = 1, error AR(1) of 0.8': [1, tied([[1]], ar(0.8), walk)],
  'd = 1 with drift, error MA(1)': [1, tied([[0.7]], ma(0.5), drifting(walk, 0.3))],
  'd = 0.9, error of d = 0.2, GARCH': [1, tied([[1]], memory(0.2, garch), memory(0.9, garch))],
  'd = 1, error of d = 0, and a third of d = 0.3': [1, tied([[1, 0]], gaussian, walk, memory(0.3))],
  'four series, d = 1.2, errors of d = 0.5': [
    2,
    tied(
      [
        [1, 0],
        [0.5, 0.5],
      ],
      memory(0.5),
      memory(0.5),
      memory(1.2),
      memory(1.2),
    ),
  ],
};
