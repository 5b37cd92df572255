// Coverage and width of the slope's 95% interval, false claims that a rise speeds up, and a panel's false discoveries.
import { median, Random } from '@hurstlab/numerics';
import { analyse, simulate } from '../../../dist/index.js';
import { runOnColumns } from '../columns.ts';

type Maker = (n: number, random: Random) => Float64Array;

const BURN_IN = 500;
const white: Maker = (n, random) => random.normals(n);
const filtered =
  (input: Maker, phi: number, phi2 = 0, theta = 0): Maker =>
  (n, random) => {
    const shocks = input(n + BURN_IN, random);
    const x = shocks.slice();
    for (let t = 2; t < x.length; t++) x[t] += phi * x[t - 1] + phi2 * x[t - 2] + theta * shocks[t - 1];
    return x.slice(BURN_IN);
  };
const memory = (d: number): Maker =>
  d > 0.5
    ? filtered(memory(d - 1), 1)
    : (n, random) => simulate({ model: 'arfima', parameters: { d }, n, seed: random.integer(2 ** 30) });
const added =
  (one: Maker, other: Maker, weight: number): Maker =>
  (n, random) => {
    const extra = other(n, random);
    return one(n, random).map((value, t) => value + weight * extra[t]);
  };
const student: Maker = (n, random) => white(n, random).map((z) => z / Math.sqrt(random.gamma(1.5)));

/** The weights of the rivals were chosen with these in view. */
const TARGETS: Record<string, Maker> = {
  'White noise': white,
  'AR(1) of 0.9': filtered(white, 0.9),
  'd = 0.2': memory(0.2),
  'd = 0.45': memory(0.45),
  'd = 0.7': memory(0.7),
  'Random walk': filtered(white, 1),
  'd = 0.45 under noise': added(memory(0.45), white, 1.5),
};
const HELD_OUT: Record<string, Maker> = {
  'Walk under noise': added(filtered(white, 1), white, 4),
  'Two AR(1), of 0.3 and 0.97': added(filtered(white, 0.3), filtered(white, 0.97), 0.25),
  'AR(2) cycle': filtered(white, 1.4, -0.8),
  'ARMA(0.8, −0.4), t(3) shocks': filtered(student, 0.8, 0, -0.4),
  'd = 0.3, 20% gaps, a season': (n, random) =>
    memory(0.3)(n, random).map((x, t) =>
      t % (n - 1) && random.uniform() < 0.2 ? NaN : x + 2 * Math.sin((Math.PI * t) / 6),
    ),
};

const share = (flags: boolean[]) => flags.filter(Boolean).length / flags.length;

/** Every other series has a rise of 3 over the record. */
async function measure(make: Maker, n: number, count: number, random: Random) {
  const all = [];
  for (let k = 0; k < count; k++) {
    const slope = (3 * (k % 2)) / n;
    const values = make(n, random.fork(k)).map((value, t) => value + slope * t);
    const { trend, blocks, conclusion } = await analyse(values, { analysis: 'trend' });
    const [, , lower, upper] = blocks.find(({ name }) => name === 'slopes').rows[1];
    const [, , ownLower, ownUpper] = blocks.find(({ name }) => name === 'slopes').rows[0];
    const inRows = (trend.perRow.upper - trend.perRow.lower) / (ownUpper - ownLower);
    all.push({
      covers: trend.perRow.lower <= slope && slope <= trend.perRow.upper,
      plainCovers: lower * inRows <= slope && slope <= upper * inRows,
      width: (ownUpper - ownLower) / (upper - lower),
      bends: conclusion.some((sentence) => sentence.includes('along a parabola')),
    });
  }
  const [covers, plainCovers, bends] = ['covers', 'plainCovers', 'bends'].map((key) =>
    share(all.map((one) => one[key])),
  );
  return { covers, plainCovers, bends, width: median(Float64Array.from(all, ({ width }) => width)) };
}

/** Panels of 30 series with d = 0.3, of which the first 10 rise. */
async function panelsHold(random: Random) {
  const [PANELS, n] = [20, 300];
  const shares = [];
  let found = 0;
  for (let k = 0; k < PANELS; k++) {
    const columns = Array.from({ length: 30 }, (_, c) =>
      memory(0.3)(n, random.fork(30 * k + c)).map((value, t) => value + (c < 10 ? (3 * t) / n : 0)),
    );
    const { blocks } = await runOnColumns(columns, { analysis: 'trend' });
    const claims = blocks[0].rows.flatMap(([, answer], c) => (answer === 'unsettled' ? [] : c >= 10));
    shares.push(share(claims) || 0);
    found += claims.filter((isFalse) => !isFalse).length;
  }
  const rate = shares.reduce((a, b) => a + b) / PANELS;
  console.log(
    `\nPanels: ${found} of ${10 * PANELS} trends are found, and ${(100 * rate).toFixed(1)}% of the claims are false.`,
  );
  return rate <= 0.05 + 3 * Math.sqrt((0.05 * 0.95) / found);
}

export default async function (seed: number) {
  let holds = true;
  console.log('| Noise | n | Covers | Least squares covers | Width over that of least squares | Said to bend |');
  console.log('|---|---|---|---|---|---|');
  for (const [name, make] of Object.entries({ ...TARGETS, ...HELD_OUT }))
    for (const n of [200, 2000]) {
      const count = name in TARGETS ? 300 : 100;
      const { covers, plainCovers, width, bends } = await measure(make, n, count, new Random(`${seed} ${name} ${n}`));
      const [own, plain, bent] = [covers, plainCovers, bends].map((value) => `${(100 * value).toFixed(1)}%`);
      console.log(`| ${name} | ${n} | ${own} | ${plain} | ${width.toFixed(2)} | ${bent} |`);
      // The target is 91% to 99%, give or take two standard errors at each end.
      const [least, most] = [0.91, 0.99].map((p, side) => p + (side ? 2 : -2) * Math.sqrt((p * (1 - p)) / count));
      if (name in TARGETS) holds &&= covers >= least && covers <= most && (make !== white || width <= 1.5);
    }
  return (await panelsHold(new Random(`${seed} panels`))) && holds;
}
