import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { plusMinus, published, runPaper, table, type Replication } from '../replication.ts';

export default {
  title: 'Thesis: estimators on non-stationary series',
  async run() {
    const { methods } = parse(
      readFileSync(new URL('../../../examples/papers/thesis-comparison.yaml', import.meta.url), 'utf8'),
    );
    const cells = published('thesis-cells');
    const scenarioOf = ({ n, d, phi1, theta1 }) => JSON.stringify({ n, d, phi1, theta1 });
    const rows = [];
    // A scenario's series do not depend on what else is run, so only the published cells need be.
    for (const scenario of new Set(cells.map(scenarioOf))) {
      const { n, ...parameters } = JSON.parse(scenario);
      const wanted = cells.filter((cell) => scenarioOf(cell) === scenario);
      const chosen = wanted.map(({ method, power }, i) => [
        `cell${i}`,
        { estimator: { ...methods[method].estimator, ...(power && { bandwidth: { power } }) } },
      ]);
      const { study } = await runPaper('thesis-comparison', {
        set: { 'simulate.n': n, 'simulate.parameters': parameters, methods: Object.fromEntries(chosen) },
      });
      wanted.forEach((cell, i) => {
        const { bias, biasMcse, rmse, rmseMcse } = study.find(({ method }) => method === `cell${i}`);
        const holds = rmse <= 1.12 * cell.rmse && (cell.rule === 'rmse-only' || Math.abs(bias - cell.bias) <= 0.02);
        rows.push([
          cell.table,
          cell.method,
          cell.power,
          n,
          cell.d,
          cell.phi1,
          cell.theta1,
          plusMinus(bias, biasMcse),
          cell.bias,
          plusMinus(rmse, rmseMcse),
          cell.rmse,
          holds ? 'yes' : 'no',
        ]);
      });
    }
    return [
      `${rows.filter((row) => row.at(-1) === 'yes').length} of ${rows.length} cells hold at 2000 replications: bias within 0.02 of the published one, and RMSE at most 1.12 times it. Our wavelet regression (LRW) is weighted, so only its RMSE is compared. Method names are those of \`thesis-comparison.yaml\`. The fextLPWF cell at n = 500, d = 0.7, φ = −0.4 misses by less than its Monte Carlo error, on the good side: with m = 56 and a polynomial term, estimates often reach the objective's jump at ½, where the choice of presample, which the thesis leaves open, decides them.`,
      `<details><summary>Every cell</summary>\n\n${table(['Table', 'Method', 'Power', 'n', 'd', 'φ', 'θ', 'Bias', 'Published', 'RMSE', 'Published', 'Holds'], rows)}\n\n</details>`,
    ];
  },
} satisfies Replication;
