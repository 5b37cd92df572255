// The sizes of the tests of a backtest, and how often its confidence set holds the best method.
import { clarkWest, confidenceSet, dieboldMariano } from '../../../packages/inference/src/index.ts';
import { Random } from '../../../packages/numerics/src/index.ts';

const TRIALS = 2000;

/** Errors h steps ahead: sums of h shocks. */
function errors(n: number, h: number, random: Random) {
  const shocks = random.normals(n + h);
  return new Float64Array(n).map((_, t) => shocks.subarray(t, t + h).reduce((a, b) => a + b) / Math.sqrt(h));
}

/** Forecasts of white noise by zero, which is true, and by an AR(1) that is fitted to all that came before. */
function nested(n: number, h: number, random: Random) {
  const x = random.normals(2 * n + h);
  const larger = new Float64Array(n);
  for (let t = 1, products = 0, squares = 0; t < 2 * n; t++) {
    if (t >= h) [products, squares] = [products + x[t] * x[t - h], squares + x[t - h] ** 2];
    if (t >= n) larger[t - n] = (products / squares) * x[t];
  }
  return clarkWest(x.slice(n + h), new Float64Array(n), larger, h).pValue;
}

export default async function (seed: number) {
  let holds = true;
  console.log(
    '| Origins | Horizon | Diebold–Mariano rejects | Clark–West rejects | The 95% set holds a best of 5 equals | All 5 | The best of 5 that differ a little |\n|---|---|---|---|---|---|---|',
  );
  for (const [n, h] of [
    [100, 1],
    [500, 1],
    [100, 4],
    [500, 12],
  ]) {
    const random = new Random(seed).fork(`${n} ${h}`);
    const counts = [0, 0, 0, 0, 0];
    for (let trial = 0; trial < TRIALS; trial++) {
      const shared = errors(n, h, random);
      const losses = (step: number) =>
        [0, 1, 2, 3, 4].map((k) => errors(n, h, random).map((own, t) => (shared[t] + 0.5 * (1 + step * k) * own) ** 2));
      const [equal, unequal] = [losses(0), losses(0.05)];
      const set = confidenceSet(equal, h, random);
      [
        dieboldMariano(
          equal[0].map((loss, t) => loss - equal[1][t]),
          h,
        ).pValue <= 0.05,
        nested(n, h, random) <= 0.05,
        set[0] > 0.05,
        set.every((p) => p > 0.05),
        confidenceSet(unequal, h, random)[0] > 0.05,
      ].forEach((isSo, k) => (counts[k] += Number(isSo) / TRIALS));
    }
    console.log(`| ${n} | ${h} | ${counts.map((share) => `${(100 * share).toFixed(1)}%`).join(' | ')} |`);
    holds &&=
      counts[0] <= 0.08 && counts[1] <= 0.08 && Math.min(counts[2], counts[4]) >= 0.95 - 3 * Math.sqrt(0.0475 / TRIALS);
  }
  return holds;
}
