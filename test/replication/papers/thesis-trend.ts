import { accuracy, besideClean, runPairs } from '../contamination.ts';
import type { Replication } from '../replication.ts';

export default {
  title: 'The thesis: a linear trend',
  async run() {
    const pairOf = await runPairs('thesis-trend');
    const [clean, trending] = pairOf('plain-whittle', 0.7).map(accuracy);
    return [
      'The thesis finds that adding 1 + 2t changes nothing, and prints no table for it. Cells are bias / RMSE at d = 0.7 and n = 500, with Monte Carlo errors. The two scenarios draw different series.',
      besideClean(pairOf, 'with the trend'),
      'The extended estimator gains a little. Its transform ignores a trend only above d = ½, so the trend rules out the few estimates that would have fallen below.',
      `The plain local Whittle estimator has no such protection: it goes from ${clean} to ${trending}.`,
    ];
  },
} satisfies Replication;
