import { createRegistry, fit, simulate } from '@hurstlab/library';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const model = 'regime-switching';
const registry = createRegistry();
const between = (min, max) => fc.double({ min, max, noNaN: true });

it('has the likelihood of a sum over every path of states, gaps included', () => {
  const parameters = fc.record({
    p00: between(0.01, 0.99),
    p11: between(0.01, 0.99),
    separation: between(0.1, 5),
    midpoint: between(-1, 1),
    sigma2: between(0.5, 3),
  });
  const data = fc.array(fc.option(between(-4, 4), { nil: NaN }), { minLength: 1, maxLength: 7 });
  fc.assert(
    fc.property(parameters, data, (values, x) => {
      const { p00, p11, separation, midpoint, sigma2 } = values;
      const moves = [
        [p00, 1 - p00],
        [1 - p11, p11],
      ];
      const start = [1 - p11, 1 - p00].map((weight) => weight / (2 - p00 - p11));
      let total = 0;
      for (let path = 0; path < 2 ** x.length; path++) {
        const state = (t) => (path >> t) & 1;
        total += x.reduce((product, value, t) => {
          const error = value - midpoint - (state(t) - 0.5) * separation * Math.sqrt(sigma2);
          const density = Number.isNaN(value)
            ? 1
            : Math.exp(-(error ** 2) / (2 * sigma2)) / Math.sqrt(2 * Math.PI * sigma2);
          return product * density * (t === 0 ? start : moves[state(t - 1)])[state(t)];
        }, 1);
      }
      expect(
        registry.create('model', model).likelihood({ name: 'x', values: Float64Array.from(x) })(values),
      ).toBeCloseTo(Math.log(total), 9);
    }),
  );
});

it.each(['mle', 'mcmc'])('%s recovers what was simulated, through gaps', async (estimator) => {
  const parameters = { p00: 0.95, p11: 0.85, separation: 2.5, midpoint: 1000, sigma2: 400 };
  const values = simulate({ model, parameters, n: 600 }).map((value, t) => (t % 7 === 3 ? NaN : value));
  const result = await fit(values, { model, estimator });
  expect(result.warnings ?? []).toEqual([]);
  for (const [name, truth] of Object.entries(parameters)) {
    const { estimate, sd } = result.parameters[name];
    expect(Math.abs(estimate - truth), name).toBeLessThan(4 * sd);
    expect(sd, name).toBeLessThan(0.15 * truth);
  }
});
