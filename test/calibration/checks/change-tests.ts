// How often the two tests of change reject at 5%: under their nulls, where their assumptions fail, and after a change.
import { createRegistry, simulate } from '@hurstlab/library';
import { convolve, cumulateInPlace, fractionalWeights, Random } from '@hurstlab/numerics';

type Maker = (random: Random, n: number) => Float64Array;
/** `size`: 5%. `at most`: no more than 5%. `power`: over half. `shown`: an assumption fails, and nothing is claimed. */
type Claim = 'size' | 'at most' | 'power' | 'shown';
type Row = [name: string, make: Maker, n: number, claim: Claim, options?: object];

const LEVEL = 0.05;
/** Over 30 rows, chance alone passes this once in 70 runs. */
const STANDARD_ERRORS = 3.5;
const BURN_IN = 1000;

/** Exactly stationary, or the sums of that: not the series with no past that `persistence-change` simulates. */
const arfima =
  (d: number, arma: { phi1?: number; theta1?: number } = {}): Maker =>
  (random, n) => {
    const sums = Number(d >= 0.5);
    const model = { use: 'arfima', p: Number('phi1' in arma), q: Number('theta1' in arma) };
    const seed = random.integer(2 ** 30);
    return cumulateInPlace(simulate({ model, parameters: { d: d - sums, ...arma }, n, seed }), sums);
  };
const integrated = (d: number, shocks: Float64Array) =>
  convolve(fractionalWeights(-d, new Float64Array(shocks.length)), shocks);
const driven =
  (shock: (random: Random, share: number) => number): Maker =>
  (random, n) =>
    integrated(
      0.3,
      new Float64Array(BURN_IN + n).map((_, t) => shock(random, (t - BURN_IN) / n)),
    ).slice(BURN_IN);
const student = driven((random) => random.normal() / Math.sqrt(random.gamma(1.5) / 1.5));
const louder = driven((random, share) => random.normal() * (share < 0.5 ? 1 : 2));
const changing =
  (before: number, after: number): Maker =>
  (random, n) => {
    const shocks = random.normals(n);
    const [early, late] = [before, after].map((d) => integrated(d, shocks));
    return early.map((value, t) => (t < n / 2 ? value : late[t]));
  };
const shifted =
  (d: number, shift: number): Maker =>
  (random, n) =>
    arfima(d)(random, n).map((value, t) => value + (t < n / 2 ? 0 : shift));
const [AR, MA] = [arfima(0.2, { phi1: 0.6 }), arfima(0.2, { theta1: -0.6 })];

export const ROWS: Record<string, Row[]> = {
  'persistence-change': [
    ['d = −0.3', arfima(-0.3), 200, 'size'],
    ['d = 0', arfima(0), 50, 'size'],
    ['d = 0.4', arfima(0.4), 200, 'size'],
    ['d = 0.4', arfima(0.4), 200, 'size', { d: 0.4 }],
    ['d = 1', arfima(1), 200, 'size'],
    ['d = 0.3', arfima(0.3), 10_000, 'size'],
    ['d = 0.3, t(3) shocks', student, 500, 'size'],
    ['d = 0.2, AR 0.6', AR, 500, 'shown'],
    ['d = 0.2, AR 0.6', AR, 500, 'size', { lags: 2 }],
    ['d = 0.2, MA −0.6', MA, 500, 'shown'],
    ['d = 0.2, MA −0.6', MA, 500, 'shown', { lags: 2 }],
    ['d = 0.3, the sd doubles', louder, 200, 'shown'],
    ['d rises from 0.1 to 0.4', changing(0.1, 0.4), 500, 'power'],
    ['d falls from 0.4 to 0.1', changing(0.4, 0.1), 500, 'power', { lags: 2 }],
  ],
  'mean-change': [
    ['d = −0.3', arfima(-0.3), 500, 'size'],
    ['d = 0', arfima(0), 100, 'size'],
    ['d = 0.2', arfima(0.2), 500, 'size'],
    ['d = 0.4', arfima(0.4), 500, 'size'],
    ['d = 0.4', arfima(0.4), 500, 'size', { d: 0.4 }],
    ['d = 0.3', arfima(0.3), 10_000, 'size'],
    ['d = 0.3, t(3) shocks', student, 500, 'size'],
    ['d = 0.2, AR 0.6', AR, 500, 'at most'],
    ['d = 0.2, MA −0.6', MA, 500, 'shown'],
    ['d = 0.2, MA −0.6', MA, 500, 'shown', { bandwidth: 18 }],
    ['d = 0.3, the sd doubles', louder, 500, 'shown'],
    ['d = 0.2, the mean rises by 1', shifted(0.2, 1), 500, 'power'],
    ['d = 0.2, the mean rises by 1', shifted(0.2, 1), 500, 'power', { d: 0.2 }],
  ],
};
/** A p-value of the first takes ten times as long. */
const SERIES: Record<string, number> = { 'persistence-change': 500, 'mean-change': 1000 };
/** Small p-values take the most draws. */
const CHANGED_SERIES = 200;

export function checkRow(use: string, [name, make, n, claim, options]: Row, seed: number): boolean {
  const test = createRegistry().create('test', { use, ...options });
  const count = claim === 'power' ? CHANGED_SERIES : SERIES[use];
  const stream = new Random(`${seed} ${name} ${n}`);
  let [rejections, warnings] = [0, 0];
  for (let i = 0; i < count; i++) {
    const random = stream.fork(i);
    const outcome = test.run({ name, values: make(random, n) }, random.fork('test'));
    rejections += Number(outcome.pValue <= LEVEL);
    warnings += Number(outcome.warnings?.some(({ code }) => code === 'short-memory'));
  }
  const rate = rejections / count;
  const errorsFrom = (expected: number) => (rate - expected) / Math.sqrt((expected * (1 - expected)) / count);
  const holds = {
    size: Math.abs(errorsFrom(LEVEL)) < STANDARD_ERRORS,
    'at most': errorsFrom(LEVEL) < STANDARD_ERRORS,
    power: errorsFrom(0.5) > -STANDARD_ERRORS,
    shown: true,
  }[claim];
  const percents = [rejections, warnings].map((times) => `${((100 * times) / count).toFixed(1)}%`);
  const cells = [name, n, options ? JSON.stringify(options) : '', ...percents, holds ? claim : `NOT ${claim}`];
  console.log(`| ${cells.join(' | ')} |`);
  return holds;
}

export default async function (seed: number) {
  let holds = true;
  for (const [use, rows] of Object.entries(ROWS)) {
    console.log(`\n${use}, ${SERIES[use]} series a row, and ${CHANGED_SERIES} for power\n`);
    console.log('| Series | n | Options | Rejects | Warns of short memory | Claim |\n|---|---|---|---|---|---|');
    for (const row of rows) holds = checkRow(use, row, seed) && holds;
  }
  return holds;
}
