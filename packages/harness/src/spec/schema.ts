import { referenceTo, Type, type Static } from '@hurstlab/core';
import { READ_OPTIONS } from '@hurstlab/readers';
import { OptionalKind } from '@sinclair/typebox';
import { LONGEST_SERIES } from './limits.ts';

// The declarations emitted for this file must be able to name it.
export { OptionalKind };

const closed = { additionalProperties: false };

const transforms = Type.Array(referenceTo('transform'), { default: [], description: 'Applied in order' });

export const DATA = Type.Object(
  {
    file: Type.Optional(Type.String({ description: 'Relative to the spec; - is standard input' })),
    values: Type.Optional(
      Type.Union(
        [
          Type.Array(Type.Union([Type.Number(), Type.Null()])),
          Type.Record(Type.String(), Type.Array(Type.Union([Type.Number(), Type.Null(), Type.String()]))),
        ],
        { description: 'In place of file: a list of numbers with null for a gap, or such lists by name' },
      ),
    ),
    ...READ_OPTIONS.properties,
    transformCodes: Type.Optional(
      Type.Boolean({
        description:
          "Apply a FRED-MD file's row of transformation codes first; by default, where no transform is stated",
      }),
    ),
    transform: transforms,
  },
  { ...closed, description: 'A file or some values to analyse' },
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

export const REUSE = Type.Object(
  {
    run: Type.String({ description: "A run's directory, or its result.json; relative to the spec" }),
    method: Type.String({ description: 'The name of a method of that run' }),
    series: Type.Optional(Type.String({ description: 'Whose fit to take, where that run had several series' })),
    draws: Type.Optional(
      Type.Boolean({
        description:
          "Keep a Bayesian fit's draws, so that forecasts and simulations allow for the uncertainty of its parameters",
      }),
    ),
  },
  { ...closed, description: "A stored fit's model, with every parameter fixed at its estimate" },
);

const timeout = Type.Optional(
  Type.Number({ exclusiveMinimum: 0, maximum: 2e6, description: 'Seconds after which a task counts as failed' }),
);

export const JOINT_METHOD = Type.Object({ estimator: referenceTo('jointEstimator'), timeout }, closed);

export const METHOD = Type.Object(
  {
    reuse: Type.Optional(REUSE),
    model: Type.Optional(referenceTo('model')),
    estimator: Type.Optional(referenceTo('estimator')),
    fixed: Type.Record(Type.String(), Type.Number(), { default: {}, description: 'Parameters held at a value' }),
    timeout,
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

const FORECAST = Type.Object(
  { horizon: Type.Integer({ minimum: 1, maximum: 1000, description: 'Steps ahead' }) },
  { ...closed, description: 'Forecast from every fitted model; in a study, score forecasts of held-out values' },
);

const GENERATE = Type.Object(
  {
    count: Type.Integer({ minimum: 1, maximum: 1_000_000, description: 'How many series' }),
    length: Type.Optional(
      Type.Integer({ minimum: 1, maximum: LONGEST_SERIES, description: "Of each; by default the record's" }),
    ),
    after: Type.Optional(
      Type.Boolean({ description: 'Possible futures of the record, and not series in its place (default false)' }),
    ),
    demand: Type.Optional(
      Type.Number({
        exclusiveMinimum: 0,
        maximum: 1,
        description: "What the report's reservoir must supply, as a share of the record's mean (default 0.9)",
      }),
    ),
  },
  {
    ...closed,
    description: 'Draw synthetic series from every fitted model, or from one that is chosen for the record',
  },
);
export type GenerateSpec = Static<typeof GENERATE>;

const ROLLING = Type.Object(
  {
    window: Type.Integer({ minimum: 2, description: 'Values in each window' }),
    step: Type.Integer({
      minimum: 1,
      default: 1,
      description: 'Values from the start of one window to that of the next',
    }),
  },
  { ...closed, description: 'Run every method on each whole window of the series as well' },
);
export type RollingSpec = Static<typeof ROLLING>;

const BACKTEST = Type.Object(
  {
    train: Type.Number({
      exclusiveMinimum: 0,
      default: 0.5,
      description: 'The share of the series, or the number of values, before the first forecast',
    }),
    horizons: Type.Array(Type.Integer({ minimum: 1, maximum: 1000 }), {
      minItems: 1,
      uniqueItems: true,
      default: [1],
      description: 'Steps ahead',
    }),
    baseline: Type.Optional(
      Type.String({ description: 'The method that the others are measured against; by default the first' }),
    ),
    refit: Type.Union([Type.Literal('never'), Type.Integer({ minimum: 1 })], {
      default: 'never',
      description: 'Fit again every so many steps',
    }),
    window: Type.Union([Type.Literal('growing'), Type.Literal('rolling')], {
      default: 'growing',
      description: 'Whether a refit keeps the oldest values',
    }),
    scale: Type.Optional(
      Type.Union([Type.Literal('transformed'), Type.Literal('original')], {
        description: 'Score the forecasts after the transforms (the default), or take them back to before',
      }),
    ),
    loss: Type.Optional(
      Type.Union(
        [Type.Literal('squared'), Type.Literal('absolute'), Type.Literal('percentage'), Type.Literal('qlike')],
        {
          description: 'Of the Diebold–Mariano test, the confidence set and the last sentence (default squared)',
        },
      ),
    ),
  },
  { ...closed, description: 'Compare the methods by forecasts of values that they have not seen' },
);

export type BacktestSpec = Static<typeof BACKTEST>;

/** `simulate` and each method are checked against their own schemas once every `each` in them is expanded. */
export const SPEC = Type.Object(
  {
    version: Type.Literal(1, { default: 1, description: 'Of the spec format' }),
    name: Type.Optional(Type.String({ description: 'A title for the results' })),
    seed: Type.Integer({ default: 1, description: 'All randomness follows from it' }),
    level: Type.Number({ exclusiveMinimum: 0, exclusiveMaximum: 1, default: 0.95, description: 'Of every interval' }),
    plugins: Type.Array(Type.String(), {
      default: [],
      description: 'Files (JavaScript or TypeScript), folders or installed packages. Their code runs',
    }),
    workingDirectory: Type.Optional(
      Type.String({ description: "Where outside programs run; by default the spec's folder" }),
    ),
    data: Type.Optional(DATA),
    simulate: Type.Optional(Type.Unknown()),
    methods: Type.Record(Type.String(), Type.Unknown(), {
      default: {},
      description: 'What to fit, by names of your choice',
    }),
    analysis: Type.Optional(
      referenceTo('analysis', { description: 'Chooses methods and tests for each series, and draws a conclusion' }),
    ),
    rolling: Type.Optional(ROLLING),
    forecast: Type.Optional(FORECAST),
    backtest: Type.Optional(BACKTEST),
    generate: Type.Optional(GENERATE),
    tests: Type.Array(referenceTo('test'), { default: [], description: 'Hypothesis tests' }),
    joint: Type.Optional(
      Type.Record(Type.String(), Type.Unknown(), {
        description: 'What to fit to all the chosen series together, by names of your choice',
      }),
    ),
    jointTests: Type.Optional(
      Type.Array(referenceTo('jointTest'), { description: 'Tests of all the chosen series together' }),
    ),
    followUps: Type.Optional(
      Type.Array(referenceTo('followUp'), { description: 'What to do with every fitted model, in this order' }),
    ),
    cluster: Type.Optional(CLUSTER),
  },
  closed,
);

export type CheckedSpec = Static<typeof SPEC>;
