import {
  gapIndices,
  type Autocovariance,
  type Gaussian,
  type Model,
  type Series,
  type Values,
  type Whitened,
  type Whitener,
} from '@hurstlab/core';
import {
  addScaled,
  leastSquaresInPlace,
  LOG_TWO_PI,
  toeplitzGram,
  whitenToeplitz,
  type Gram,
  type Spike,
} from '@hurstlab/numerics';
import { atMappedValues } from '../models/capabilities.ts';
import { differencingOf } from '../models/differencing.ts';
import { varianceParameter } from '../models/parameters.ts';
import { Design } from './design.ts';
import { filterForDensity } from './filtered-density.ts';
import { costWithColumns, requireFewGaps, spikeAt, unitColumns, whiteningCost } from './gaps.ts';
import { regressionFromGram, type Regression } from './gram-regression.ts';
import { workspaceFor } from './workspace.ts';

/** Below this length Durbin–Levinson is as quick as the superfast algorithm. */
const SHORTEST_SUPERFAST = 64;
/** Where the filter may be out by more than this, another way takes over, if it needs no more nanoseconds than so. */
const [MOST_FILTER_ERROR, AFFORDABLE] = [2e-7, 3e8];

/**
 * The exact likelihood of a Gaussian model. Terms of the mean are whitened as further columns. A gap is a unit column
 * whose coefficient is integrated out, which gives the density of the observed values exactly. Where that would cost more,
 * a filter steps over the gaps. For a model that is given by its autocovariances, their own rounding limits the accuracy
 * once the spectrum spans over nine orders of magnitude.
 */
export class GaussianLikelihood {
  /** How many values the density is of. */
  readonly count: number;
  readonly varianceName: string | undefined;
  readonly design: Design;
  private readonly whiten: Whitener;
  private readonly gramAt: GramAt | undefined;
  /** The ordinary least-squares terms, which `centred` is without. */
  private readonly offsets: Values;
  private readonly centred: Float64Array;
  private readonly regressors: readonly Float64Array[];
  private readonly gapCount: number;
  private readonly gapColumns: () => readonly Float64Array[];
  private readonly givenTerms: readonly (readonly [string, Float64Array])[];
  /** Of the two ways with a column for each gap, in nanoseconds. */
  private readonly costs: { readonly gram: number; readonly whitening: number };
  /** Of the filter, once it has served. */
  private worstError: number | undefined;

  /**
   * `regressed` names the terms of the mean that `regress` solves for; it reads the others from its values. Where
   * `isSteady`, a value does not depend even in its last digit on which others were asked for, as a sampler needs.
   */
  constructor(
    private readonly model: Model,
    private readonly series: Series,
    readonly regressed: readonly string[],
    isSteady: boolean = false,
  ) {
    this.varianceName = varianceParameter(model)?.name;
    this.design = new Design(model, series);
    this.count = this.design.count;
    this.whiten = whitenerOf(model, this.design.response.length);
    const [gaps, n, { apply, operator }] = [gapIndices(series.values), series.values.length, differencingOf(model)];
    let units: Float64Array[] | undefined;
    this.gapCount = gaps.length;
    this.gapColumns = () => (units ??= unitColumns(gaps, n).map(apply));
    this.givenTerms = [...this.design.columns].filter(([name]) => !regressed.includes(name));
    this.regressors = regressed.map((name) => this.design.columns.get(name) as Float64Array);
    // Working about the ordinary least-squares fit keeps a large mean from swamping the digits of the noise.
    const { coefficients, residuals } =
      this.design.tryLeastSquares({}) ??
      this.design.leastSquares(Object.fromEntries(this.givenTerms.map(([name]) => [name, 0])));
    this.offsets = coefficients;
    this.centred = residuals;

    const columns = [...this.regressors, ...this.givenTerms.map(([, column]) => column), residuals];
    const g = gaps.length;
    // A model's own whitener is quick for the other columns, and Durbin–Levinson is not.
    const whitening = whiteningCost(model, model.whitener ? g : g + columns.length, n);
    // Whitening g gaps takes about 2g²n + 50gn operations, and their entries of the inverse matrix n²/2.
    if (n < g * (4 * g + 100)) {
      const bySpikes = (): GramAt | undefined =>
        superfastGram(
          model,
          columns,
          gaps.map((gap) => spikeAt(gap, n, operator)),
        );
      this.gramAt = onDemand(bySpikes);
      this.costs = { whitening, gram: costWithColumns(g, n, n * (n + 200 * columns.length) + g ** 3 / 4) };
    } else if (!model.whitener) {
      this.gramAt = onDemand(() => superfastGram(model, [...this.gapColumns(), ...columns]));
      this.costs = { whitening, gram: costWithColumns(g, n, g * n * (g + 60)) };
    } else {
      const workspace = g === 0 ? workspaceFor(series, columns) : undefined;
      this.gramAt = workspace && this.whiten.gram?.(workspace.columns, isSteady, workspace.shared);
      this.costs = { whitening, gram: whitening };
    }
  }

  /** Undefined where the covariance matrix is numerically singular. */
  regress(values: Values): Regression | undefined {
    const found = this.regressCheapest(values);
    if (!found || !Number.isFinite(found.logDeterminant + found.residualSquares)) return undefined;
    const { factor, residualSquares, logDeterminant, error } = found;
    const coefficients = found.coefficients.map((value, i) => value + this.offsets[this.regressed[i]]);
    return { coefficients, factor, residualSquares, logDeterminant, error };
  }

  /** Whether rounding may have moved the log likelihood by more than `error`, at values that have been tried. */
  isRougherThan(error: number, values: Values): boolean {
    return (this.worstError ?? 0) > error && (this.regress(values)?.error ?? 0) > error;
  }

  /** Each way is tried in the order of its cost, until one keeps enough digits. */
  private regressCheapest(values: Values): Regression | undefined {
    const { gram, whitening } = this.costs;
    let filtered = this.regressFiltered(values, gram);
    if (filtered === 'too dear') {
      if (gram === Infinity) return this.beyondReach();
      const found = this.regressByGram(values);
      if (found) return found;
      if (whitening > gram) filtered = this.regressFiltered(values, whitening);
      if (filtered === 'too dear') return this.regressWhitened(values);
    }
    const error = filtered?.error ?? Infinity;
    if (error > MOST_FILTER_ERROR) {
      if (this.model.whitener && whitening < AFFORDABLE) return this.regressWhitened(values);
      const found = gram < AFFORDABLE && this.regressByGram(values);
      if (found) return found;
    }
    if (filtered) this.worstError = Math.max(this.worstError ?? 0, error);
    return filtered;
  }

  /** A model that the filter has never served is refused. Otherwise these values lie in some far corner of its range. */
  private beyondReach(): undefined {
    if (this.worstError === undefined) requireFewGaps(this.gapCount, this.series.values.length);
    return undefined;
  }

  private regressFiltered(values: Values, mostCost: number): Regression | undefined | 'too dear' {
    if (mostCost === 0) return 'too dear';
    const columns = [this.withoutTerms(values), ...this.regressors];
    const filtered = filterForDensity(
      this.model,
      unitAutocovariance(this.model),
      values,
      { levels: this.series.values, columns },
      mostCost,
    );
    if (typeof filtered === 'string') return filtered === 'singular' ? undefined : filtered;
    const found = this.leastSquaresOn(filtered);
    return found && { ...found, error: filtered.error };
  }

  private regressByGram(values: Values): Regression | undefined {
    const gram = this.gramAt?.(values);
    const weights = this.givenTerms.map(([name]) => (this.offsets[name] ?? 0) - values[name]);
    return gram && regressionFromGram(gram, this.gapCount, weights, this.count);
  }

  private regressWhitened(values: Values): Regression | undefined {
    const whitened = this.whiten(values, [this.withoutTerms(values), ...this.regressors, ...this.gapColumns()]);
    return whitened && this.leastSquaresOn(whitened);
  }

  /** The columns are the response, the regressors, and any that are to be integrated out. */
  private leastSquaresOn({ columns, latent = [], logDeterminant }: Whitened): Regression | undefined {
    const firstGap = 1 + this.regressors.length;
    const fit = leastSquaresInPlace(columns[0], columns.slice(1, firstGap), [...latent, ...columns.slice(firstGap)]);
    return fit && { ...fit, logDeterminant: logDeterminant + fit.nuisanceLogDeterminant };
  }

  /** The same likelihood for the series, less its `given` terms, and the regressors, each passed through a linear filter. */
  filtered(filter: (column: Float64Array) => Float64Array, given: Values): GaussianLikelihood {
    const changes = {
      centred: filter(this.withoutTerms(given)),
      regressors: this.regressors.map(filter),
      givenTerms: [],
      gramAt: undefined,
    };
    return Object.assign(Object.create(GaussianLikelihood.prototype), this, changes);
  }

  private withoutTerms(values: Values): Float64Array {
    const response = this.givenTerms.length > 0 ? this.centred.slice() : this.centred;
    for (const [name, column] of this.givenTerms) addScaled(response, (this.offsets[name] ?? 0) - values[name], column);
    return response;
  }

  /** The full log density at `values`, given the regression at the same values of the other parameters. */
  logDensity(values: Values, regression: Regression | undefined): number {
    if (!regression) return -Infinity;
    const { coefficients, factor } = regression;
    let squares = regression.residualSquares;
    for (let j = 0; j < coefficients.length; j++) {
      let excess = 0;
      for (let i = j; i < coefficients.length; i++)
        excess += factor[i][j] * (values[this.regressed[i]] - coefficients[i]);
      squares += excess * excess;
    }
    const variance = this.varianceName ? values[this.varianceName] : 1;
    return -0.5 * (this.count * (LOG_TWO_PI + Math.log(variance)) + regression.logDeterminant + squares / variance);
  }
}

type GramAt = (values: Values) => Gram | undefined;

/** Its tables are large, and are never needed while the filter serves. */
function onDemand(make: () => GramAt | undefined): GramAt {
  let gramAt: GramAt | undefined;
  return (values) => (gramAt ??= make())?.(values);
}

export function unitAutocovariance(model: Model): Autocovariance {
  const name = varianceParameter(model)?.name;
  return atMappedValues(model as Gaussian, (values) => (name ? { ...values, [name]: 1 } : values));
}

/** The model's own whitening of n values, or Durbin–Levinson. */
export function whitenerOf(model: Model, n: number): Whitener {
  if (model.whitener) return model.whitener(n);
  const autocovarianceAt = unitAutocovariance(model);
  return (values, columns) => whitenToeplitz(autocovarianceAt(values, columns[0].length), columns);
}

/** The Gram matrix of the columns at unit variance, from the model's autocovariances. */
export function superfastGram(
  model: Model,
  columns: readonly Float64Array[],
  spikes?: readonly Spike[],
): GramAt | undefined {
  const n = columns[0].length;
  if (n < SHORTEST_SUPERFAST) return undefined;
  const [autocovarianceAt, gramOf] = [unitAutocovariance(model), toeplitzGram(columns, spikes)];
  return (values) => gramOf(autocovarianceAt(values, n));
}
