import type { BuiltInOptions } from './built-in-options.ts';

// Types by which an editor completes the built-ins' ids and options, while any other id stays allowed.

type Named = keyof BuiltInOptions;

/** Any text, written so that the ids beside it in a union are still offered. */
type OtherId = string & Record<never, never>;

type BuiltInUse<K extends Named> = {
  [Id in keyof BuiltInOptions[K]]: { readonly use: Id } & BuiltInOptions[K][Id];
}[keyof BuiltInOptions[K]];

/** A contribution of one kind: its id, or `{ use: id, …options }`. */
export type Choice<K extends Named> =
  keyof BuiltInOptions[K] | OtherId | BuiltInUse<K> | { readonly use: OtherId; readonly [option: string]: unknown };

/** Makes each key that a built-in lacks a type error, which names the built-in. */
export type Spelt<K extends Named, Given> = Given extends readonly unknown[]
  ? { readonly [Index in keyof Given]: Spelt<K, Given[Index]> }
  : Given extends { readonly use: infer Id extends keyof BuiltInOptions[K] & string }
    ? {
        readonly [Key in keyof Given]: Key extends 'use' | keyof BuiltInOptions[K][Id]
          ? unknown
          : string extends Key
            ? unknown
            : `not an option of ${Id}`;
      }
    : unknown;

/** The same for a function's options. A plugin may take a built-in's id, so with `plugins` the ids are not checked. */
export type Checked<Given, Known> = {
  readonly [Key in keyof Given]: Key extends keyof Known
    ? Key extends Named
      ? 'plugins' extends keyof Given
        ? unknown
        : Spelt<Key, Given[Key]>
      : unknown
    : 'not a known option';
};

interface JointKinds {
  estimator: 'jointEstimator';
  analysis: 'jointAnalysis';
  transform: 'transform';
}

/** The same where `estimator` and `analysis` name joint contributions. */
export type CheckedJoint<Given, Known> = {
  readonly [Key in keyof Given]: Key extends keyof Known
    ? Key extends keyof JointKinds
      ? 'plugins' extends keyof Given
        ? unknown
        : Spelt<JointKinds[Key], Given[Key]>
      : unknown
    : 'not a known option';
};
