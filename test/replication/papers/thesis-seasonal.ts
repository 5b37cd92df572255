import { plusMinus, published, runPaper, table, type Replication } from '../replication.ts';

const ALLOWED_RATIO = 1.15;

export default {
  title: 'The thesis: seasonal estimators',
  async run() {
    const printed = published('thesis-seasonal');
    const methods = [...new Set(printed.map(({ method }) => method))];
    const cells = [];
    for (const period of [12, 6]) {
      const periods = Object.fromEntries(methods.map((method) => [`methods.${method}.estimator.period`, period]));
      const { study } = await runPaper('thesis-seasonal', {
        set: { 'simulate.model.factors': [{ period }], ...periods },
      });
      for (const cell of printed.filter((row) => row.period === period)) {
        const ours = study.find((row) => row.method === cell.method && row.parameter === 'D1' && row.truth === cell.D1);
        cells.push({ ...cell, ours, ratio: ours.rmse ** 2 / cell.mse });
      }
    }
    const describe = ({ ours, mse, ratio }) => {
      const text = `${plusMinus(ours.rmse ** 2, 2 * ours.rmse * ours.rmseMcse, 5)} (${mse.toFixed(4)})`;
      return ratio > ALLOWED_RATIO ? `**${text}**` : text;
    };
    const rows = cells
      .filter(({ method }) => method === methods[0])
      .map(({ period, D1 }) => [
        `π/${period / 2}`,
        D1,
        ...cells.filter((cell) => cell.period === period && cell.D1 === D1).map(describe),
      ]);
    const span = (values, decimals) =>
      `${Math.min(...values).toFixed(decimals)} to ${Math.max(...values).toFixed(decimals)}`;
    const ratios = cells.map(({ ratio }) => ratio);
    const coverages = cells.map(({ ours }) => 100 * ours.coverage);
    return [
      'Mean squared error of D at n = 1024 with a taper of order 2, with Tables 3.2 and 3.3 in brackets. LPSE is `seasonal-log-periodogram` and GSE is `seasonal-whittle`; 65 and 80 stand for m = n^0.65 and n^0.8.',
      table(['Frequency', 'D', ...methods], rows),
      `Ours is ${span(ratios, 2)} times the published figure, and at most ${ALLOWED_RATIO} times in ${ratios.filter((ratio) => ratio <= ALLOWED_RATIO).length} of ${cells.length} cells. The 95% intervals cover ${span(coverages, 1)}% of the time.`,
      'Both estimators pool the two sides of the pole and regress on |2(cos λ − cos ω)|, which is the exact shape of this spectrum. The distance to ω only approximates it, with a bias that grows with |D| and the bandwidth.',
    ];
  },
} satisfies Replication;
