import { mean } from '@hurstlab/numerics';
import { slope, three } from '../graves.ts';
import { plusMinus, runPaper, table, type Replication } from '../replication.ts';

const rowsOf = (study, method: string, parameter: string) =>
  study.filter((row) => row.method === method && row.parameter === parameter);
/** The mean over scenarios, which are independent. */
const pooled = (rows, key: string) =>
  plusMinus(mean(rows.map((row) => row[key])), Math.hypot(...rows.map((row) => row[`${key}Mcse`])) / rows.length);

/** The mean, deviation and 95% limits of Table 1, and the share of intervals that the text says hold the truth. */
const TABLE_1 = {
  d: [0.006, 0.025, -0.042, 0.055, 0.98],
  mean: [-0.004, 0.035, -0.073, 0.063, 0.96],
  sigma2: [1.002, 0.022, 0.956, 1.041, 0.96],
};

async function whiteNoise() {
  const { study } = await runPaper('graves-white-noise');
  const rows = Object.entries(TABLE_1).flatMap(([name, theirs]) => {
    const [row] = rowsOf(study, 'conditional', name);
    // Near σ = 1, σ − 1 is half of σ² − 1.
    const [label, unit] = name === 'sigma2' ? ['σ', 0.5] : [name, 1];
    const at = (value: number) => row.truth + unit * (value - row.truth);
    const spread = [unit * row.meanSd, at(row.meanLower), at(row.meanUpper)].map(three);
    return [
      [label, 'ours', plusMinus(at(row.mean), unit * row.meanMcse), ...spread, row.coverage.toFixed(2)],
      [label, 'published', ...theirs],
    ];
  });
  return [
    '**Table 1.** Averages over 100 series of white noise. Our σ is taken from σ², to first order.',
    table(['Parameter', 'Source', 'Mean', 'Deviation', 'Lower', 'Upper', 'Coverage'], rows),
  ];
}

async function memory() {
  const { study } = await runPaper('graves-memory');
  const [d, level, variance] = ['d', 'mean', 'sigma2'].map((name) => rowsOf(study, 'conditional', name));
  const growth = slope(
    d.map(({ truth }) => truth),
    level.map(({ meanSd }) => Math.log(meanSd) / Math.log(1024)),
  );
  const claims = {
    conditional: 'The least variance, by far',
    'rescaled-range': 'Bias above 0.25 for d < −0.3, slightly negative for d > 0.3',
    gph: 'Unbiased',
    dfa: 'Unbiased only for d > 0',
    'wavelet-regression': 'Unbiased',
  };
  const ranges = [(x) => x < -0.3, (x) => x < 0, (x) => x > 0, (x) => x > 0.3];
  return [
    `**Figures 1 and 2.** Ten series at each d. The paper finds no bias, a steady spread for d and σ, and a deviation of the mean that grows roughly as n^d. Over all 100 series our bias is ${pooled(d, 'bias')} for d and ${pooled(variance, 'bias')} for σ², and the deviation of the mean grows as n to the power (${plusMinus(growth.estimate, growth.error, 2)})d.`,
    table(
      ['d', 'Bias of d', 'Deviation of d', 'Estimate of σ²', 'Estimate of the mean', 'Deviation of the mean'],
      d.map((row, k) => [
        row.truth,
        plusMinus(row.bias, row.biasMcse),
        three(row.meanSd),
        plusMinus(variance[k].mean, variance[k].meanMcse),
        plusMinus(level[k].mean, level[k].meanMcse),
        level[k].meanSd.toFixed(4),
      ]),
    ),
    '**Figure 5.** Other estimators on the same series. The paper used R packages and does not give their settings; these are our defaults, with √n frequencies for `gph`. They agree, but that our `rescaled-range` is lower at high d; our guess is that its package defines the estimate differently.',
    table(
      ['Estimator', 'RMSE', 'Bias, d < −0.3', 'd < 0', 'd > 0', 'd > 0.3', 'The paper finds'],
      Object.entries(claims).map(([method, claim]) => {
        const rows = rowsOf(study, method, 'd');
        const biases = ranges.map((holds) =>
          pooled(
            rows.filter(({ truth }) => holds(truth)),
            'bias',
          ),
        );
        return [`\`${method}\``, three(Math.sqrt(mean(rows.map(({ rmse }) => rmse ** 2)))), ...biases, claim];
      }),
    ),
  ];
}

async function length() {
  const { study } = await runPaper('graves-length');
  const columns = ['d', 'mean', 'sigma2'].map((name) =>
    rowsOf(study, 'conditional', name).map(({ meanSd }) => (name === 'sigma2' ? meanSd / 2 : meanSd)),
  );
  const lengths = rowsOf(study, 'conditional', 'd').map(({ scenario }) => scenario['simulate.n']);
  const slopes = columns.map((column) => slope(lengths.map(Math.log), column.map(Math.log)));
  return [
    '**Figure 3.** Posterior deviations, averaged over ten series of white noise at each length, from 500 draws each. The paper finds that all three fall as 1/√n, the mean least regularly. Ours fall a little faster among the shortest series.',
    table(
      ['n', 'd', 'mean', 'σ'],
      [
        ...lengths.map((n, k) => [n, ...columns.map((column) => column[k].toFixed(4))]),
        ['Power of n', ...slopes.map(({ estimate, error }) => plusMinus(estimate, error, 2))],
      ],
    ),
  ];
}

async function priors() {
  const { study } = await runPaper('graves-priors');
  const [uniform, ...others] = ['uniform', 'low', 'high'].map((method) => rowsOf(study, method, 'd'));
  return [
    "**Figure 4.** Neither this figure's priors nor its numbers are available, so there is nothing to compare. With priors of our own, on 20 series with d = 0.25, the mean estimate moves from that under the uniform prior by:",
    table(
      ['n', 'Normal(0, 0.15²)', 'Normal(0.5, 0.15²)'],
      uniform.map((row, k) => [row.scenario['simulate.n'], ...others.map((rows) => three(rows[k].mean - row.mean))]),
    ),
  ];
}

export default {
  title: 'Fractional noise: Table 1 and Figures 1 to 5',
  async run() {
    return [
      "The series are as many and as long as the paper's: n = 1024 unless stated. `mcmc-conditional` keeps 1,000 draws from two chains, where the paper usually runs five.",
      ...(await whiteNoise()),
      ...(await memory()),
      ...(await length()),
      ...(await priors()),
    ];
  },
} satisfies Replication;
