import { InputError, type Model, type Spectral, type Values } from '@hurstlab/core';
import {
  dot,
  logSlopesOf,
  periodogram,
  sum,
  sumOfLogs,
  taperVarianceFactor,
  withGradient,
  type Objective,
} from '@hurstlab/numerics';
import { hasOwnSpectrum } from '../models/capabilities.ts';
import { coordinateSlopes, type ParameterSpace } from '../models/parameter-space.ts';
import { varianceParameter } from '../models/parameters.ts';
import { closedUp } from './closed-up.ts';
import type { Design } from './design.ts';
import { awayFromPoles, Pooling } from './pooling.ts';

/** Periodogram ordinates, each the mean of `weights[j]` raw ones; without weights, of one. */
interface Ordinates {
  readonly frequencies: Float64Array;
  readonly ordinates: Float64Array;
  readonly weights?: Float64Array;
}

export interface WhittleValue {
  readonly logLikelihood: number;
  /** The fixed variance, or the best one. */
  readonly variance: number;
  /** The spectrum at unit variance. Valid until the next evaluation. */
  readonly density: Float64Array;
}

/** Whittle's approximation, −Σ_j [log 2πf(λ_j) + I_j/f(λ_j) + log 2π], with the variance profiled out unless it is fixed. */
export class WhittleLikelihood {
  /** The number of independent ordinates that the sum is worth. */
  readonly effectiveCount: number;
  /** Made on first use, since a likelihood that is only pooled never needs it. */
  private density: ((values: Values) => Float64Array) | undefined;
  private shortfalls: Float64Array | undefined;
  private latest: WhittleValue | undefined;
  private readonly count: number;
  private readonly varianceName: string | undefined;

  private constructor(
    private readonly model: Model,
    private readonly data: Ordinates,
    private readonly fixed: Values,
  ) {
    if (!model.spectrum) throw new InputError('the Whittle likelihood needs a model with a spectrum.');
    this.count = data.weights ? sum(data.weights) : data.ordinates.length;
    this.effectiveCount = this.count / taperVarianceFactor(model.differences ?? 0);
    this.varianceName = varianceParameter(model)?.name;
  }

  private get spectrum(): (values: Values) => Float64Array {
    return (this.density ??= (this.model as Spectral).spectrum(this.data.frequencies));
  }

  /**
   * From the differenced series less its mean. Each difference brings one order of taper: a series that has been
   * differenced more than it needed would otherwise leak power into its lowest frequencies. The taper widens
   * intervals by 22% for one difference, and by 39% for two.
   */
  static of(model: Model, residuals: Float64Array, fixed: Values): WhittleLikelihood {
    return new WhittleLikelihood(
      model,
      awayFromPoles(periodogram(residuals, model.differences ?? 0), model.poles),
      fixed,
    );
  }

  /** Nearly the same function from a few dozen pooled ordinates, whatever n is: for searching, not for reporting. */
  pooled(): WhittleLikelihood {
    const pooling = new Pooling(this.data.frequencies, this.model.poles);
    return new WhittleLikelihood(this.model, { ...pooling, ordinates: pooling.means(this.data.ordinates) }, this.fixed);
  }

  /** Minus the log likelihood, on the coordinates of a space. It has a gradient in closed form where the spectrum has. */
  objectiveOn(space: ParameterSpace): Objective {
    const toCoordinates = coordinateSlopes(space);
    let last: { point: readonly number[]; values: Values; found: WhittleValue } | undefined;
    const objective: Objective = (point) => {
      const values = space.toValues(point);
      if (!values) return Infinity;
      last = { point: point.slice(), values, found: this.evaluate(values) };
      return -last.found.logLikelihood;
    };
    const slopes = logSlopesOf(this.spectrum);
    if (!slopes) return objective;
    const places = space.axes.map(({ parameter }) => slopes.names.indexOf(parameter.name));
    return withGradient(objective, (point) => {
      // A gradient is nearly always wanted at the point that was evaluated last.
      if (!last || last.found !== this.latest || point.some((x, i) => x !== last?.point[i])) objective(point);
      const { values, found } = last as NonNullable<typeof last>;
      const [shortfalls, columns] = [this.shortfallsAt(found), slopes.at(values)];
      return toCoordinates(
        point,
        places.map((place) => (place < 0 ? 0 : dot(shortfalls, columns[place]))),
      );
    });
  }

  /**
   * The derivative of minus the log likelihood in each log f(λ_j): its weight times 1 − I_j/f(λ_j). The variance adds
   * nothing, being fixed or at its best.
   */
  private shortfallsAt({ variance, density }: WhittleValue): Float64Array {
    const { ordinates, weights } = this.data;
    const shortfalls = (this.shortfalls ??= new Float64Array(ordinates.length));
    const worth = this.effectiveCount / this.count;
    for (let j = 0; j < shortfalls.length; j++)
      shortfalls[j] = worth * (weights ? weights[j] : 1) * (1 - ordinates[j] / (variance * density[j]));
    return shortfalls;
  }

  /** Overwrites the variance in `values` with 1. */
  evaluate(values: Record<string, number>): WhittleValue {
    const { ordinates, weights } = this.data;
    const { varianceName, count } = this;
    if (varianceName) values[varianceName] = 1;
    const density = this.spectrum(values);
    let ratios = 0;
    let logs = 0;
    if (weights) {
      // As `sumOfLogs`, with one logarithm for each run of equal weights.
      for (let j = 0, product = 1; j < weights.length; j++) {
        ratios += (weights[j] * ordinates[j]) / density[j];
        product *= density[j];
        if (j + 1 < weights.length && weights[j + 1] === weights[j] && product < 1e100 && product > 1e-100) continue;
        logs += weights[j] * Math.log(product);
        product = 1;
      }
    } else {
      for (let j = 0; j < count; j++) ratios += ordinates[j] / density[j];
      logs = sumOfLogs(density);
    }
    const variance = varianceName ? (this.fixed[varianceName] ?? ratios / count) : 1;
    const perOrdinate = Math.log(4 * Math.PI * Math.PI * variance) + (logs + ratios / variance) / count;
    const logLikelihood = Number.isFinite(perOrdinate) ? -this.effectiveCount * perOrdinate : -Infinity;
    return (this.latest = { logLikelihood, variance, density });
  }
}

/** Below this many values Whittle's modes can differ from the exact ones, and the exact likelihood is cheap anyway. */
const SHORTEST_FOR_SURROGATE = 200;

/** Minus the pooled Whittle likelihood on a space, for a mode search; undefined where it would be no help. */
export function whittleSurrogate(
  model: Model,
  design: Design,
  fixed: Values,
  space: ParameterSpace,
): Objective | undefined {
  if (!hasOwnSpectrum(model) || design.response.length < SHORTEST_FOR_SURROGATE || space.dimension === 0)
    return undefined;
  const residuals = closedUp(model, design.series, design.leastSquares(fixed).residuals);
  return residuals.length < SHORTEST_FOR_SURROGATE
    ? undefined
    : WhittleLikelihood.of(model, residuals, fixed).pooled().objectiveOn(space);
}
