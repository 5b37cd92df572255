import { InputError, placeOf, type Fit, type Model, type Series } from '@hurstlab/core';
import { unexplainedCount } from './enough-data.ts';

/** The series on the scale that the model describes. */
export function rescaled(model: Model | undefined, series: Series): Series {
  const scale = model?.rescaling?.(series.values.length);
  if (!scale) return series;
  const values = series.values.map((value, t) => {
    const image = scale.apply(value, t);
    if (Number.isNaN(value) || Number.isFinite(image + scale.logSlope(value, t))) return image;
    throw new InputError(
      `the model's scale cannot take the ${value} of "${series.name}" at ${placeOf(series, t)}. Give the scale an offset that makes every value positive, or remove it.`,
    );
  });
  return { ...series, values };
}

/** Takes values that a model has drawn back to the series' own scale. */
export function unscaled(model: Model, values: Float64Array): Float64Array {
  const scale = model.rescaling?.(values.length);
  return scale ? values.map((value, t) => scale.invert(value, t)) : values;
}

const DEVIANCES = ['aic', 'bic', 'dic'];

/** A fit to the rescaled series, with its densities made those of the series itself, so that they compare across scales. */
export function withJacobian(fit: Fit, model: Model, { values }: Series): Fit {
  const scale = model.rescaling?.(values.length);
  if (!scale) return fit;
  const first = unexplainedCount(model);
  const gain = values.reduce((sum, value, t) => sum + (t < first ? 0 : scale.logSlope(value, t) || 0), 0);
  const moved = <Row extends object>(row: Row): Row => {
    const changeOf = (key: string): number =>
      key === 'logLikelihood' ? gain : DEVIANCES.includes(key) ? -2 * gain : 0;
    const changed = Object.entries(row).filter(([key, value]) => changeOf(key) !== 0 && value !== undefined);
    return { ...row, ...Object.fromEntries(changed.map(([key, value]) => [key, value + changeOf(key)])) };
  };
  const { criteria, orders, evidence } = fit;
  return {
    ...moved(fit),
    ...(criteria && { criteria: moved(criteria) }),
    ...(orders && { orders: orders.map(moved) }),
    ...(evidence && { evidence: { ...evidence, log: evidence.log + gain } }),
  };
}
