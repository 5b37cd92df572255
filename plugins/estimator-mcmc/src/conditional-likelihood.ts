import { InputError, type Model, type Values } from '@hurstlab/core';
import { filterParameters, GAUSSIAN, varianceParameter, type Design } from '@hurstlab/inference';
import { addScaled, mean, memoise } from '@hurstlab/numerics';

/**
 * The density of a linear model's shocks, recovered by its AR(∞) filter cut at n lags, with the presample at the sample
 * mean (Graves et al., 2015). It takes any innovations that have a density.
 */
export class ConditionalLikelihood {
  private readonly varianceName: string | undefined;
  private readonly filterNames: readonly string[];
  /** The filtered response, then the filtered terms of the mean; kept, since most updates leave the filter alone. */
  private readonly filteredBy: (key: string) => Float64Array[];
  private readonly shocks: Float64Array;

  constructor(
    private readonly model: Model,
    private readonly design: Design,
  ) {
    const n = design.response.length;
    const residuals = model.residuals?.(n);
    if (!residuals) throw new InputError('the conditional likelihood needs a model with a residual filter.');
    this.varianceName = varianceParameter(model)?.name;
    this.filterNames = filterParameters(model).map(({ name }) => name);
    this.shocks = new Float64Array(n);
    const ones = new Float64Array(n).fill(1);
    const parts = [design.response, ...design.columns.values()].map((column) => {
      const level = mean(column);
      return {
        level,
        rest: column.every((value) => value === column[0]) ? undefined : column.map((value) => value - level),
      };
    });
    // The key is the filter's values, joined: a number survives being written and read to the last digit.
    this.filteredBy = memoise((key: string) => {
      const numbers = key.split(',').map(Number);
      const values = Object.fromEntries(this.filterNames.map((name, i) => [name, numbers[i]]));
      const weightSum = residuals(values, ones)[n - 1];
      return parts.map(({ level, rest }) => {
        const filtered = rest ? residuals(values, rest) : new Float64Array(n);
        for (let t = 0; t < n; t++) filtered[t] += level * weightSum;
        return filtered;
      });
    }, 4);
  }

  /** The terms of the mean as the shocks see them, in the model's order. */
  filteredTerms(values: Values): Float64Array[] {
    return this.filtered(values).slice(1);
  }

  logDensity(values: Values): number {
    const { shocks } = this;
    const [response, ...terms] = this.filtered(values);
    shocks.set(response);
    [...this.design.columns.keys()].forEach((name, k) => addScaled(shocks, -values[name], terms[k]));
    for (let t = 0, inverse = 1 / this.scale(values); t < shocks.length; t++) shocks[t] *= inverse;
    return this.logDensityOf(values, shocks);
  }

  /** Of the innovations. */
  scale(values: Values): number {
    return this.varianceName ? Math.sqrt(values[this.varianceName]) : 1;
  }

  /** The log density of the series that has these shocks, which are in units of the scale. */
  logDensityOf(values: Values, shocks: Float64Array): number {
    const scale = this.scale(values);
    return ((this.model.innovations ?? GAUSSIAN).logDensity?.(values, shocks) ?? NaN) - shocks.length * Math.log(scale);
  }

  private filtered(values: Values): Float64Array[] {
    return this.filteredBy(this.filterNames.map((name) => values[name]).join());
  }
}
