import { referenceTo, Type, type Reference, type Static } from '@hurstlab/core';

const closed = { additionalProperties: false };
const LONGEST_SERIES = 50_000_000;

const transforms = Type.Array(referenceTo('transform'), { default: [], description: 'Applied in order' });
const column = Type.Union([Type.String(), Type.Integer({ minimum: 1 })]);
const time = [Type.String(), Type.Number()];

export const DATA = Type.Object(
  {
    file: Type.String({ description: 'Relative to the spec' }),
    column: Type.Optional(
      Type.Union([...column.anyOf, Type.Array(column, { minItems: 1 })], {
        description: 'A name, a position from 1, a list of them, or all',
      }),
    ),
    from: Type.Optional(Type.Union(time, { description: 'The first time to keep; in an undated file, the first row' })),
    to: Type.Optional(Type.Union(time, { description: 'The last time to keep; in an undated file, the last row' })),
    transform: transforms,
  },
  { ...closed, description: 'A file to analyse' },
);

export const SIMULATE = Type.Object(
  {
    model: referenceTo('model'),
    parameters: Type.Record(Type.String(), Type.Number(), {
      default: {},
      description: 'True values; mean is 0 and sigma2 is 1 unless given',
    }),
    n: Type.Integer({ minimum: 1, maximum: LONGEST_SERIES, description: 'Length of each series' }),
    replications: Type.Integer({
      minimum: 1,
      maximum: 100_000_000,
      default: 1,
      description: 'Series for each scenario',
    }),
    transform: transforms,
  },
  { ...closed, description: 'A simulation study' },
);

/** As a method's model in a study: whichever model each scenario simulates. */
export const SIMULATED = 'simulated';

export const METHOD = Type.Object(
  {
    model: Type.Optional(referenceTo('model')),
    estimator: Type.Optional(referenceTo('estimator')),
    fixed: Type.Record(Type.String(), Type.Number(), { default: {}, description: 'Parameters held at a value' }),
    priors: Type.Record(Type.String(), referenceTo('prior'), { default: {}, description: 'Priors by parameter' }),
  },
  closed,
);

const CLUSTER = Type.Object(
  {
    method: Type.String({ description: 'The name of the method whose estimates are grouped' }),
    parameter: Type.String({ description: 'The parameter to group by' }),
    k: Type.Optional(
      Type.Integer({
        minimum: 2,
        description: 'The number of clusters; by default the best mean silhouette from 2 to 10',
      }),
    ),
  },
  { ...closed, description: 'Group the series of a panel by k-means' },
);

export type ClusterSpec = Static<typeof CLUSTER>;

/** `simulate` and each method are checked against their own schemas once every `each` in them is expanded. */
export const SPEC = Type.Object(
  {
    version: Type.Literal(1, { default: 1, description: 'Of the spec format' }),
    name: Type.Optional(Type.String({ description: 'A title for the results' })),
    seed: Type.Integer({ default: 1, description: 'All randomness follows from it' }),
    level: Type.Number({ exclusiveMinimum: 0, exclusiveMaximum: 1, default: 0.95, description: 'Of every interval' }),
    data: Type.Optional(DATA),
    simulate: Type.Optional(Type.Unknown()),
    methods: Type.Record(Type.String(), Type.Unknown(), {
      default: {},
      description: 'What to fit, by names of your choice',
    }),
    tests: Type.Array(referenceTo('test'), { default: [], description: 'Hypothesis tests' }),
    cluster: Type.Optional(CLUSTER),
  },
  closed,
);

export type CheckedSpec = Static<typeof SPEC>;

/** A method as a program writes it. */
export interface MethodSpec {
  readonly model?: Reference;
  readonly estimator?: Reference;
  readonly fixed?: Readonly<Record<string, number>>;
  readonly priors?: Readonly<Record<string, Reference>>;
}
