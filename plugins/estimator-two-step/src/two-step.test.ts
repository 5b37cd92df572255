import { mean, variance } from '@hurstlab/numerics';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fit, simulate } from '../../../packages/library/src/index.ts';
import { noR, runR } from '../../../test/support/outside.ts';

const model = { use: 'arfima', p: 1 };
const draw = (d, n, seed = 1) => simulate({ model, parameters: { d, phi1: -0.4, mean: 50 }, n, seed });
const R_FILTER = `frac <- function(x, d) { n <- length(x); w <- cumprod(c(1, (1:(n - 1) - 1 - d) / 1:(n - 1)))
  tail(as.numeric(stats::filter(c(rep(0, n), x), w, sides = 1)), n) }`;

it.skipIf(noR())("two-step is its first step, then R's arima on the filtered series", async () => {
  const x = draw(0.7, 400);
  const { parameters } = await fit(x, { model, estimator: { use: 'two-step', memory: 'gph' } });
  expect(parameters.d).toEqual((await fit(x, { estimator: 'gph' })).parameters.d);
  const r = runR(
    `${R_FILTER}; f <- arima(frac(input$x, input$d), c(1, 0, 0), xreg = frac(rep(1, 400), input$d), include.mean = FALSE,
       method = "ML", optim.control = list(reltol = 1e-13)); unname(c(coef(f), f$sigma2))`,
    { x, d: parameters.d.estimate },
  );
  ['phi1', 'mean', 'sigma2'].forEach((name, i) => expect(parameters[name].estimate).toBeCloseTo(r[i], 3));
  expect(parameters.phi1.sd).toBeUndefined();
});

it.skipIf(noR())('aml and predictive minimise their sums of squares as R does', async () => {
  const x = draw(1.2, 300);
  const r = runR(
    `${R_FILTER}; x <- input$x; one <- rep(1, 300)
     css <- function(b) { u <- frac(x - b[3], b[1]); sum((u - b[2] * c(0, head(u, -1)))^2) }
     late <- function(d) { u <- frac(x, d); w <- frac(one, d); mean((u - w * coef(lm(u[1:210] ~ w[1:210] - 1)))[211:300]^2) }
     list(aml = optim(c(1, 0, 50), css, method = "BFGS", control = list(reltol = 1e-13))$par,
          predictive = optimize(late, c(0, 2))$minimum)`,
    { x },
  );
  const { parameters } = await fit(x, { model, estimator: 'aml' });
  ['d', 'phi1', 'mean'].forEach((name, i) => expect(parameters[name].estimate).toBeCloseTo(r.aml[i], 3));
  const found = await fit(x, { estimator: 'predictive' });
  // The last step of its search.
  expect(Math.abs(found.parameters.d.estimate - r.predictive)).toBeLessThan(0.4 / 64);
});

it.each([0.2, 1.4])('aml has standard errors that measure its errors at d = %f', async (d) => {
  const scores = [];
  for (let seed = 1; seed <= 40; seed++) {
    const x = simulate({ model: 'arfima', parameters: { d, mean: 50 }, n: 500, seed });
    const { estimate, sd } = (await fit(x, { estimator: 'aml' })).parameters.d;
    scores.push((estimate - d) / sd);
  }
  expect(Math.abs(mean(scores))).toBeLessThan(4 / Math.sqrt(40));
  expect(Math.abs(Math.log(variance(scores)))).toBeLessThan(4 * Math.sqrt(2 / 39));
});

it('aml does not leave a second difference to the AR part', async () => {
  const { estimate, sd } = (await fit(draw(2.2, 1000), { model, estimator: 'aml' })).parameters.d;
  expect(Math.abs(estimate - 2.2)).toBeLessThan(4 * sd);
});

it.each(['two-step', 'aml', 'predictive'])('%s gives a full model, whatever the level and unit', async (estimator) => {
  const x = draw(0.3, 400);
  const options = { model: { use: 'arfima', p: 'auto' }, fixed: { phi1: -0.4 }, estimator };
  const found = await fit(x, options);
  expect(Object.keys(found.parameters)).toHaveLength(3 + found.order.p);
  expect(found.parameters.phi1).toEqual({ estimate: -0.4, fixed: true });
  expect((await fit(x, { model, fixed: { d: 0.2 }, estimator })).parameters.d).toEqual({ estimate: 0.2, fixed: true });
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: -6, max: 6 }), fc.integer({ min: -1000, max: 1000 }), async (power, shift) => {
      const moved = await fit(
        x.map((value) => (value + shift) * 10 ** power),
        options,
      );
      expect(moved.parameters.d.estimate).toBeCloseTo(found.parameters.d.estimate, 3);
    }),
    { seed: 1, numRuns: 3 },
  );
});

it('says what cannot be fitted', async () => {
  const x = draw(0.3, 100);
  await expect(fit(x, { model: 'arima', estimator: 'two-step' })).rejects.toThrow(/no memory parameter/);
  await expect(fit(x, { model: 'ar-garch', estimator: 'aml' })).rejects.toThrow(/needs/);
  await expect(fit(x.slice(0, 20), { estimator: 'predictive' })).rejects.toThrow(/10 to validate/);
});
