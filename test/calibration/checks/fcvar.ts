// Coverage of FCVAR's intervals and the size of its test of rank, on 500 rows. PART=coverage or PART=size runs one table.
import { createRegistry } from '@hurstlab/library';
import { mean, Random } from '@hurstlab/numerics';
import { byRecursion, type Truth } from '../../support/fcvar.ts';
import { jointTest } from '../../support/joint.ts';
import { calming, garch, gaussian, heavy } from '../joint/processes.ts';

const N = 500;
const HORIZON = 12;
const SETS = Number(process.env.SETS ?? 500);
const registry = createRegistry();

const pair = { alpha: [[-0.5], [0.2]], beta: [[1], [-1]], gammas: [] };
const SHORT = [
  [0.3, 0, 0],
  [0, 0.2, 0.2],
  [0.1, 0, -0.2],
];
const triple = { alpha: [[-0.4], [0.1], [0]], beta: [[1], [-0.5], [-0.5]], gammas: [SHORT] };
const twice = {
  alpha: [
    [-0.5, 0],
    [0.1, -0.4],
    [0, 0.1],
  ],
  beta: [
    [1, 0],
    [0, 1],
    [-1, -0.5],
  ],
  gammas: [],
};
const apart = { alpha: [[], []], beta: [[], []], gammas: [] };

const PROCESSES: Record<string, [Truth, shocks?: typeof gaussian]> = {
  'two series, d = b = 0.4': [{ d: 0.4, b: 0.4, ...pair }],
  'two series, d = b = 0.8': [{ d: 0.8, b: 0.8, ...pair }],
  'two series, d = 1, b = 0.6': [{ d: 1, b: 0.6, ...pair }],
  'three series, one lag, d = b = 0.8': [{ d: 0.8, b: 0.8, ...triple }],
  'three series, rank 2, d = 0.9, b = 0.7': [{ d: 0.9, b: 0.7, ...twice }],
  'two series, d = b = 0.8, t(3) shocks': [{ d: 0.8, b: 0.8, ...pair }, heavy],
  'two series, d = b = 0.8, GARCH shocks': [{ d: 0.8, b: 0.8, ...pair }, garch],
  'two series, d = b = 0.8, shocks that shrink': [{ d: 0.8, b: 0.8, ...pair }, calming],
};
const NULLS: typeof PROCESSES = {
  // A b apart from d is estimated. With no lags it does not enter the null, and with one it hardly does.
  'no relation, d = 1, b free': [{ d: 1, b: 0.5, ...apart }],
  'no relation, d = 0.9, b = 1, one lag': [
    {
      d: 0.9,
      b: 1,
      ...apart,
      gammas: [
        [
          [0.3, 0.1],
          [0, 0.3],
        ],
      ],
    },
  ],
  'no relation, d = 1, b free, a surplus lag': [
    {
      d: 1,
      b: 0.5,
      ...apart,
      gammas: [
        [
          [0, 0],
          [0, 0],
        ],
      ],
    },
  ],
  'no relation, d = 0.4': [{ d: 0.4, b: 0.4, ...apart }],
  'no relation, d = 0.6': [{ d: 0.6, b: 0.6, ...apart }],
  'no relation, d = 1': [{ d: 1, b: 1, ...apart }],
  'no relation, d = 0.8, shocks that shrink': [{ d: 0.8, b: 0.8, ...apart }, calming],
  ...PROCESSES,
};

function drawn([truth, shocks = gaussian]: (typeof PROCESSES)[string], label: string) {
  const random = new Random(label);
  const own = truth.alpha.map(() => shocks(random, N + HORIZON));
  const mixed = own.map((values, a) => (a > 0 ? values.map((value, t) => 0.8 * value + 0.6 * own[0][t]) : values));
  const whole = byRecursion(truth, mixed);
  return { whole, columns: whole.map((values) => values.slice(0, N)) };
}

const settingsOf = ({ d, b, gammas, beta }: Truth) => ({ lags: gammas.length, rank: beta[0].length, freeB: d !== b });
const named = (kind: string, matrix: number[][], column: (j: number) => string | number): [string, number][] =>
  matrix.flatMap((row, a) => row.map((value, j): [string, number] => [`${kind}[${'ABC'[a]},${column(j)}]`, value]));
const inside = ({ lower, upper }, value: number) => Number(lower <= value && value <= upper);

async function hitsOf(process: (typeof PROCESSES)[string], label: string, robust: boolean) {
  const [truth] = process;
  const { whole, columns } = drawn(process, label);
  const { parameters, forecast, blocks, warnings } = await registry
    .create('jointEstimator', { use: 'fcvar', ...settingsOf(truth), robust, responses: HORIZON })
    .fit({
      frame: { series: columns.map((values, a) => ({ name: 'ABC'[a], values })) },
      level: 0.95,
      random: new Random(0),
      horizon: HORIZON,
    });
  const share = (entries: [string, number][]) =>
    mean(
      Float64Array.from(
        entries.filter(([name]) => !parameters[name].fixed),
        ([name, value]) => inside(parameters[name] as never, value),
      ),
    );
  const ahead = (step: number) =>
    mean(
      Float64Array.from(
        forecast.filter((one) => one.step === step),
        (one, a) => inside(one as never, whole[a][N + step - 1]),
      ),
    );
  // The first shock moves the others by 0.6 of its size, which is known only where the shocks have variance 1.
  const impulse = truth.alpha.map((_, a) => new Float64Array(HORIZON + 1).fill(a > 0 ? 0.6 : 1, 0, 1));
  const responses = byRecursion(truth, impulse);
  const bands = (blocks.find(({ name }) => name === 'fcvar-responses-1') as { layers }).layers.filter(
    ({ mark }) => mark === 'band',
  );
  const responded = (band, a: number) =>
    inside({ lower: band.lower[HORIZON], upper: band.upper[HORIZON] }, responses[a][HORIZON]);
  return {
    d: share([['d', truth.d]]),
    b: share([['b', truth.b]]),
    alpha: share(named('alpha', truth.alpha, (j) => j + 1)),
    beta: share(named('beta', truth.beta, (j) => j + 1)),
    Gamma: share(truth.gammas.flatMap((gamma, i) => named(`Gamma${i + 1}`, gamma, (j) => 'ABC'[j]))),
    mu: share(columns.map((_, a) => [`mu[${'ABC'[a]}]`, 0])),
    'step 1': ahead(1),
    [`step ${HORIZON}`]: ahead(HORIZON),
    response: process[1] ? NaN : mean(Float64Array.from(bands, responded)),
    warned: Number(warnings.length > 0),
  };
}

const slack = 2 * Math.sqrt((0.05 * 0.95) / SETS);
const percent = (share: number) => (Number.isNaN(share) ? '' : (100 * share).toFixed(1));

/** An interval must cover 92%, give or take two standard errors, unless most fits warn. The levels have no theory. */
async function coverage(seed: number) {
  let holds = true;
  const rows = Object.entries(PROCESSES).flatMap(([name, one]) =>
    (one[1] ? [false, true] : [false]).map((robust) => ({ name, one, robust })),
  );
  for (const [row, { name, one, robust }] of rows.entries()) {
    const totals: Record<string, number> = {};
    for (let set = 0; set < SETS; set++)
      for (const [key, hit] of Object.entries(await hitsOf(one, `${seed} ${name} ${set}`, robust)))
        totals[key] = (totals[key] ?? 0) + hit / SETS;
    const { warned, ...covered } = totals;
    const keys = Object.keys(totals);
    if (row === 0) console.log(`| Process | ${keys.join(' | ')} |\n${'|---'.repeat(keys.length + 1)}|`);
    const isMet = warned > 0.5 || Object.entries(covered).every(([key, hit]) => key === 'mu' || !(hit < 0.92 - slack));
    holds &&= isMet;
    const cells = Object.values(totals).map(percent).join(' | ');
    console.log(`| ${name}${robust ? ', robust' : ''} | ${cells} |${isMet ? '' : ' missed'}`);
  }
  return holds;
}

async function size(seed: number) {
  let holds = true;
  console.log('\n| Process | Size of fcvar-rank at the true rank |\n|---|---|');
  for (const [name, one] of Object.entries(NULLS)) {
    let rejected = 0;
    for (let set = 0; set < SETS; set++) {
      const { columns } = drawn(one, `${seed} size ${name} ${set}`);
      // A test of 19 draws has the size of one of 199, and only less power.
      const test = { use: 'fcvar-rank', ...settingsOf(one[0]), draws: 19 };
      rejected += Number((await jointTest(test, columns, { seed: set })).pValue <= 0.05) / SETS;
    }
    const isMet = rejected > 0.03 - slack && rejected < 0.08 + slack;
    holds &&= isMet;
    console.log(`| ${name} | ${percent(rejected)} |${isMet ? '' : ' missed'}`);
  }
  return holds;
}

export default async function check(seed: number) {
  const results = [];
  for (const table of [coverage, size])
    if ((process.env.PART ?? table.name) === table.name) results.push(await table(seed));
  return results.every(Boolean);
}
