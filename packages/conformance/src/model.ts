import { brief, messageOf, type Forecasting, type Model, type Series, type Values } from '@hurstlab/core';
import {
  capabilitiesOf,
  differencingOf,
  hasGaussianLikelihood,
  hasOwnSpectrum,
  seriesSimulator,
} from '@hurstlab/inference';
import { addScaled, dot, Random, sum } from '@hurstlab/numerics';
import { demand, sameValues, type Run } from './checking.ts';
import { checkForecaster } from './forecaster.ts';
import { gaussianLogDensity, integratedSpectrum } from './model-references.ts';
import { DRAWS, requireMean } from './moments.ts';
import type { CheckSetting } from './report.ts';
import { describeValues, interiorValues } from './values.ts';

const OFFSETS = [0.8, -0.6];
const LENGTH = 64;
const LAGS = [0, 1, 2, 5, 12];
const LAG_COUNT = Math.max(...LAGS) + 1;
/** Of the variance. It leaves room for a spectrum that is a truncated sum. */
const SPECTRUM_ERROR = 2e-3;
const LIKELIHOOD_ERROR = 1e-4;
const SCORE_STEP = 1e-5;

/** A model that can simulate, and the means to check it. */
interface Bench {
  readonly model: Model;
  /** The test values. */
  readonly points: readonly Values[];
  draw(values: Values, seed: number): Float64Array;
  /** Runs one check at each of the test values. `action` throws what is wrong. */
  atEachPoint(check: string, success: string, action: (values: Values) => void): Promise<boolean>;
}

export async function checkModel(model: Model, setting: CheckSetting, run: Run): Promise<void> {
  const points = OFFSETS.map((offset) => interiorValues(model, offset, setting.values));
  await run('capabilities', () => {
    demand(
      model.simulator,
      'not checked: without a simulator or an autocovariance, there is nothing to compare. Add one.',
    );
    return `${capabilitiesOf(model).join(', ')}.`;
  });
  if (!model.simulator) return;
  const simulator = seriesSimulator(model, LENGTH);
  const bench: Bench = {
    model,
    points,
    draw: (values, seed) => simulator(values, new Random(`model ${seed}`)),
    atEachPoint: (check, success, action) =>
      run(check, () => {
        for (const values of points) {
          try {
            action(values);
          } catch (error) {
            throw new Error(`at ${describeValues(values)}: ${messageOf(error)}`, { cause: error });
          }
        }
        return success;
      }),
  };
  for (const check of [checkSimulator, checkCovariances, checkForecasts, checkLikelihood]) await check(bench);
}

/** The series without its mean, and differenced as the model says. */
function noiseOf(model: Model, values: Values, series: Float64Array): Float64Array {
  const noise = series.slice();
  for (const { name, column } of model.parameters) if (column) addScaled(noise, -values[name], column(LENGTH, {}));
  return differencingOf(model).apply(noise);
}

async function checkSimulator({ draw, atEachPoint }: Bench): Promise<void> {
  await atEachPoint('same seed, same series', 'two draws are identical.', (values) => {
    const first = draw(values, 0).slice();
    demand(
      first.length === LENGTH && first.every(Number.isFinite),
      `the simulator did not give ${LENGTH} finite values.`,
    );
    demand(
      sameValues(first, draw(values, 0)),
      'two draws with one seed differ. Draw only from the random that is passed in.',
    );
  });
}

async function checkCovariances({ model, draw, atEachPoint }: Bench): Promise<void> {
  const autocovariance = model.autocovariance?.bind(model);
  const spectrum = hasOwnSpectrum(model) ? model.spectrum?.bind(model) : undefined;
  const fromSpectrum =
    spectrum && ((values: Values, count: number) => integratedSpectrum(spectrum, model.poles ?? [], values, count));
  const covariances = autocovariance ?? fromSpectrum;
  if (autocovariance && fromSpectrum) {
    await atEachPoint('spectrum and autocovariance', 'the spectrum integrates to the autocovariances.', (values) => {
      const integrals = fromSpectrum(values, LAG_COUNT);
      const gamma = autocovariance(values, LAG_COUNT);
      for (const lag of LAGS) {
        demand(
          Math.abs(integrals[lag] - gamma[lag]) <= SPECTRUM_ERROR * gamma[0],
          `γ(${lag}) is ${brief(gamma[lag])}, but the spectrum integrates to ${brief(integrals[lag])}. Check the factor 2π, and that poles lists every pole.`,
        );
      }
    });
  }
  if (covariances) {
    await atEachPoint(
      `simulator and ${autocovariance ? 'autocovariance' : 'spectrum'}`,
      `${DRAWS} series have the stated covariances.`,
      (values) => {
        const gamma = covariances(values, LAG_COUNT).slice();
        const noises = Array.from({ length: DRAWS }, (_, k) => noiseOf(model, values, draw(values, k)));
        for (const lag of LAGS) {
          const products = noises.map((x) => dot(x.subarray(0, x.length - lag), x.subarray(lag)) / (x.length - lag));
          requireMean(products, gamma[lag], `the product at lag ${lag}`, "Check the simulator's scale and its start.");
        }
      },
    );
  }
}

async function checkForecasts({ model, draw, atEachPoint }: Bench): Promise<void> {
  if (!model.forecaster) return;
  await atEachPoint(
    'forecaster and simulator',
    `its errors on ${DRAWS} series are unpredictable, and as large as it says.`,
    (values) => checkForecaster(model as Forecasting, values, (seed) => draw(values, seed)),
  );
}

/** Whether the likelihood differs from the Gaussian one by more than a term that is the same for every series. */
function hasOwnShape(model: Model, values: Values, draw: Bench['draw']): boolean {
  if (hasGaussianLikelihood(model)) return false;
  const [first, second] = [0, 1].map((seed) => {
    const series = draw(values, seed);
    const noise = noiseOf(model, values, series);
    const gaussian = gaussianLogDensity(model.autocovariance!(values, noise.length), noise);
    return model.likelihood!({ name: 'check', values: series })(values) - gaussian;
  });
  return Math.abs(first - second) > LIKELIHOOD_ERROR;
}

async function checkLikelihood({ model, points, draw, atEachPoint }: Bench): Promise<void> {
  const likelihood = model.likelihood?.bind(model);
  const terms = model.likelihoodTerms?.bind(model);
  const autocovariance = model.autocovariance?.bind(model);
  if (!likelihood) return;
  if (terms) {
    await atEachPoint('likelihood and its terms', 'the terms sum to the log likelihood.', (values) => {
      const series = { name: 'check', values: draw(values, 0) };
      const [total, whole] = [sum(terms(series)(values)), likelihood(series)(values)];
      demand(
        Math.abs(total - whole) <= LIKELIHOOD_ERROR,
        `the terms sum to ${total}, and the log likelihood is ${whole}. Include every constant in both.`,
      );
    });
  }

  if (autocovariance && !model.innovations && !hasOwnShape(model, points[0], draw)) {
    await atEachPoint('likelihood and autocovariance', 'the likelihood is the Gaussian density.', (values) => {
      const series = draw(values, 0);
      const noise = noiseOf(model, values, series);
      const expected = gaussianLogDensity(autocovariance(values, noise.length), noise);
      const found = likelihood({ name: 'check', values: series })(values);
      demand(
        Math.abs(found - expected) <= LIKELIHOOD_ERROR,
        `the log likelihood is ${found}, but the autocovariances give ${expected}. Include every constant.`,
      );
    });
  } else {
    // How a recursion is started is a convention, which no simulator follows.
    const laterTerms =
      terms &&
      ((series: Series) => {
        const termsAt = terms(series);
        return (values: Values) => sum(termsAt(values).subarray(-LENGTH / 2));
      });
    // The derivative of a log density has mean zero under that density.
    await atEachPoint('likelihood and simulator', 'the score of each parameter has mean zero.', (values) => {
      const densities = Array.from({ length: DRAWS }, (_, k) =>
        (laterTerms ?? likelihood)({ name: 'check', values: draw(values, k) }),
      );
      for (const { name } of model.parameters) {
        const [above, below] = [SCORE_STEP, -SCORE_STEP].map((step) => ({ ...values, [name]: values[name] + step }));
        const scores = densities.map((density) => (density(above) - density(below)) / (2 * SCORE_STEP));
        requireMean(scores, 0, `the slope of the log likelihood in ${name}`, 'The two describe different processes.');
      }
    });
  }
}
