import { mean } from '@hurstlab/numerics';
import { correlation, library, probabilityOf, three } from '../graves.ts';
import { table, type Replication } from '../replication.ts';

const SERIES = 10;
const CHAINS = { chains: 4, draws: 1000, evidence: false };
/** Jumps between orders are rare: chains of a few thousand steps often stay at a wrong one. */
const estimator = { use: 'mcmc-conditional', ...CHAINS, warmup: 4000, thin: 30 };
const knownOrderEstimator = { ...estimator, warmup: 1000, thin: 3 };
const exactEstimator = { use: 'mcmc', ...CHAINS, thin: 20 };

/** The processes of Figure 6 in our signs, with the published figures: Table 2 is for (1, 0), (1, 1), (2, 0) and (2, 1). */
const AUTOREGRESSIONS = [
  { d: 0.25, phi1: -0.92, correlation: -0.21, orders: [0.805, 0.101, 0.038, 0.043], widths: ['', ''] },
  { d: -0.35, phi1: 0.83, correlation: -0.91, orders: [0.829, 0.125, 0.031, 0.013], widths: [0.226, 0.157] },
];
const AUTOREGRESSION_ORDERS = [
  [1, 0],
  [1, 1],
  [2, 0],
  [2, 1],
];
/** Table 3: p, q and the probability. */
const STABLE_ORDERS = [
  [2, 1, 0.822],
  [2, 2, 0.098],
  [3, 1, 0.056],
  [3, 0, 0.014],
];

const HEADER = ['Quantity', 'Our mean', 'Our range', 'Published'];
function row(label: string, fits, quantity: (fit) => number, theirs: unknown = '') {
  const found = fits.map(quantity);
  return [label, three(mean(found)), `${three(Math.min(...found))} to ${three(Math.max(...found))}`, theirs];
}
const width = ({ lower, upper }) => upper - lower;
const warnedOf = (fits, wanted: string) =>
  fits.filter(({ warnings }) => warnings.some(({ code }) => code === wanted)).length;
const modal = (fits, p: number, q: number) =>
  `the true order is the likeliest in ${fits.filter(({ order }) => order.p === p && order.q === q).length} of ${fits.length}; ${warnedOf(fits, 'rhat')} warn of \`rhat\`, and ${warnedOf(fits, 'few-jumps')} of \`few-jumps\`.`;

/** The fits by each of `methods`, on the same series. */
async function fitsOf(simulated: object, methods: object[]) {
  const { fit, simulate } = await library();
  const fits = methods.map(() => []);
  for (let seed = 1; seed <= SERIES; seed++) {
    const values = simulate({ ...simulated, n: 1024, seed });
    for (const [k, method] of methods.entries()) fits[k].push(await fit(values, { estimator, seed, ...method }));
  }
  return fits;
}

async function autoregression({ d, phi1, ...theirs }: (typeof AUTOREGRESSIONS)[number], panel: string) {
  const model = { use: 'arfima', p: 1 };
  const [known, unknown, exact] = await fitsOf({ model, parameters: { d, phi1 } }, [
    { model, estimator: knownOrderEstimator },
    { model: 'rj-arfima' },
    { model: 'rj-arfima', estimator: exactEstimator },
  ]);
  const pairs = known.map((fit, k) => [fit.parameters, unknown[k].parameters]);
  return [
    `**Figures 6 to 8 and Table 2, (${panel}):** d = ${d} and φ = ${phi1}. By \`mcmc-conditional\` ${modal(unknown, 1, 0)} By \`mcmc\` ${modal(exact, 1, 0)}`,
    table(HEADER, [
      row('d, order known', known, ({ parameters }) => parameters.d.estimate),
      row('d, order unknown', unknown, ({ parameters }) => parameters.d.estimate, 'Close to the above'),
      row(
        'Correlation of d and φ',
        known,
        ({ draws }) => correlation(draws.columns.d, draws.columns.phi1),
        theirs.correlation,
      ),
      ...['d', 'phi1'].map((name, k) =>
        row(
          `Width of the interval of \`${name}\``,
          known,
          ({ parameters }) => width(parameters[name]),
          theirs.widths[k],
        ),
      ),
      ...['d', 'mean', 'sigma2'].map((name) =>
        row(
          `Width for \`${name}\`, order unknown over known`,
          pairs,
          ([given, averaged]) => width(averaged[name]) / width(given[name]),
          name === 'd' ? 'A little over 1' : 'About 1',
        ),
      ),
      ...AUTOREGRESSION_ORDERS.map(([p, q], k) =>
        row(`P(${p}, ${q})`, unknown, (fit) => probabilityOf(fit, p, q).probability, theirs.orders[k]),
      ),
      row('By `mcmc`: d, order unknown', exact, ({ parameters }) => parameters.d.estimate),
      row('By `mcmc`: width of its interval', exact, ({ parameters }) => width(parameters.d)),
      ...AUTOREGRESSION_ORDERS.map(([p, q], k) =>
        row(`By \`mcmc\`: P(${p}, ${q})`, exact, (fit) => probabilityOf(fit, p, q).probability, theirs.orders[k]),
      ),
    ]),
  ];
}

async function stable() {
  const [fits] = await fitsOf(
    {
      model: { use: 'arfima', p: 2, q: 1, innovations: 'stable' },
      parameters: { d: 0.25, phi1: 0, phi2: 9 / 16, theta1: 1 / 3, alpha: 1.75 },
    },
    [{ model: { use: 'rj-arfima', innovations: 'stable' } }],
  );
  return [
    `**Figure 9 and Table 3:** equation (10), ARFIMA(2, 0.25, 1) with stable innovations, α = 1.75. Here ${modal(fits, 2, 1)}`,
    table(HEADER, [
      ...Object.entries({ d: [0.22, 0.37], alpha: [1.79, 0.17] }).flatMap(([name, theirs]) => [
        row(`\`${name}\``, fits, ({ parameters }) => parameters[name].estimate, theirs[0]),
        row('Width of its interval', fits, ({ parameters }) => width(parameters[name]), theirs[1]),
      ]),
      ...STABLE_ORDERS.map(([p, q, theirs]) =>
        row(`P(${p}, ${q})`, fits, (fit) => probabilityOf(fit, p, q).probability, theirs),
      ),
    ]),
  ];
}

export default {
  title: 'Short memory: Tables 2 and 3, and Figures 6 to 9',
  async run() {
    return [
      `Each published figure comes from one simulated series, which is not available. So we give the mean and range over ${SERIES} series of 1024 values, with λ = 1, 95% intervals and 4,000 draws from four chains. With unknown orders a draw is every 30th step of \`mcmc-conditional\`, and every 20th of \`mcmc\`. The paper's φ has the opposite sign to ours, so its correlations are negated here.`,
      ...(await autoregression(AUTOREGRESSIONS[0], 'a')),
      ...(await autoregression(AUTOREGRESSIONS[1], 'b')),
      ...(await stable()),
    ];
  },
} satisfies Replication;
