import { plusMinus, published, runPaper, table } from './replication.ts';

const PUBLISHED_SERIES = 200;
export const SETTING = {
  model: 'simulated',
  fixed: { mean: 0 },
  priors: { sigma2: { use: 'inverse-gamma', shape: 28, scale: 30 } },
};

/** Runs the scenarios of the numbered tables under methods named as the paper names them, and compares the estimates of d. */
export async function compareTables(tables: number[], methods: object, replications = PUBLISHED_SERIES) {
  const rows = [];
  for (const number of tables) {
    const theirs = published('cohen-gabor-grazian-study').filter((row) => row.table === number);
    const { p, q, d, phi1, theta1 } = theirs[0];
    const simulate = {
      model: { use: 'arfima', p, q },
      parameters: { d, ...(p && { phi1 }), ...(q && { theta1 }) },
      n: 1000,
      replications,
    };
    const { study } = await runPaper('cohen-gabor-grazian-study', { set: { simulate, methods } });
    for (const ours of study.filter(({ parameter }) => parameter === 'd')) {
      const paper = theirs.find(({ method }) => method === ours.method);
      const spread = Math.sqrt(Math.max(0, paper.rmse ** 2 - (paper.mean - d) ** 2));
      const errors = {
        mean: spread / Math.sqrt(PUBLISHED_SERIES),
        // The paper gives no fourth moments, so its relative error is taken to be ours at its number of series.
        rmse: ((paper.rmse * ours.rmseMcse) / ours.rmse) * Math.sqrt(replications / PUBLISHED_SERIES),
        coverage: Math.sqrt((paper.coverage * (1 - paper.coverage)) / PUBLISHED_SERIES),
      };
      const cells = Object.entries(errors).flatMap(([key, error]) => {
        const isOff = Math.abs(ours[key] - paper[key]) > 3 * Math.hypot(error, ours[`${key}Mcse`]);
        return [
          plusMinus(ours[key], ours[`${key}Mcse`]),
          isOff ? `**${paper[key].toFixed(3)}**` : paper[key].toFixed(3),
        ];
      });
      rows.push([number, d, p ? phi1 : '', q ? theta1 : '', ours.method, ...cells]);
    }
  }
  return table(
    ['Table', 'd', 'φ', 'θ', 'Method', 'Mean', 'Published', 'RMSE', 'Published', 'Coverage', 'Published'],
    rows,
  );
}
