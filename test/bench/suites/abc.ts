import { simulate } from '@hurstlab/library';
import { hasR, runR } from '../../support/outside.ts';
import {
  against,
  atLeast,
  atMost,
  fitter,
  overrides,
  PROCESS,
  time,
  timeCommand,
  timeInR,
  type Row,
} from '../measure.ts';

const CRITERIA = ['periodogram', 'variance', 'whittle-estimates'].map((summary) => ({ summary, quantile: 0.1 }));
const BATCH = 1000;

export default async function* (): AsyncGenerator<Row> {
  const values = simulate({ ...PROCESS, n: 1000 });
  for (const [count, target] of hasR('fracdiff')
    ? [
        [2, 0.25],
        [3, 0.5],
      ]
    : []) {
    const fit = fitter({ use: 'abc-rejection', simulations: BATCH, criteria: CRITERIA.slice(0, count) }, PROCESS.model);
    const ours = (await time(() => fit(values))) / BATCH;
    const theirs = runR(timeInR('fracdiff::fracdiff.sim(1000, ar = 0.5, ma = -0.2, d = 0.3)'));
    const summaries = CRITERIA.slice(0, count)
      .map(({ summary }) => summary)
      .join(', ');
    yield atMost(
      `one simulation with ${summaries}, time over R's fracdiff.sim`,
      ours / theirs,
      target,
      against(ours, theirs),
    );
  }
  const methods = {
    abc: { model: PROCESS.model, estimator: { use: 'abc-rejection', simulations: 100_000, criteria: CRITERIA } },
  };
  const spec = overrides({ simulate: { ...PROCESS, n: 1000 }, methods });
  const [two, one] = ['2', '1'].map(
    (jobs) => timeCommand('run', 'examples/study.yaml', '--jobs', jobs, ...spec).seconds,
  );
  yield atLeast('one fit of 100000 simulations, two workers over one', one / two, 1.7, against(two, one, 's'));
}
