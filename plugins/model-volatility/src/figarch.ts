import {
  defineModel,
  InputError,
  presentValues,
  sliceSeries,
  Type,
  type Contribution,
  type Model,
  type Parameter,
  type Values,
} from '@hurstlab/core';
import { MEAN, POSITIVE, SHAPE, withoutGaps } from '@hurstlab/inference';
import { CausalFilter, dot, fractionalWeights, Random, sum, variance } from '@hurstlab/numerics';
import { conditionallyNormal } from './conditionally-normal.ts';

// x_t = mean + ε_t, where ε_t has the variance ω/(1 − β) + Σ_k λ_k ε²_{t−k}, and 1 − λ(B) = (1 − φB)(1 − B)^d/(1 − βB).

/** What a simulation throws away first, in lengths of the filter. */
const RUN_IN = 3;
/** Rounding may leave a weight that is zero a hair below it. */
const ROUNDING = 1e-15;

const NEARLY_INTEGRATED = 'The variance is nearly integrated GARCH: compare with ar-garch.';

const PARAMETERS: readonly Parameter[] = [
  MEAN,
  {
    name: 'omega',
    role: { kind: 'squared-scale', of: 'the constant of a conditional variance' },
    support: POSITIVE,
    guess: ({ values }) => ({ centre: variance(presentValues(values)) / 20, scale: 1 }),
  },
  {
    name: 'archPhi',
    role: SHAPE,
    support: { lower: -1, upper: 1 },
    advice: { upper: NEARLY_INTEGRATED },
  },
  { name: 'archBeta', role: SHAPE, support: { lower: -1, upper: 1 } },
  {
    name: 'dVolatility',
    role: SHAPE,
    support: { lower: 0, upper: 1 },
    advice: {
      lower: 'The variance may have short memory or none: compare with ar-garch.',
      upper: NEARLY_INTEGRATED,
    },
    remedies: { lower: [{ model: 'ar-garch' }] },
  },
];

/** λ_0 = 0, λ_1, …, λ_lags. Undefined if one is negative, since a variance could then be too. */
function weightsOf({ archPhi, archBeta, dVolatility }: Values, lags: number): Float64Array | undefined {
  const pi = fractionalWeights(dVolatility, new Float64Array(lags + 1));
  const weights = new Float64Array(lags + 1);
  for (let k = 1, previous = 1; k <= lags; k++) {
    previous = archBeta * previous + pi[k] - archPhi * pi[k - 1];
    if (!(previous <= ROUNDING)) return undefined;
    weights[k] = Math.max(0, -previous);
  }
  return weights;
}

/** The least that a variance can be. */
const floorOf = ({ omega, archBeta }: Values): number => omega / (1 - archBeta);

interface Recursion {
  readonly floor: number;
  /** The weights from the longest lag to the shortest, so that a variance is one dot product. */
  readonly reversed: Float64Array;
}

function recursionOf(values: Values, lags: number): Recursion {
  const weights = weightsOf(values, lags);
  if (!weights)
    throw new InputError(
      'these values give figarch a negative weight, so its variance could be negative. archBeta − dVolatility ≤ archPhi ≤ (2 − dVolatility)/3 is usually enough.',
    );
  return { floor: floorOf(values), reversed: weights.subarray(1).reverse() };
}

/** Continues the squares in place from index `lags` on, and returns the shocks. With no `random`, each shock is its own sd. */
function runOn(squares: Float64Array, { floor, reversed }: Recursion, random?: Random): Float64Array {
  const lags = reversed.length;
  return new Float64Array(squares.length - lags).map((_, t) => {
    const shock = Math.sqrt(floor + dot(reversed, squares.subarray(t, t + lags))) * (random ? random.normal() : 1);
    squares[t + lags] = shock * shock;
    return shock;
  });
}

/** The variance of the sample, which stands for every square before it. */
const presampleOf = (x: Float64Array): number => variance(x) * (1 - 1 / x.length);

function figarchModel(lags: number): Model {
  return {
    parameters: PARAMETERS,
    ...conditionallyNormal((series) => {
      const x = withoutGaps(series, 'figarch');
      const n = x.length;
      const presample = presampleOf(x);
      const filter = new CausalFilter(n);
      const [errors, excess] = [new Float64Array(n), new Float64Array(n)];
      let centre = NaN;
      return (values) => {
        const weights = weightsOf(values, lags);
        if (!weights) return undefined;
        // Convolution commutes, so the squares are the kernel, and are transformed only when the mean moves.
        if (values.mean !== centre) {
          for (let t = 0; t < n; t++) {
            errors[t] = x[t] - values.mean;
            excess[t] = errors[t] ** 2 - presample;
          }
          filter.setKernel(excess);
          centre = values.mean;
        }
        const level = floorOf(values) + presample * sum(weights);
        const variances = filter.apply(weights);
        for (let t = 0; t < n; t++) variances[t] += level;
        return { errors, variances };
      };
    }),
    simulator: (n) => (values, random) => {
      const recursion = recursionOf(values, lags);
      // The weights of the cut filter sum to less than 1, unless it is integrated GARCH.
      const typical = recursion.floor / Math.max(1e-3, 1 - sum(recursion.reversed));
      const squares = new Float64Array((1 + RUN_IN) * lags + n).fill(typical, 0, lags);
      return runOn(squares, recursion, random).slice(-n);
    },
    forecaster(series, horizon) {
      const recent = withoutGaps(sliceSeries(series, Math.max(0, series.values.length - lags)), 'figarch');
      const presample = recent.length < lags ? presampleOf(recent) : 0;
      return (values) => {
        const recursion = recursionOf(values, lags);
        const squares = new Float64Array(lags + horizon).fill(presample);
        for (let t = 0; t < recent.length; t++) squares[lags - recent.length + t] = (recent[t] - values.mean) ** 2;
        const sd = runOn(squares, recursion);
        const shockVariance = squares.slice(lags);
        return {
          mean: new Float64Array(horizon).fill(values.mean),
          sd,
          shockVariance,
          isGaussian: horizon === 1,
          // A path's variances are those forecast, corrected by the surprises in its own squares.
          path(random) {
            const surprises = new Float64Array(horizon);
            return surprises.map((_, h) => {
              let own = shockVariance[h];
              for (let k = 1; k <= Math.min(h, lags); k++) own += recursion.reversed[lags - k] * surprises[h - k];
              const shock = Math.sqrt(own) * random.normal();
              surprises[h] = shock * shock - shockVariance[h];
              return values.mean + shock;
            });
          },
        };
      };
    },
  };
}

export const figarch: Contribution = defineModel({
  id: 'figarch',
  description: 'FIGARCH(1, d, 1): uncorrelated returns whose variance has long memory',
  citation: 'Baillie, Bollerslev and Mikkelsen (1996)',
  options: Type.Object({
    lags: Type.Integer({
      minimum: 2,
      maximum: 100_000,
      default: 1000,
      description: 'Where the filter of past squares is cut',
    }),
  }),
  create: ({ lags }) => figarchModel(lags),
});
