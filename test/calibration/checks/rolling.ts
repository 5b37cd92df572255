// How often the path of a constant d has a small p-value. Below 0.05 it leaves its 95% band.
import { run, simulate } from '../../../dist/index.js';

const SERIES = 300;
const SIZES = [0.2, 0.05, 0.01];
const ROWS = [
  ['exact-local-whittle', 1000, 250, 10],
  ['local-whittle', 1000, 500, 5],
  ['local-whittle', 3000, 250, 5],
  ['local-whittle', 5000, 250, 250],
  ['gph', 2000, 250, 10],
  ['whittle', 2000, 250, 25],
];

export default async function (first: number) {
  console.log('| Estimator | n | Window | Step | p < 0.2 | p < 0.05 | p < 0.01 |\n|---|---|---|---|---|---|---|');
  let holds = true;
  for (const [estimator, n, window, step] of ROWS) {
    const pValues: number[] = [];
    for (let seed = first; seed < first + SERIES; seed++) {
      const values = simulate({ model: 'arfima', parameters: { d: 0.2 }, n, seed });
      const { rollingSummaries } = await run(
        { data: { values }, methods: { m: { estimator } }, rolling: { window, step } },
        { jobs: 1 },
      );
      pValues.push(rollingSummaries[0].ifConstant.pValue);
    }
    const shares = SIZES.map((size) => pValues.filter((p) => p < size).length / SERIES);
    console.log(
      `| \`${estimator}\` | ${n} | ${window} | ${step} | ${shares.map((share) => `${(100 * share).toFixed(1)}%`).join(' | ')} |`,
    );
    holds &&= SIZES.every((size, k) => shares[k] <= size + 3 * Math.sqrt((size * (1 - size)) / SERIES));
  }
  return holds;
}
