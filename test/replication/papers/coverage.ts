import { createRegistry } from '@hurstlab/library';
import { runPaper, table, type Replication } from '../replication.ts';

export default {
  title: 'Coverage of semi-parametric intervals',
  async run() {
    const { study } = await runPaper('coverage');
    const idOf = (row) => row.scenario['methods.default.estimator'];
    const memories = [...new Set(study.map(({ truth }) => truth))];
    const rows = [...new Set(study.map(idOf))].map((id) => {
      const { lower, upper } = createRegistry().create('estimator', id).validRange ?? {};
      const cell = (d) => {
        const percent = 100 * study.find((row) => idOf(row) === id && row.truth === d).coverage;
        if (lower !== undefined && (d <= lower || d >= upper)) return '';
        return percent >= 92 && percent <= 98 ? percent.toFixed(1) : `**${percent.toFixed(1)}**`;
      };
      return [`\`${id}\``, ...memories.map(cell)];
    });
    return [
      "Per cent of 95% intervals that cover d on fractional noise, n = 1000, inside each estimator's valid range (± 0.7). Bold figures lie outside 92 to 98. The classical rescaled range is biased, and every one of its results says so.",
      table(['Estimator', ...memories.map(String)], rows),
    ];
  },
} satisfies Replication;
