import type { Context, Model, Values, Whitener } from '@hurstlab/core';

/** Options of `arfima`, which checks them. */
export interface ArimaSettings {
  readonly differences: number;
  readonly [option: string]: unknown;
}

/** ARIMA is ARFIMA with d held at the number of differences. */
export function arimaModel(settings: ArimaSettings, context: Context): Model {
  return withoutMemory(context.create('model', { use: 'arfima', ...settings }), settings.differences);
}

function withoutMemory(model: Model, d: number): Model {
  const { autocovariance, spectrum, whitener, residuals, simulator } = model;
  const held =
    <Rest extends unknown[], Result>(inner: (values: Values, ...rest: Rest) => Result) =>
    (values: Values, ...rest: Rest): Result =>
      inner({ ...values, d }, ...rest);
  const heldWhitener = (inner: Whitener): Whitener =>
    Object.assign(held(inner), {
      inOrder: inner.inOrder && held(inner.inOrder),
      gram: inner.gram && ((...given: Parameters<Required<Whitener>['gram']>) => held(inner.gram!(...given))),
    });
  return {
    parameters: model.parameters.filter(({ name }) => name !== 'd'),
    covariates: model.covariates,
    differences: model.differences,
    differenceLags: model.differenceLags,
    poles: model.poles,
    autocovariance: autocovariance && held(autocovariance),
    spectrum: spectrum && ((frequencies) => held(spectrum(frequencies))),
    whitener: whitener && ((n) => heldWhitener(whitener(n))),
    residuals: residuals && ((n) => held(residuals(n))),
    simulator: simulator && ((n) => held(simulator(n))),
    criterion: model.criterion,
    candidates: model.candidates?.map((candidate) => ({ ...candidate, model: withoutMemory(candidate.model, d) })),
  };
}
