// White noise added to a model, through the public functions. Its likelihood and forecasts are also in ../accuracy/gaps.test.ts.
import { seriesSimulator } from '@hurstlab/inference';
import { createRegistry, fit, forecast, simulate } from '@hurstlab/library';
import { logGamma, Random } from '@hurstlab/numerics';
import { describe, expect, it } from 'vitest';
import { denseWhiten, splitAutocorrelation } from '../support/dense.ts';
import { reference } from '../support/outside.ts';
import { warningCodes } from '../support/series.ts';

const NOISY = { use: 'arfima', noise: true };
const estimatesOf = ({ parameters }) =>
  Object.fromEntries(Object.entries<{ estimate: number }>(parameters).map(([name, { estimate }]) => [name, estimate]));

describe('on a line, with gaps, as SciPy has it', () => {
  const { model, given, logLikelihoodAtGiven, maximum, values: stored } = reference('noisy');
  const values = stored.map((value) => value ?? NaN);
  const { logLikelihood: highest, ...best } = maximum;
  const at = async (fixed) => (await fit(values, { model, fixed, estimator: 'as-given' })).logLikelihood;

  it('gives the likelihood', async () => expect(await at(given)).toBeCloseTo(logLikelihoodAtGiven, 7));

  it.each([[[]], [['noiseVariance']], [['sigma2']]])('finds the maximum with %j held there', async (held) => {
    const fixed = Object.fromEntries(held.map((name) => [name, best[name]]));
    const found = await fit(values, { model, fixed, estimator: { use: 'mle', interval: 'wald' } });
    expect(found.logLikelihood).toBeCloseTo(highest, 6);
    for (const name in best) expect(found.parameters[name].estimate / best[name], name).toBeCloseTo(1, 3);
    expect(warningCodes(found)).toEqual([]);
  });

  it("gives each variance the standard error of its profile likelihood's curvature", async () => {
    const { parameters } = await fit(values, { model, estimator: { use: 'mle', interval: 'wald' } });
    for (const name of ['sigma2', 'noiseVariance']) {
      const { estimate, sd } = parameters[name];
      let drop = 0;
      for (const side of [-1, 1]) {
        const fixed = { [name]: estimate + (side * sd) / 10 };
        drop +=
          highest - (await fit(values, { model, fixed, estimator: { use: 'mle', interval: 'wald' } })).logLikelihood;
      }
      expect(drop * 100, name).toBeCloseTo(1, 1);
    }
  });
});

it('makes of a random walk the MA(1) that its differences are', async () => {
  const values = simulate({ model: NOISY, parameters: { d: 1, noiseVariance: 4 }, n: 300, seed: 2 });
  const noisy = { model: { ...NOISY, differences: 1 }, fixed: { d: 1 }, estimator: 'mle' };
  const moving = { model: { use: 'arima', differences: 1, q: 1 }, estimator: 'mle' };
  const [ours, theirs] = [await fit(values, noisy), await fit(values, moving)];
  const { theta1, sigma2 } = estimatesOf(theirs);
  expect(ours.logLikelihood).toBeCloseTo(theirs.logLikelihood, 6);
  expect(ours.parameters.noiseVariance.estimate).toBeCloseTo(-theta1 * sigma2, 3);
  expect(ours.parameters.sigma2.estimate).toBeCloseTo((1 + theta1) ** 2 * sigma2, 3);
  const [near, far] = await Promise.all([ours, theirs].map((one) => forecast(values, { fit: one, horizon: 5 })));
  expect(near[4].upper).toBeCloseTo(far[4].upper, 2);
});

describe.each([
  [{ use: 'arfima', differences: 1 }, { d: 0.9 }],
  [{ use: 'fgn', differences: 1 }, { d: 0.8 }],
  [{ use: 'artfima' }, { d: 0.9, tempering: 0.02 }],
  [{ use: 'fexp', order: 0 }, { d: 0.4 }],
])('%j', (bare, own) => {
  const [n, model, parameters] = [4000, { ...bare, noise: true }, { ...own, noiseVariance: 2 }];
  const values = simulate({ model, parameters, n });

  it('is simulated as the series without noise, plus white noise', () => {
    const [signal, sum] = [bare, model].map((one) =>
      seriesSimulator(createRegistry().create('model', one), n)(
        { mean: 0, sigma2: 1, variance: 1, ...parameters },
        new Random(1),
      ),
    );
    const noise = sum.map((value, t) => value - signal[t]);
    const product = (lag: number) => noise.reduce((total, value, t) => total + value * (noise[t + lag] ?? 0), 0) / n;
    expect(Math.abs(product(0) - 2)).toBeLessThan(4 * 2 * Math.sqrt(2 / n));
    expect(Math.abs(product(1))).toBeLessThan((4 * 2) / Math.sqrt(n));
  });

  it.each(['mle', 'whittle'])('is recovered by %s', async (estimator) => {
    const found = await fit(values, { model, estimator });
    for (const name of ['d', 'noiseVariance']) {
      const { estimate, sd } = found.parameters[name];
      expect(Math.abs(estimate - parameters[name]), name).toBeLessThan(4 * sd);
      expect(sd).toBeLessThan(0.2 * parameters[name]);
    }
  });
});

it('says so where there is no noise, and loses nothing by looking', async () => {
  // A positive MA term has the opposite effect to noise, so the maximum is at none.
  const values = simulate({ model: { use: 'arfima', q: 1 }, parameters: { d: 0.3, theta1: 0.1 }, n: 3000 });
  const [found, plain] = [
    await fit(values, { model: NOISY, estimator: 'mle' }),
    await fit(values, { model: 'arfima', estimator: 'mle' }),
  ];
  expect(found.warnings.find(({ code }) => code === 'boundary').message).toMatch(/noiseVariance is 0.*drop noise/);
  expect(found.logLikelihood).toBeCloseTo(plain.logLikelihood, 5);
  expect(found.parameters.d.sd).toBeCloseTo(plain.parameters.d.sd, 3);
});

it.each([0, 0.3])('ends the interval of d where its profile says, with noise of %f', async (noiseVariance) => {
  const [model, parameters] = [
    { use: 'arfima', q: 1, noise: true },
    { d: 0.3, theta1: 0.03, noiseVariance: noiseVariance || 1e-9 },
  ];
  for (const seed of [1, 2, 3, 4]) {
    const values = simulate({ model, parameters, n: 2000, seed }).map((value, t) => ((t * t) % 11 === 3 ? NaN : value));
    const {
      parameters: { d },
      logLikelihood,
    } = await fit(values, { model: NOISY, estimator: 'mle' });
    for (const end of [d.lower, d.upper].filter((value) => value < 0.5)) {
      const held = await fit(values, { model: NOISY, fixed: { d: end }, estimator: 'mle' });
      expect(Math.sqrt(2 * (logLikelihood - held.logLikelihood)), `${seed} at ${end}`).toBeCloseTo(1.96, 1);
    }
  }
});

it('mcmc gives the posterior and the evidence that quadrature of the dense likelihood does', async () => {
  const [n, NODES] = [40, 40];
  const values = simulate({ model: NOISY, parameters: { d: 0.45, noiseVariance: 0.5 }, n, seed: 4 });
  const totals = { mass: 0, d: 0, sigma2: 0, noiseVariance: 0 };
  for (let i = 0; i < NODES; i++) {
    // The density has a root's singularity at d = ½, which this substitution removes.
    const root = (i + 0.5) / NODES;
    const d = 0.5 - root * root;
    const gamma = splitAutocorrelation(d, [], [], n, 1).map(
      (rho) => rho * Math.exp(logGamma(1 - 2 * d) - 2 * logGamma(1 - d)),
    );
    for (let j = 0; j < NODES; j++) {
      const share = (j + 0.5) / NODES;
      const covariance = (s: number, t: number) => (1 - share) ** 2 * gamma[s - t] + Number(s === t) * share ** 2;
      const [{ whitened: x, deviations }, { whitened: one }] = [values, values.map(() => 1)].map((column) =>
        denseWhiten(covariance, column),
      );
      const inner = (a: number[], b: number[]) => a.reduce((sum, value, t) => sum + value * b[t], 0);
      const [squares, shape] = [inner(x, x) - inner(x, one) ** 2 / inner(one, one), (n - 1) / 2];
      const logDeterminants = deviations.reduce((sum, sd) => sum + Math.log(sd), 0) + Math.log(inner(one, one)) / 2;
      const mass =
        (2 * root * Math.exp(logGamma(shape) - shape * Math.log(Math.PI * squares) - logDeterminants)) / NODES ** 2;
      // The prior 1/x is the same for any multiple of the total.
      const total = squares / 2 / (shape - 1);
      totals.mass += mass;
      totals.d += mass * d;
      totals.sigma2 += mass * total * (1 - share) ** 2;
      totals.noiseVariance += mass * total * share ** 2;
    }
  }
  const found = await fit(values, { model: NOISY, estimator: 'mcmc' });
  for (const name of ['d', 'sigma2', 'noiseVariance']) {
    const { estimate, sd, essBulk } = found.parameters[name];
    expect(Math.abs(estimate - totals[name] / totals.mass), name).toBeLessThan((4 * sd) / Math.sqrt(essBulk));
  }
  expect(Math.abs(found.evidence.log - Math.log(totals.mass))).toBeLessThan(4 * found.evidence.mcse);
  expect(found.evidence.basis).toBe((await fit(values, { model: 'arfima', estimator: 'mcmc' })).evidence.basis);
});

it('mcmc takes a stated prior for the noise, and refuses one that would be improper', async () => {
  const values = simulate({ model: NOISY, parameters: { d: 0.4 }, n: 60 });
  const under = (noiseVariance) => fit(values, { model: NOISY, estimator: 'mcmc', priors: { noiseVariance } });
  const { parameters, priors } = await under({ use: 'uniform', lower: 0.3, upper: 0.31 });
  expect(parameters.noiseVariance.estimate).toBeCloseTo(0.305, 2);
  expect(priors.sigma2).toBe('flat');
  await expect(under('log-flat')).rejects.toThrow(/infinite mass at noiseVariance = 0/);
});
