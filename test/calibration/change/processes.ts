// Series whose d is known at every row: constant, imitating a change, or changing.
import { simulate } from '@hurstlab/library';
import { convolve, fractionalWeights, type Random } from '@hurstlab/numerics';
import { visibleMove } from '../../../plugins/analysis-memory/src/change/sentences.ts';

type Maker = (random: Random, n: number) => Float64Array;

export interface Process {
  name: string;
  make: Maker;
  /** Default 1,000. */
  n?: number;
  /** The shares of the record at which d changes. */
  dates?: number[];
  /** d, by the share of the record that has passed. */
  path?: (share: number) => number;
  /** It played no part in choosing any prior or threshold. */
  isHeldOut?: boolean;
}

const BURN_IN = 500;

const summed = (x: Float64Array) => {
  for (let t = 1; t < x.length; t++) x[t] += x[t - 1];
  return x;
};

export const noise =
  (d: number): Maker =>
  (random, n) =>
    d >= 0.5
      ? summed(noise(d - 1)(random, n))
      : simulate({ model: 'arfima', parameters: { d }, n, seed: random.integer(2 ** 30) });

type Varying = number | ((share: number) => number);
const at = (value: Varying, share: number) => (typeof value === 'number' ? value : value(Math.max(0, share)));
const step =
  (before: number, after: number, date = 0.5) =>
  (share: number) =>
    share < date ? before : after;

const arma =
  (input: Maker, phi: Varying, theta: Varying = 0, phi2: Varying = 0, lag = 1): Maker =>
  (random, n) => {
    const x = input(random, n + BURN_IN);
    const y = x.slice();
    for (let t = 2 * lag; t < x.length; t++) {
      const share = (t - BURN_IN) / n;
      y[t] += at(phi, share) * y[t - lag] + at(phi2, share) * y[t - 2 * lag] + at(theta, share) * x[t - lag];
    }
    return y.slice(BURN_IN);
  };

const altered =
  (input: Maker, change: (value: number, share: number, t: number, random: Random) => number): Maker =>
  (random, n) =>
    input(random, n).map((value, t) => change(value, t / n, t, random));

const added =
  (one: Maker, other: Maker, weight: Varying): Maker =>
  (random, n) => {
    const extra = other(random, n);
    return one(random, n).map((value, t) => value + at(weight, t / n) * extra[t]);
  };

const integrated =
  (d: number, shocks: Maker): Maker =>
  (random, n) =>
    convolve(fractionalWeights(-d, new Float64Array(n)), shocks(random, n));

/** Independent pieces, end to end. */
const joined =
  (pieces: Maker[], dates = [0.5]): Maker =>
  (random, n) => {
    const edges = [0, ...dates, 1].map((share) => Math.round(share * n));
    return Float64Array.from(pieces.flatMap((piece, k) => [...piece(random, edges[k + 1] - edges[k])]));
  };

/** One stream of shocks, through (1 − B)^−d with the d of each row; or, `isRecursive`, with (1 − B)^d x = ε. */
const switched =
  (path: (share: number) => number, isRecursive = false): Maker =>
  (random, n) => {
    const [shocks, x, weights] = [random.normals(n), new Float64Array(n), new Float64Array(n)];
    for (let t = 0; t < n; t++) {
      fractionalWeights((isRecursive ? 1 : -1) * path(t / n), weights.subarray(0, t + 1));
      x[t] = shocks[t];
      for (let j = 1; j <= t; j++) x[t] += weights[j] * (isRecursive ? -x[t - j] : shocks[t - j]);
    }
    return x;
  };

const white: Maker = (random, n) => random.normals(n);
const student = altered(white, (value, _, __, random) => value / Math.sqrt(random.gamma(1.5)));
const garch: Maker = (random, n) => {
  let [variance, last] = [1, 0];
  return random.normals(n).map((z) => (last = z * Math.sqrt((variance = 0.03 + 0.12 * last ** 2 + 0.85 * variance))));
};
const stochasticVolatility = altered(arma(white, 0.97), (log, _, __, random) => Math.exp(0.15 * log) * random.normal());
const counts = altered(noise(0.3), (value, _, __, random) => {
  let count = 0;
  for (let left = Math.exp(0.5 * value); (left += Math.log(random.uniform())) > 0;) count++;
  return count;
});
const thresholdAr: Maker = (random, n) => {
  let last = 0;
  return random.normals(n).map((z) => (last = (last < 0 ? 0.8 : 0.1) * last + z));
};
const season = (t: number) => Math.sin((2 * Math.PI * t) / 12);
const heldOut = (processes: Process[]) => processes.map((process) => ({ ...process, isHeldOut: true }));

export const CONSTANT: Process[] = [
  ...[-0.3, 0, 0.25, 0.45, 0.7, 1, 1.2].map((d) => ({ name: `d = ${d}`, make: noise(d), path: () => d })),
  ...[100, 300, 5000].map((n) => ({ name: 'd = 0.3', make: noise(0.3), path: () => 0.3, n })),
  { name: 'AR(0.9)', make: arma(white, 0.9) },
  { name: 'ARFIMA(0.5, 0.25, 0)', make: arma(noise(0.25), 0.5), path: () => 0.25 },
  { name: 'ARMA(0.9, −0.6)', make: arma(white, 0.9, -0.6) },
  { name: 'AR(2) cycle', make: arma(white, 1.4, 0, -0.8) },
  { name: 'd = 0.4 under noise', make: added(noise(0.4), white, 1.5) },
  { name: 'Season with its own spread', make: altered(noise(0.3), (x, _, t) => 2 * season(t) + x * 1.6 ** season(t)) },
  { name: 'Drifting season', make: added(noise(0.2), arma(arma(white, 0, -1), 1, 0, 0, 12), 0.2) },
  { name: 'Line', make: altered(noise(0.2), (x, share) => x + 4 * share) },
  { name: 'Exponential trend', make: altered(noise(0.2), (x, share) => x + 5 * Math.exp(4 * (share - 1))) },
  { name: 'Student-t(3) shocks', make: integrated(0.3, student) },
  { name: '1% outliers', make: altered(noise(0.4), (x, _, __, random) => x + (random.uniform() < 0.01 ? 10 : 0)) },
  { name: 'GARCH shocks', make: integrated(0.2, garch) },
  { name: 'Lognormal', make: altered(noise(0.3), (x) => Math.exp(0.8 * x)) },
  { name: '20% gaps', make: altered(noise(0.35), (x, _, __, random) => (random.uniform() < 0.2 ? NaN : x)) },
  ...heldOut([
    { name: 'Walk with stochastic volatility', make: integrated(1, stochasticVolatility) },
    { name: 'Poisson counts', make: counts },
    { name: 'Threshold AR', make: thresholdAr },
    { name: 'Sum of two AR(1)', make: added(arma(white, 0.4), arma(white, 0.97), 0.3) },
    { name: 'Weekly echo', make: arma(noise(0.2), 0.5, 0, 0, 7) },
    { name: 'A long gap, d = 0.8', make: altered(noise(0.8), (x, share) => (share > 0.4 && share < 0.6 ? NaN : x)) },
    { name: 'ARFIMA(0.3, 0.3, 0)', make: arma(noise(0.3), 0.3), n: 30_000 },
  ]),
];

export const IMITATIONS: Process[] = [
  { name: 'Mean +1, d = 0', make: altered(white, (x, share) => x + step(0, 1)(share)) },
  { name: 'Mean +1, d = 0.25', make: altered(noise(0.25), (x, share) => x + step(0, 1)(share)) },
  { name: 'Mean +2, d = 0.3', make: joined([noise(0.3), altered(noise(0.3), (x) => x + 2)]) },
  { name: 'Mean +3 at 0.8, d = 0.25', make: altered(noise(0.25), (x, share) => x + step(0, 3, 0.8)(share)) },
  {
    name: 'Four shifts in one half',
    make: altered(noise(0.1), (x, share) => x + (share > 0.5 ? 1.5 * (Math.floor(10 * share) % 2) : 0)),
  },
  { name: 'Spread × 2', make: altered(noise(0.25), (x, share) => x * step(1, 2)(share)) },
  { name: 'Spread ÷ 3, d = 0.4', make: altered(noise(0.4), (x, share) => x * step(3, 1)(share)) },
  {
    name: 'Steps of a walk × 3',
    make: integrated(
      1,
      altered(white, (x, share) => x * step(1, 3)(share)),
    ),
  },
  { name: 'AR 0 to 0.3, d = 0.2', make: arma(noise(0.2), step(0, 0.3)) },
  { name: 'AR 0 to 0.5, d = 0.25', make: joined([noise(0.25), arma(noise(0.25), 0.5)]) },
  { name: 'AR 0.1 to 0.6, d = 0', make: arma(white, step(0.1, 0.6)) },
  { name: 'AR 0.5 to 0.9, d = 0', make: arma(white, step(0.5, 0.9)) },
  { name: 'AR 0.3 to 0.7, d = 0.2', make: arma(noise(0.2), step(0.3, 0.7)) },
  { name: 'AR 0.2 to 0.6, d = 0.3', make: arma(noise(0.3), step(0.2, 0.6)) },
  { name: 'MA 0 to 0.6, d = 0.2', make: arma(noise(0.2), 0, step(0, 0.6)) },
  ...heldOut([
    { name: 'Spread × 2, d = 0.1', make: joined([noise(0.1), altered(noise(0.1), (x) => 2 * x)]) },
    { name: 'AR 0 to 0.5, d = 0', make: joined([white, arma(white, 0.5)]) },
    { name: 'AR 0 to 0.4, d = 0.1', make: arma(noise(0.1), step(0, 0.4)) },
    { name: 'AR 0 to 0.6, d = 0.3', make: arma(noise(0.3), step(0, 0.6)) },
    { name: 'Spread grows fourfold', make: altered(noise(0.3), (x, share) => x * 4 ** share) },
    { name: 'AR 0.6 to −0.2 at 0.3, d = 0.1', make: arma(noise(0.1), step(0.6, -0.2, 0.3)) },
    { name: 'AR drifts from 0 to 0.6, d = 0.1', make: arma(noise(0.1), (share) => 0.6 * share) },
    { name: 'MA 0 to −0.5, d = 0.3', make: arma(noise(0.3), 0, step(0, -0.5)) },
    {
      name: 'Mean, spread and AR at once',
      make: joined([noise(0.2), altered(arma(noise(0.2), 0.4), (x) => 2 + 2 * x)]),
    },
  ]),
];

/** d stays the same, but 1,000 values cannot show it: white noise flattens the spectrum nearly as a lower d would. */
export const BEYOND_TELLING: Process[] = [
  { name: 'Noise is added to d = 0.4', make: added(noise(0.4), white, step(0, 1)) },
];

function stepped(ds: number[], dates = [0.5], how = 'joined'): Process {
  const path = (share: number) => ds[dates.filter((date) => share >= date).length];
  const make = how === 'joined' ? joined(ds.map(noise), dates) : switched(path, how === 'recursive');
  return { name: `${ds.join(' to ')} at ${dates.join(', ')}, ${how}`, make, dates, path };
}

/** A move from 0.1 to 0.4 in the middle, made in each way. */
export const TARGETS: Process[] = ['joined', 'filtered', 'recursive'].map((how) => stepped([0.1, 0.4], [0.5], how));

/** So many times the move below which a verdict says that its record would usually hide one. */
export const scaledMoves = (factor: number): Process[] =>
  [100, 300, 1000, 3000].map((n) => {
    const half = (factor * visibleMove(n)) / 2;
    return { ...stepped([0.25 - half, 0.25 + half].map((d) => Number(d.toFixed(3)))), n };
  });

const drifting = (name: string, path: (share: number) => number): Process => ({ name, path, make: switched(path) });

export const CHANGES: Process[] = [
  stepped([0.4, 0.1]),
  stepped([0.1, 0.4], [0.25]),
  stepped([0, 1]),
  stepped([1, 0]),
  { ...stepped([0, 1], [0.5], 'recursive'), n: 300 },
  stepped([0.8, 0.3], [0.5], 'filtered'),
  stepped([0, 0.45, 0], [0.33, 0.67]),
  { ...stepped([0.1, 0.4]), n: 300 },
  { ...stepped([0.2, 0.35]), n: 5000 },
  { name: '0.1 to 0.4 with AR(0.4)', make: arma(joined([noise(0.1), noise(0.4)]), 0.4), dates: [0.5] },
  drifting('Line from 0 to 0.5', (share) => 0.5 * share),
  drifting('Sine from 0.05 to 0.45', (share) => 0.25 + 0.2 * Math.sin(2 * Math.PI * share)),
  ...heldOut([
    { ...stepped([0, 0.4, 0.8, 0.2], [0.25, 0.5, 0.75], 'recursive'), n: 2000 },
    {
      name: '0.1 to 0.4, with a season and a shift',
      make: altered(joined([noise(0.1), noise(0.4)]), (x, share, t) => x + 2 * season(t) + step(0, 3, 0.25)(share)),
      dates: [0.5],
    },
  ]),
];
