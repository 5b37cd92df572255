import { referenceTo, Type, type Schema, type TSchema } from '@hurstlab/core';
import { METHOD, SIMULATE, SPEC } from '@hurstlab/harness';
import { READ_OPTIONS } from '@hurstlab/readers';

// The arguments of each function, mostly from the schema of specs. `npm run generate` writes the signatures and the help
// of both clients from them, so an option that is added here reaches Python and R.

/** What a client converts from its own types. Any other argument goes as it is. */
export type Special =
  | 'series'
  | 'frame'
  | 'times'
  | 'rowTimes'
  | 'covariates'
  | 'fit'
  | 'spec'
  | 'data'
  | 'path'
  | 'paths'
  | 'functions'
  | 'overrides'
  | 'progress';

export interface Argument extends Schema {
  readonly special?: Special;
}

export interface Signature {
  readonly summary: string;
  /** Those that may be given by position come first. */
  readonly required: Readonly<Record<string, Argument>>;
  readonly optional: Readonly<Record<string, Argument>>;
}

const described = (schema: TSchema, description: string): Argument => ({ ...(schema as Schema), description });
const special = (kind: Special, description: string): Argument => ({ special: kind, description });

const { seed, level, followUps, forecast, generate } = SPEC.properties;
const { count, length, after } = generate.properties;

const values = special('series', 'Equally spaced values, oldest first, which may have gaps');
const times = special('times', 'A date or a number for each value, where the series has no times of its own');
const frame = special('frame', 'Two or more series on one equally spaced timeline, oldest first');
const rowTimes = special('rowTimes', 'A date or a number for each row, or the name of the column that holds them');
const transform = described(SIMULATE.properties.transform, 'Transforms to apply first, in order');
const plugins = special(
  'paths',
  'JavaScript or TypeScript plugins to load: files, folders or packages. Their code runs',
);
const confidence = described(level, 'The level of every interval');
const SEEDED = { seed, plugins };

const JOINT_ARGUMENTS = {
  transform: described(transform as TSchema, 'Transforms to apply to each series first, in order'),
  times: rowTimes,
  level: confidence,
  ...SEEDED,
};

const METHOD_ARGUMENTS = {
  model: referenceTo('model', { description: 'The model. By default arfima, where the estimator needs one' }),
  estimator: referenceTo('estimator', { description: 'The estimator. By default mcmc' }),
  fixed: METHOD.properties.fixed,
  priors: METHOD.properties.priors,
  transform,
  covariates: special(
    'covariates',
    "The columns that the model's regressors name, with a row for each value and each step ahead",
  ),
  times,
  level: confidence,
};
const FROM_A_FIT = {
  fit: special('fit', 'A fit that was made before, in place of a model and an estimator. Nothing is fitted again'),
  ...METHOD_ARGUMENTS,
  ...SEEDED,
};

export const SIGNATURES: Readonly<Record<string, Signature>> = {
  analyse: {
    summary: 'Does the series have long memory, a trend or a change of memory?',
    required: { values },
    optional: {
      analysis: referenceTo('analysis', {
        description: 'The question to ask. By default memory. A joint one, such as together, takes several series',
      }),
      transform,
      times,
      level: confidence,
      ...SEEDED,
    },
  },
  fit: {
    summary: 'Fit a model, or estimate d with none',
    required: { values },
    optional: {
      ...METHOD_ARGUMENTS,
      covariates: special('covariates', "The columns that the model's regressors name, with a row for each value"),
      followUps: described(followUps, 'What to do with the fitted model, in this order'),
      ...SEEDED,
    },
  },
  forecast: {
    summary: 'Forecast a series, with intervals',
    required: { values, horizon: forecast.properties.horizon },
    optional: FROM_A_FIT,
  },
  generate: {
    summary: 'Draw series like this one, or its possible futures',
    required: { values, count },
    optional: {
      length: described(length, "The length of each. By default the record's"),
      after,
      ...FROM_A_FIT,
      model: referenceTo('model', { description: 'The model. With no estimator either, one is chosen for the record' }),
    },
  },
  residuals: { summary: "A model's standardised one-step errors", required: { values }, optional: FROM_A_FIT },
  test: {
    summary: 'Test a hypothesis, such as a unit root or short memory',
    required: { values, test: referenceTo('test', { description: 'The test' }) },
    optional: { times, ...SEEDED },
  },
  transform: {
    summary: 'Transform a series',
    required: { values, transform: described(transform as TSchema, 'The transforms to apply, in order') },
    optional: { times, ...SEEDED },
  },
  simulate: {
    summary: 'Simulate one series from a model, exactly',
    required: {
      model: referenceTo('model', { description: 'The model' }),
      n: described(SIMULATE.properties.n, 'How many values'),
    },
    optional: {
      parameters: SIMULATE.properties.parameters,
      transform: described(transform as TSchema, 'Transforms to apply to it, in order'),
      ...SEEDED,
    },
  },
  analyseJoint: {
    summary: 'Do these series move together in the long run?',
    required: { values: frame },
    optional: {
      analysis: referenceTo('jointAnalysis', { description: 'The question to ask. By default together' }),
      ...JOINT_ARGUMENTS,
    },
  },
  fitJoint: {
    summary: 'Fit several series together',
    required: { values: frame, estimator: referenceTo('jointEstimator', { description: 'The estimator' }) },
    optional: {
      horizon: described(forecast.properties.horizon, 'Steps to forecast, by an estimator that can'),
      ...JOINT_ARGUMENTS,
    },
  },
  run: {
    summary: 'Run a spec: several methods, a panel, a backtest or a simulation study',
    required: { spec: special('spec', 'The spec, or the path of its YAML file') },
    optional: {
      data: special('data', "A series, or a data frame of several, in place of the spec's data file"),
      estimators: special(
        'functions',
        'Functions of your own, by name. One that the spec does not use becomes a method of that name',
      ),
      set: special('overrides', 'Values of the spec to override, by their dotted paths, such as simulate.n'),
      out: special('path', 'A directory for the results and the report. A run without functions resumes from it'),
      fresh: Type.Boolean({ description: 'Discard the tasks that are stored in out' }),
      jobs: Type.Integer({
        minimum: 1,
        description: 'Threads. By default one a core. The result does not depend on it',
      }),
      executor: referenceTo('executor', { description: "A plugin's executor, in place of the threads" }),
      outsideCode: Type.Boolean({ default: true, description: 'Allow the spec to load plugins and start programs' }),
      progress: special(
        'progress',
        'Whether to show progress, or a function of the tasks done and their total. By default it is shown to a person',
      ),
    },
  },
  readSeries: {
    summary: 'Read series from a file, as its publisher serves it',
    required: { file: special('path', 'Text, a workbook, JSON, Parquet or a zip file') },
    optional: READ_OPTIONS.properties,
  },
};

const ARGUMENTS = new Map(
  Object.entries(SIGNATURES).map(([call, { required, optional }]) => [call, { ...required, ...optional }]),
);

export function argumentsOf(call: string): Readonly<Record<string, Argument>> {
  return ARGUMENTS.get(call) ?? {};
}
