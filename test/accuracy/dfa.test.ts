import { expect, it } from 'vitest';
import { fit, simulate } from '../../dist/index.js';
import { estimates, largestGap, near } from '../support/estimates.ts';
import { nile, warningCodes } from '../support/series.ts';

const mfdfa = (values, options = {}) => fit(values, { estimator: { use: 'mfdfa', surrogates: 0, ...options } });

it.each([12, 14])('mfdfa recovers a binomial cascade of 2^%d values', async (k) => {
  const cascade = Array.from({ length: 2 ** k }, (_, i) => 3 ** i.toString(2).replaceAll('0', '').length / 4 ** k);
  const q = [-10, -4, -1, 1, 2, 4, 10];
  const found = await mfdfa(cascade, { q });
  expect(
    largestGap(
      q.map((one) => estimates(found)[`h(${one})`]),
      q.map((one) => (1 - Math.log2(0.75 ** one + 0.25 ** one)) / one),
    ),
  ).toBeLessThan(0.05);
  expect(Math.abs(found.details.width - Math.log2(3))).toBeLessThan(0.05);
});

it('mfdfa gives the same h(q) in any units, where the series stands still too', async () => {
  const volts = simulate({ model: 'fgn', parameters: { d: 0.2, mean: 3, variance: 1e-4 }, n: 2000 }).fill(
    3.1,
    500,
    700,
  );
  const found = await Promise.all([1, 1e6, 1e-12].map((by) => mfdfa(volts.map((x) => by * x))));
  for (const other of found) expect(estimates(other)).toEqual(near(estimates(found[0]), 8));
  expect(warningCodes(found[0])).toContain('flat-boxes');
});

it('both warn where the plot bends, and only there', async () => {
  const bent = simulate({ model: { use: 'arfima', p: 1 }, parameters: { d: 0, phi1: 0.95 }, n: 4000 });
  for (const estimator of ['dfa', { use: 'mfdfa', surrogates: 0, boxes: [10, 20, 40, 80, 160, 320, 640] }]) {
    expect(warningCodes(await fit(bent, { estimator }))).toContain('crossover');
    expect(warningCodes(await fit(simulate({ model: 'fgn', parameters: { d: 0.2 }, n: 4000 }), { estimator }))).toEqual(
      [],
    );
  }
});

it('dfa removes a trend of one degree less than the order', async () => {
  const alpha = async (values) =>
    (await fit(values, { estimator: { use: 'dfa', order: 3, boxes: [8, 16, 64] } })).details.alpha;
  expect(await alpha(nile.map((x, t) => x + 5 * t - 0.1 * t * t))).toBeCloseTo(await alpha(nile), 7);
});

it.each([
  [{ boxes: { from: 16, to: 4 } }, 'give no slope'],
  [{ boxes: [3, 9], order: 2 }, 'Start at 4'],
  [{ boxes: [4, 900] }, 'too short'],
])('dfa refuses %j', (options, message) =>
  expect(fit(nile, { estimator: { use: 'dfa', ...options } })).rejects.toThrow(message),
);
