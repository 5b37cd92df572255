export {
  Type,
  type Static,
  type TBoolean,
  type TInteger,
  type TObject,
  type TOptional,
  type TSchema,
} from '@sinclair/typebox';
export type * from './contracts/estimator.ts';
export type * from './contracts/executor.ts';
export type * from './contracts/model.ts';
export type * from './contracts/prior.ts';
export type * from './contracts/series.ts';
export type * from './contracts/summary.ts';
export type * from './contracts/test.ts';
export type * from './contracts/transform.ts';
export * from './errors.ts';
export * from './series.ts';
export * from './inference/cautions.ts';
export * from './inference/design.ts';
export * from './inference/estimates.ts';
export * from './inference/gaussian-likelihood.ts';
export * from './inference/modes.ts';
export * from './inference/parameter-space.ts';
export * from './inference/whittle-likelihood.ts';
export * from './models/check-values.ts';
export * from './models/complete-model.ts';
export * from './models/mean-structure.ts';
export * from './models/parameters.ts';
export * from './plugins/contribution.ts';
export * from './plugins/plugin.ts';
export * from './plugins/registry.ts';
export * from './schema/describe-schema.ts';
export * from './schema/references.ts';
export * from './schema/validate.ts';
export * from './models/orders.ts';
export * from './models/default-priors.ts';
export * from './inference/semiparametric.ts';
export type * from './contracts/innovations.ts';
export * from './models/innovations.ts';
export * from './inference/conditional-likelihood.ts';
export * from './inference/pooling.ts';
export * from './inference/summary-input.ts';
export * from './models/jumps.ts';
export type * from './contracts/notes.ts';
export * from './forecast/forecaster.ts';
export * from './forecast/window-forecasts.ts';
