import { plusMinus, runPaper, table, type Replication } from '../replication.ts';

export default {
  title: 'Graves et al.: white noise, and stable innovations',
  async run() {
    const noise = (await runPaper('graves-white-noise')).study;
    const row = (study, name) => study.find(({ parameter }) => parameter === name);
    // At σ = 1 the deviation of σ is half that of σ².
    const deviations = [
      ['d', row(noise, 'd').meanSd, 0.025],
      ['mean', row(noise, 'mean').meanSd, 0.035],
      ['σ', row(noise, 'sigma2').meanSd / 2, 0.022],
    ];
    const { study, selections } = await runPaper('graves-stable');
    const share = selections.find(({ order }) => order.p === 2 && order.q === 1)?.share ?? 0;
    return [
      'Table 1: mean posterior deviations over 100 series of white noise, n = 1024.',
      table(
        ['Parameter', 'Ours', 'Published'],
        deviations.map(([name, ours, theirs]) => [name, Number(ours).toFixed(4), theirs]),
      ),
      `Equation (10), ARFIMA(2, d, 1) with stable innovations, fitted with unknown orders to 100 series of 1024 values. The modal order is (2, 1) in ${Math.round(100 * share)}% of them.`,
      table(
        ['Parameter', 'Truth', 'Mean estimate', 'Coverage of 95% intervals'],
        ['d', 'alpha']
          .map((name) => row(study, name))
          .map((r) => [r.parameter, r.truth, plusMinus(r.mean, r.meanMcse), plusMinus(r.coverage, r.coverageMcse, 2)]),
      ),
    ];
  },
} satisfies Replication;
