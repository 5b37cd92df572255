import type { Static, TObject } from '@sinclair/typebox';
import type { Container } from 'inversify';
import type { Contracts, Kind } from '../contracts/kinds.ts';
import type { Reference, Use } from '../contracts/reference.ts';
import { splitWords } from '../wording.ts';

/** Where each kind is bound. `Symbol.for`, so that a plugin with its own copy of hurstlab binds the same tokens. */
export const TOKENS: Readonly<Record<Kind, symbol>> = {
  model: Symbol.for('hurstlab.model'),
  estimator: Symbol.for('hurstlab.estimator'),
  summary: Symbol.for('hurstlab.summary'),
  test: Symbol.for('hurstlab.test'),
  transform: Symbol.for('hurstlab.transform'),
  prior: Symbol.for('hurstlab.prior'),
  innovations: Symbol.for('hurstlab.innovations'),
  executor: Symbol.for('hurstlab.executor'),
  analysis: Symbol.for('hurstlab.analysis'),
  followUp: Symbol.for('hurstlab.followUp'),
  jointModel: Symbol.for('hurstlab.jointModel'),
  jointEstimator: Symbol.for('hurstlab.jointEstimator'),
  jointTest: Symbol.for('hurstlab.jointTest'),
  jointAnalysis: Symbol.for('hurstlab.jointAnalysis'),
};

export const KINDS: readonly Kind[] = Object.keys(TOKENS) as Kind[];

export const PLURALS: Readonly<Record<Kind, string>> = {
  model: 'models',
  estimator: 'estimators',
  summary: 'summaries',
  test: 'tests',
  transform: 'transforms',
  prior: 'priors',
  innovations: 'innovations',
  executor: 'executors',
  analysis: 'analyses',
  followUp: 'followUps',
  jointModel: 'jointModels',
  jointEstimator: 'jointEstimators',
  jointTest: 'jointTests',
  jointAnalysis: 'jointAnalyses',
};

/** "joint tests", "follow-ups". */
export function pluralInWords(kind: Kind): string {
  return splitWords(PLURALS[kind], kind === 'followUp' ? '-' : ' ');
}

/** What does each kind's job for several series at once. */
export const JOINT_KINDS = {
  model: 'jointModel',
  estimator: 'jointEstimator',
  test: 'jointTest',
  analysis: 'jointAnalysis',
} as const;

/** What a factory can ask for. */
export interface Context {
  /** Another contribution. Where a plugin has taken a built-in's id, `hurstlab:ID` still names the built-in. */
  create<K extends Kind>(kind: K, reference: Reference): Contracts[K];
  /** A reference without the options that equal their defaults. */
  abbreviate(kind: Kind, reference: Reference): Use;
  /** Where relative paths in options start: the spec's folder. */
  readonly directory: string;
  /** Holds whatever services plugins have bound. */
  readonly container: Container;
}

export interface Definition<K extends Kind, Options extends TObject> {
  /** Kebab-case, and unique within its kind. */
  readonly id: string;
  /** One line. */
  readonly description: string;
  readonly citation?: string;
  /** It runs programs that its options name, so `--no-outside-code` refuses it. */
  readonly runsOutsideCode?: boolean;
  /** The one source of the options' type, validation, defaults, editor schema and help. */
  readonly options?: Options;
  /** Receives valid options with their defaults. Throws an InputError for a combination that makes no sense. */
  create(options: Static<Options>, context: Context): Contracts[K];
}

export interface Contribution<K extends Kind = Kind> extends Definition<K, TObject> {
  readonly kind: K;
}

export type Definer<K extends Kind> = <Options extends TObject>(definition: Definition<K, Options>) => Contribution<K>;

function definer<K extends Kind>(kind: K): Definer<K> {
  return (definition) => ({ ...definition, kind });
}

export const defineModel: Definer<'model'> = definer('model');
export const defineEstimator: Definer<'estimator'> = definer('estimator');
export const defineSummary: Definer<'summary'> = definer('summary');
export const defineTest: Definer<'test'> = definer('test');
export const defineTransform: Definer<'transform'> = definer('transform');
export const definePrior: Definer<'prior'> = definer('prior');
export const defineInnovations: Definer<'innovations'> = definer('innovations');
export const defineExecutor: Definer<'executor'> = definer('executor');
export const defineAnalysis: Definer<'analysis'> = definer('analysis');
export const defineFollowUp: Definer<'followUp'> = definer('followUp');
export const defineJointModel: Definer<'jointModel'> = definer('jointModel');
export const defineJointEstimator: Definer<'jointEstimator'> = definer('jointEstimator');
export const defineJointTest: Definer<'jointTest'> = definer('jointTest');
export const defineJointAnalysis: Definer<'jointAnalysis'> = definer('jointAnalysis');
