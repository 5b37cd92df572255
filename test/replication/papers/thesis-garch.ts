import { besideClean, runPairs } from '../contamination.ts';
import type { Replication } from '../replication.ts';

export default {
  title: 'The thesis: GARCH innovations',
  run: async () => [
    'The thesis finds GARCH(1,1) innovations comparable to Gaussian ones, and prints neither a table nor its coefficients. Ours are α = 0.1 and β = 0.8. Cells are bias / RMSE at d = 0.7 and n = 500, with Monte Carlo errors.',
    besideClean(await runPairs('thesis-garch'), 'GARCH'),
  ],
} satisfies Replication;
