export {
  Type,
  type Static,
  type TBoolean,
  type TInteger,
  type TLiteral,
  type TObject,
  type TOptional,
  type TSchema,
} from '@sinclair/typebox';
export type * from './contracts/analysis.ts';
export type * from './contracts/blocks.ts';
export * from './contracts/charts.ts';
export type * from './contracts/estimator.ts';
export type * from './contracts/executor.ts';
export type * from './contracts/follow-up.ts';
export type * from './contracts/innovations.ts';
export type * from './contracts/joint.ts';
export type * from './contracts/kinds.ts';
export type * from './contracts/model.ts';
export type * from './contracts/notes.ts';
export type * from './contracts/parameter.ts';
export type * from './contracts/prior.ts';
export * from './contracts/reference.ts';
export * from './contracts/role.ts';
export type * from './contracts/series.ts';
export type * from './contracts/summary.ts';
export type * from './contracts/test.ts';
export type * from './contracts/transform.ts';
export * from './errors.ts';
export * from './faults.ts';
export * from './gaps.ts';
export * from './plugins/contribution.ts';
export * from './plugins/plugin.ts';
export * from './plugins/registry.ts';
export * from './schema/blocks.ts';
export * from './schema/describe-schema.ts';
export * from './schema/references.ts';
export type * from './schema/schema.ts';
export * from './schema/validate.ts';
export * from './series.ts';
export * from './time-limit.ts';
export * from './wording.ts';
