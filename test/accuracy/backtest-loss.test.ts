import { mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '@hurstlab/node';
import { expect, it } from 'vitest';
import { contestText } from '../../packages/report/src/forecast-text.ts';
import { problemLines } from '../../packages/report/src/index.ts';
import { noR, runR } from '../support/outside.ts';
import { nile } from '../support/series.ts';

const values = [...nile.slice(0, 200)];
/** Their forecasts are known without hurstlab: the last value, and 1100. */
const methods = {
  walk: { model: 'random-walk', estimator: 'mle' },
  level: { model: 'arima', estimator: 'mle', fixed: { mean: 1100 } },
};
const backtestOf = (backtest: object, others = {}, options = {}) =>
  run({ data: { values }, methods, backtest, ...others }, { jobs: 1, ...options });

// One step ahead, the corrected test is the paired t-test of the losses.
it.skipIf(noR())("agrees with R's t.test under each loss", async () => {
  const theirs = runR(
    `x <- input$values; y <- x[101:200]; a <- y - 1100; b <- y - x[100:199]
     one <- function(a, b, power) { t <- t.test(abs(a)^power - abs(b)^power); unname(c(t$statistic, t$p.value)) }
     list(squared = one(a, b, 2), absolute = one(a, b, 1), percentage = one(a / y, b / y, 1))`,
    { values },
  );
  for (const loss of ['squared', 'absolute', 'percentage']) {
    const { dm } = (await backtestOf({ loss })).backtest[1];
    expect([dm.statistic, dm.pValue]).toEqual(theirs[loss].map((value) => expect.closeTo(value, 7)));
  }
});

it('names the loss, and changes it without fitting again', async () => {
  const out = join(mkdtempSync(join(tmpdir(), 'loss-')), 'run');
  const [squared, absolute] = [await backtestOf({}, {}, { out }), await backtestOf({ loss: 'absolute' }, {}, { out })];
  expect(JSON.parse(readFileSync(join(out, 'timings.json'), 'utf8')).resumed).toBe(2);
  expect(absolute.backtest[1].dm).not.toEqual(squared.backtest[1].dm);
  expect(contestText(absolute)[0]).toContain('on absolute errors');
});

it('says why a series with a zero has no test of percentages', async () => {
  const result = await backtestOf({ loss: 'percentage' }, { data: { values: values.with(150, 0) } });
  expect(result.backtest[1].dm).toBeUndefined();
  expect(problemLines({ ...result, fits: [], notes: [] })).toEqual([
    expect.stringContaining('a value to forecast is 0'),
  ]);
});

it('refuses a loss with nothing to compare', async () => {
  await expect(backtestOf({ loss: 'absolute' }, { methods: { walk: methods.walk } })).rejects.toThrow('only one');
});
