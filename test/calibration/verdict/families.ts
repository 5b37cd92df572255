// The families of the population. Each draws its parameters, and then a series about zero.
import { simulate } from '@hurstlab/library';
import type { Random } from '@hurstlab/numerics';

export interface Occasion {
  n: number;
  random: Random;
  /** Independent shocks of unit variance, in the shape that was drawn for this series. */
  shock(): number;
  /** The season that its calendar suggests, in rows. */
  period: number;
}

export interface Family {
  name: string;
  memory: string;
  /** No rival describes it, and it played no part in choosing any prior or threshold. */
  isHeldOut?: boolean;
  /** `scale` is the span, in rows, beyond which the process shows its true kind of memory. */
  draw(occasion: Occasion): { values: Float64Array; scale: number };
}

const BURN_IN = 2000;

export const between = (random: Random, low: number, high: number) => low + (high - low) * random.uniform();
export const spanning = (random: Random, low: number, high: number) => low * (high / low) ** random.uniform();
export const oneOf = <T>(random: Random, options: readonly T[]) => options[random.integer(options.length)];
const scaleOf = (root: number) => 1 / (1 - Math.abs(root));
const rootOf = (scale: number) => 1 - 1 / scale;

/** `next` is given the value at any lag. */
function recur(n: number, next: (past: (lag: number) => number, t: number) => number) {
  const x = new Float64Array(n + BURN_IN);
  let t = 0;
  const past = (lag: number) => (t < lag ? 0 : x[t - lag]);
  for (; t < x.length; t++) x[t] = next(past, t);
  return x.slice(BURN_IN);
}

/** Through (1 + θ B^lag)/(1 − φ B^lag). The input has a burn-in, and keeps it. */
function filtered(x: Float64Array, phi: number, theta = 0, lag = 1) {
  const y = x.slice();
  for (let t = lag; t < x.length; t++) y[t] += phi * y[t - lag] + theta * x[t - lag];
  return y;
}

const shocks = ({ n, shock }: Occasion) => Float64Array.from({ length: n + BURN_IN }, shock);
const settled = (x: Float64Array) => x.slice(BURN_IN);
const summed = (x: Float64Array) => filtered(x, 1);
const mixed = (a: Float64Array, b: Float64Array, weight: number) => a.map((value, t) => value + weight * b[t]);
const fractional = ({ n, random }: Occasion, d: number, model = 'arfima'): Float64Array =>
  simulate({ model, parameters: { d }, n: n + BURN_IN, seed: random.integer(2 ** 30) });

function movingSum(x: Float64Array, length: number) {
  const totals = summed(x);
  return totals.map((total, t) => total - (totals[t - length] ?? 0));
}

const family =
  (memory: string, isHeldOut = false) =>
  (name: string, draw: (occasion: Occasion, random: Random) => [values: Float64Array, scale: number]): Family => ({
    name,
    memory,
    isHeldOut,
    draw(occasion) {
      const [values, scale] = draw(occasion, occasion.random);
      return { values: values.slice(-occasion.n), scale };
    },
  });
const [short, long, unitRoot] = ['short', 'long', 'unit-root'].map((memory) => family(memory));

const TUNED: Family[] = [
  short('White noise', (o) => [shocks(o), 1]),
  short('AR(1)', (o, random) => {
    const phi = between(random, -0.6, 0.98);
    return [filtered(shocks(o), phi), scaleOf(phi)];
  }),
  short('ARMA(1, 1)', (o, random) => {
    const [phi, theta] = [between(random, 0.3, 0.96), between(random, -0.75, 0.6)];
    return [filtered(shocks(o), phi, theta), Math.max(scaleOf(phi), scaleOf(theta))];
  }),
  short('AR(2) cycle', (o, random) => {
    const [modulus, period] = [between(random, 0.6, 0.96), spanning(random, 4, 40)];
    const first = 2 * modulus * Math.cos((2 * Math.PI) / period);
    return [recur(o.n, (past) => first * past(1) - modulus ** 2 * past(2) + o.shock()), scaleOf(modulus)];
  }),
  short('Seasonal echo', (o, random) => {
    const [phi, echo] = [between(random, 0, 0.7), between(random, 0.25, 0.8)];
    return [filtered(filtered(shocks(o), phi), echo, 0, o.period), o.period * scaleOf(echo)];
  }),
  short('Season that drifts', (o, random) => {
    const phi = between(random, 0, 0.7);
    // Each whole cycle sums to one small shock.
    const season = filtered(filtered(shocks(o), 0, -1), 1, 0, o.period);
    return [mixed(filtered(shocks(o), phi), season, spanning(random, 0.03, 0.3)), o.period];
  }),
  short('Moving sum', (o, random) => {
    const length = oneOf(random, [3, 4, 5, 7, 10, 12, 20]);
    return [movingSum(filtered(shocks(o), between(random, 0, 0.6)), length), length];
  }),
  short('Noise about two regimes', (o, random) => {
    const stay = spanning(random, 5, 60);
    const regimes = recur(o.n + BURN_IN, (past) => (random.uniform() < 1 / stay ? 1 - past(1) : past(1)));
    return [mixed(shocks(o), regimes, between(random, 1, 3)), stay];
  }),
  short('Sum of two AR(1)', (o, random) => {
    const [fast, slow] = [spanning(random, 1, 5), spanning(random, 8, 80)];
    const weight = (spanning(random, 0.5, 2) * Math.sqrt(1 - rootOf(slow) ** 2)) / Math.sqrt(1 - rootOf(fast) ** 2);
    return [mixed(filtered(shocks(o), rootOf(fast)), filtered(shocks(o), rootOf(slow)), weight), slow];
  }),
  short('Tempered memory', (o, random) => {
    const [d, scale] = [between(random, 0.3, 0.9), spanning(random, 3, 50)];
    const parameters = { d, tempering: 1 / scale };
    return [simulate({ model: 'artfima', parameters, n: o.n, seed: random.integer(2 ** 30) }), scale];
  }),
  short('Shot noise', (o, random) => {
    const [rate, quick, slow] = [spanning(random, 0.02, 0.3), between(random, 1.2, 4), spanning(random, 5, 40)];
    const storms = shocks(o).map(() => (random.uniform() < rate ? -Math.log(random.uniform()) : 0));
    const flow = mixed(filtered(storms, rootOf(quick), 0.5), filtered(storms, rootOf(slow)), between(random, 0.1, 0.5));
    return [mixed(flow, shocks(o), 0.03), slow];
  }),
  short('GARCH', (o, random) => {
    const alpha = between(random, 0.04, 0.15);
    const beta = between(random, 0.85, 0.98) - alpha;
    let variance = 1;
    const next = (past) => Math.sqrt((variance = 0.05 + alpha * past(1) ** 2 + beta * variance)) * o.shock();
    return [recur(o.n, next), 1];
  }),
  long('Fractional noise', (o, random) => [fractional(o, between(random, 0.12, 0.48)), 1]),
  long('Fractional, d above ½', (o, random) => [summed(fractional(o, between(random, 0.52, 0.8) - 1)), 1]),
  long('ARFIMA(1, d, 1)', (o, random) => {
    const [phi, theta] = [between(random, -0.5, 0.7), oneOf(random, [0, between(random, -0.4, 0.6)])];
    return [filtered(fractional(o, between(random, 0.15, 0.45)), phi, theta), scaleOf(phi)];
  }),
  long('Long memory with an echo', (o, random) => {
    const echo = between(random, 0.2, 0.6);
    return [filtered(fractional(o, between(random, 0.2, 0.45)), echo, 0, o.period), o.period * scaleOf(echo)];
  }),
  long('Long memory under noise', (o, random) => {
    const [d, noise] = [between(random, 0.25, 0.48), spanning(random, 0.5, 3)];
    return [mixed(fractional(o, d), shocks(o), noise), 2 * Math.PI * noise ** (1 / d)];
  }),
  unitRoot('Random walk', (o) => [summed(shocks(o)), 1]),
  unitRoot('ARIMA(1, 1, 1)', (o, random) => {
    const [phi, theta] = [between(random, -0.3, 0.7), between(random, -0.6, 0.5)];
    return [summed(filtered(shocks(o), phi, theta)), Math.max(scaleOf(phi), scaleOf(theta))];
  }),
  unitRoot('Walk under noise', (o, random) => {
    const noise = spanning(random, 0.5, 8);
    return [mixed(summed(shocks(o)), shocks(o), noise), 2 * Math.PI * noise];
  }),
  family('antipersistent')('Antipersistent', (o, random) => [fractional(o, between(random, -0.48, -0.15)), 1]),
  family('smoother')('Smoother than a walk', (o, random) => [
    summed(settled(fractional({ ...o, n: o.n + BURN_IN }, between(random, 0.2, 0.45)))),
    1,
  ]),
];

const [otherShort, otherLong, otherUnitRoot] = ['short', 'long', 'unit-root'].map((memory) => family(memory, true));

const HELD_OUT: Family[] = [
  otherShort('Threshold AR', (o, random) => {
    const [below, above] = [between(random, 0.5, 0.95), between(random, -0.5, 0.5)];
    return [recur(o.n, (past) => (past(1) < 0 ? below : above) * past(1) + o.shock()), scaleOf(below)];
  }),
  otherShort('Bilinear', (o, random) => {
    const [phi, product] = [between(random, 0.1, 0.6), between(random, 0.1, 0.4)];
    let last = 0;
    return [recur(o.n, (past) => (phi + product * last) * past(1) + (last = o.shock())), 5];
  }),
  otherShort('Three regimes, each with its own AR', (o, random) => {
    const stay = spanning(random, 5, 50);
    const regimes = [0, 1, 2].map(() => [
      between(random, -1.5, 1.5),
      between(random, 0, 0.8),
      spanning(random, 0.5, 2),
    ]);
    let [level, phi, size] = regimes[0];
    const next = (past) => {
      if (random.uniform() < 1 / stay) [level, phi, size] = oneOf(random, regimes);
      return level + phi * (past(1) - level) + size * o.shock();
    };
    return [recur(o.n, next), stay];
  }),
  otherShort('Sum of three AR(1)', (o, random) => {
    const scales = [spanning(random, 1, 3), spanning(random, 3, 10), spanning(random, 10, 40)];
    const parts = scales.map((scale) => {
      const size = spanning(random, 0.4, 1.5) * Math.sqrt(1 - rootOf(scale) ** 2);
      return filtered(shocks(o), rootOf(scale)).map((value) => size * value);
    });
    return [parts.reduce((total, part) => mixed(total, part, 1)), scales[2]];
  }),
  otherShort('Double well', (o, random) => {
    const noise = between(random, 0.3, 0.5);
    const next = (past) => past(1) + 0.3 * (2 * Math.tanh(past(1)) - past(1)) + 2 * noise * random.normal();
    // Kramers's time to cross the barrier, whose height is 0.245.
    return [recur(o.n, next), 10 * Math.exp(0.245 / (2 * noise ** 2))];
  }),
  otherShort('Store that drains, and stops at empty', (o, random) => {
    // Lindley's recursion, which forgets over about 2/drain² steps.
    const drain = spanning(random, 0.15, 0.7);
    return [recur(o.n, (past) => Math.max(0, past(1) + o.shock() - drain)), 2 / drain ** 2];
  }),
  otherLong('Excess of fractional noise over a threshold', (o, random) => {
    const [d, threshold] = [between(random, 0.2, 0.42), between(random, -0.5, 0.7)];
    return [fractional(o, d).map((value) => Math.max(0, value - threshold)), 1];
  }),
  otherLong('Sessions of heavy-tailed length', (o, random) => {
    // The number in an M/G/∞ queue whose service times have the tail index 2 − 2d.
    const [tail, rate] = [between(random, 1.2, 1.6), spanning(random, 1, 5)];
    const length = o.n + BURN_IN;
    const changes = new Float64Array(length + 1);
    for (let t = -20 * length; t < length; t -= Math.log(random.uniform()) / rate) {
      const end = t + random.uniform() ** (-1 / tail);
      if (end <= 0) continue;
      changes[Math.max(0, Math.ceil(t))]++;
      changes[Math.min(length, Math.ceil(end))]--;
    }
    return [summed(changes).slice(0, length), 1];
  }),
  otherLong('Size of returns whose volatility has memory', (o, random) => {
    const [d, weight] = [between(random, 0.3, 0.48), between(random, 0.3, 0.6)];
    const sizes = fractional(o, d).map((value) => Math.abs(Math.exp(weight * value) * random.normal()));
    return [sizes, 2 * Math.PI * (1.1 / weight) ** (1 / d)];
  }),
  otherUnitRoot('Walk with rare jumps and calm spells', (o, random) => {
    const sizes = filtered(shocks(o), 0.95).map((value) => Math.exp(0.1 * value));
    const steps = shocks(o).map((shock, t) => shock * sizes[t] * (random.uniform() < 0.02 ? 5 : 1));
    return [summed(steps), 1];
  }),
];

export const FAMILIES: readonly Family[] = [...TUNED, ...HELD_OUT];
