import { demean, dot, quantileOfSorted } from '@hurstlab/numerics';
import { published, runPaper, table, type Replication } from '../replication.ts';

export default {
  title: 'The thesis: house prices by state',
  async run() {
    const { fits = [], clusters = [] } = await runPaper('thesis-house-prices', { data: 'us-state-hpi.csv' });
    const theirs = new Map(published('thesis-house-prices').map(({ state, d }) => [state, Number(d)]));
    const pairs = fits
      .filter(({ status }) => status === 'ok')
      .map(({ series, parameters }) => [parameters.d.estimate, theirs.get(series)!]);
    const gaps = Float64Array.from(pairs, ([a, b]) => Math.abs(a - b)).sort();
    const [x, y] = [0, 1].map((side) => demean(Float64Array.from(pairs, (pair) => pair[side])));
    const correlation = dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
    const [{ k, candidates = [], groups, warnings }] = clusters;
    const rows = groups.map(({ cluster, centre, members }) => [
      cluster,
      centre.toFixed(2),
      members
        .map(({ series, estimate }) => `${series} ${estimate.toFixed(2)} (${theirs.get(series)!.toFixed(2)})`)
        .join(', '),
    ]);
    const atJump = (side: number) => pairs.filter((pair) => Math.abs(pair[side] - 1.5) < 1e-4).length;
    return [
      `${pairs.length} estimates of d, against Table 4.1: the median gap is ${quantileOfSorted(gaps, 0.5).toFixed(3)}, the largest ${gaps.at(-1)!.toFixed(2)} and the correlation ${correlation.toFixed(2)}. The index has been revised since the thesis was written.`,
      table(['Cluster', 'Centre', 'State, our d (published d)'], rows),
      `The estimator's objective jumps at d = 1.5. ${atJump(0)} of our estimates and ${atJump(1)} of the thesis's stop there, which makes that cluster look tighter than it is.`,
      `The mean silhouette picks k = ${k}. The thesis tries 3 to 10 on its own estimates and picks 7.`,
      table(
        ['k', ...candidates.map(({ k }) => String(k))],
        [['Silhouette', ...candidates.map(({ silhouette }) => silhouette.toFixed(3))]],
      ),
      ...warnings.map(({ message }) => `The run warns that ${message}`),
    ];
  },
} satisfies Replication;
