// For suites/clients.ts: reads its setting, and then answers each name of a call with its median milliseconds.
import { performance } from 'node:perf_hooks';
import { createInterface } from 'node:readline';
import * as hl from '../../../dist/index.js';

const lines = createInterface({ input: process.stdin })[Symbol.asyncIterator]();
const { model, start, repeats, ...given } = JSON.parse((await lines.next()).value);
const values = Float64Array.from(given.values);
const times = given.values.map((_, k) => new Date(Date.parse(start) + k * 86_400_000).toISOString().slice(0, 10));
const fit = await hl.fit(values, { model, estimator: 'mle' });

const calls = {
  'local-whittle': () => hl.fit(values, { estimator: 'local-whittle' }),
  'local-whittle, dated': () => hl.fit(values, { estimator: 'local-whittle', times }),
  mle: () => hl.fit(values, { model, estimator: 'mle' }),
  forecast: () => hl.forecast(values, { fit, horizon: 12 }),
  'forecast, dated': () => hl.forecast(values, { fit, horizon: 12, times }),
  residuals: () => hl.residuals(values, { fit }),
  test: () => hl.test(values, 'kpss'),
  transform: () => hl.transform(values, 'diff'),
  simulate: () => hl.simulate({ model: 'arfima', parameters: { d: 0.3 }, n: values.length }),
  generate: () => hl.generate(values, { fit, count: 10 }),
};
for await (const name of lines) {
  const spent = [];
  while (spent.length < repeats) {
    const began = performance.now();
    await calls[name]();
    spent.push(performance.now() - began);
  }
  console.log(spent.sort((a, b) => a - b)[repeats >> 1]);
}
