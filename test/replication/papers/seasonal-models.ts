import { plusMinus, runPaper, table, type Replication } from '../replication.ts';

/** Graves et al., Tables 7 and 8: the span, then d, D and σ. */
const CET = [
  ['1659-01-01', '2000-12-01', 0.209, 0.04, 1.322],
  ['1659-01-01', '1744-04-01', 0.277, 0.054, 1.217],
  ['1744-05-01', '1829-08-01', 0.204, 0.017, 1.348],
  ['1829-09-01', '1914-12-01', 0.172, 0.036, 1.364],
  ['1915-01-01', '2000-04-01', 0.163, 0.063, 1.348],
] as const;
const conditional = {
  model: { use: 'garma', origin: true, factors: [{ period: 12 }] },
  estimator: { use: 'mcmc-conditional', evidence: false },
};
const three = (value: number) => value.toFixed(3);

export default {
  title: 'Seasonal models',
  async run() {
    const rows = [];
    let exact;
    for (const [k, [from, to, ...theirs]] of CET.entries()) {
      const { fits } = await runPaper('graves-cet', {
        data: 'cet-monthly.csv',
        set: k === 0 ? {} : { 'data.from': from, 'data.to': to, methods: { conditional } },
      });
      exact ??= fits[1];
      for (const {
        method,
        parameters: { d, D1, sigma2 },
      } of fits) {
        rows.push([
          `${from.slice(0, 4)}–${to.slice(0, 4)}`,
          method,
          ...[d.estimate, D1.estimate, Math.sqrt(sigma2.estimate)].flatMap((ours, i) => [
            three(ours),
            three(theirs[i]),
          ]),
        ]);
      }
    }
    const [arfima, garma] = (await runPaper('thesis-euro-dollar', { data: 'eur-usd-monthly.csv' })).fits;
    const { study } = await runPaper('garma-coverage');
    const { d, phi1, theta1 } = arfima.parameters;
    return [
      `Central England Temperature after periodic STL, beside Tables 7 and 8 of Graves et al. (Monte Carlo errors are about 0.001). D and σ agree. Our d is lower under both likelihoods; the paper does not state its STL settings. Each block is adjusted on its own, which takes out more of the seasonal power and lowers D. The exact sampler reached effective sizes of ${Math.round(exact.parameters.d.essBulk)} for d and ${Math.round(exact.parameters.D1.essBulk)} for D in ${exact.details.evaluations} exact likelihoods.`,
      table(['Years', 'Likelihood', 'd', 'Published', 'D', 'Published', 'σ', 'Published'], rows),
      `The euro in dollars, first 159 months: ARFIMA(1, d, 1) by \`mle\` has d = ${three(d.estimate)}, φ = ${three(phi1.estimate)} and θ = ${three(theta1.estimate)}. A one-factor GARMA by \`whittle\` has its pole at period ${Number(garma.details.period1).toFixed(0)}, the first Fourier frequency, and D = ${three(garma.parameters.D1.estimate)}; the thesis has 0.548.`,
      'Coverage of 90% intervals for GARMA(1, D, 0), over 200 series of 240 values:',
      table(
        ['Estimator', 'Parameter', 'Coverage'],
        study.map((row) => [row.method, row.parameter, plusMinus(row.coverage, row.coverageMcse)]),
      ),
    ];
  },
} satisfies Replication;
