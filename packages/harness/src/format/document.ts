import { BLOCK, PLOT, Type, type Fix, type Role, type Roles, type Static, type Use } from '@hurstlab/core';
import { JOINT_VERDICT_FIELDS, VERDICT_FIELDS } from './verdict-schema.ts';

// The one source of result.json's types and of its JSON Schema. Later formats may add fields.

export const FORMAT_VERSION = 1;

const number = Type.Number();
const count = Type.Integer({ minimum: 0 });
const text = Type.String();
const maybe = Type.Optional(number);

const scenario = Type.Record(text, Type.Unknown(), {
  description: 'The value that each `each` took, by its path in the spec',
});
const options = Type.Optional(
  Type.Record(text, Type.Unknown(), { description: 'Those that differ from their defaults' }),
);
const details = Type.Optional(Type.Record(text, Type.Union([number, text, Type.Boolean()])));
const status = Type.Union([Type.Literal('ok'), Type.Literal('failed')]);
const FIX = Type.Unsafe<Fix>(
  Type.Object(
    { path: Type.Array(Type.Union([text, count])), value: Type.Unknown() },
    { description: 'A value to put at a path of the spec' },
  ),
);
const fixes = Type.Optional(Type.Array(FIX, { description: 'Any one of them may help, and each can be used' }));
const warnings = Type.Array(Type.Object({ code: text, message: text, fixes }));
const blocks = Type.Optional(Type.Array(BLOCK, { description: 'Text, tables and charts of its own' }));

const ESTIMATE = Type.Object({
  estimate: number,
  sd: maybe,
  lower: maybe,
  upper: maybe,
  rhat: maybe,
  essBulk: maybe,
  essTail: maybe,
  fixed: Type.Optional(Type.Boolean()),
});

const predicted = { mean: number, sd: maybe, lower: number, upper: number };

const FORECAST_STEP = Type.Object({
  step: count,
  time: Type.Optional(text),
  ...predicted,
  median: Type.Optional(Type.Number({ description: 'Absent from the results of releases up to 0.2.0' })),
  variance: Type.Optional(Type.Number({ description: "Of this step's shock, from a model that forecasts volatility" })),
  original: Type.Optional(
    Type.Object(
      { ...predicted, mean: maybe, median: number },
      { description: 'Before the transforms. Heavy tails under a log have no mean or sd' },
    ),
  ),
});

const ROLE = Type.Unsafe<Role>(Type.Object({ kind: text }, { description: 'What the parameter means' }));

const DIAGNOSTIC = Type.Object({
  test: text,
  looksFor: text,
  statistic: number,
  pValue: number,
  lags: Type.Optional(count),
  degreesOfFreedom: count,
});

const FIT = Type.Object({
  series: text,
  method: text,
  scenario,
  status,
  error: Type.Optional(text),
  transform: Type.Optional(
    Type.Array(Type.Unsafe<Use>(Type.Object({ use: text })), {
      description: "Where an analysis added transforms for this fit alone: all that it was made after, the run's first",
    }),
  ),
  model: Type.Optional(
    Type.Unsafe<Use>(
      Type.Object(
        { use: text },
        { description: 'As fitted, with the orders, periods and differences that were chosen' },
      ),
    ),
  ),
  parameters: Type.Record(text, ESTIMATE),
  roles: Type.Optional(Type.Unsafe<Roles>(Type.Record(text, ROLE))),
  logLikelihood: maybe,
  criteria: Type.Optional(Type.Record(text, number)),
  likelihoodOf: Type.Optional(
    Type.String({
      description: 'The values that the likelihood is a density of. Criteria compare only where this is the same',
    }),
  ),
  evidenceBasis: Type.Optional(Type.String({ description: 'Log evidences compare only where this is the same' })),
  probabilities: Type.Optional(Type.Record(text, number)),
  order: Type.Optional(Type.Record(text, number)),
  orders: Type.Optional(Type.Array(Type.Record(text, number))),
  forecast: Type.Optional(Type.Array(FORECAST_STEP)),
  diagnostics: Type.Optional(Type.Array(DIAGNOSTIC, { description: 'Tests of its standardised one-step errors' })),
  priors: Type.Optional(Type.Record(text, text)),
  plots: Type.Optional(Type.Array(PLOT)),
  details,
  warnings,
  blocks,
});

const ROLLING_ROW = Type.Object({
  series: text,
  method: text,
  scenario,
  fromRow: count,
  toRow: count,
  time: Type.Optional(Type.String({ description: 'Of the last row' })),
  status,
  error: Type.Optional(text),
  parameters: Type.Record(text, ESTIMATE),
  warnings,
});

const ROLLING_SUMMARY = Type.Object({
  series: text,
  method: text,
  scenario,
  parameter: text,
  window: count,
  step: count,
  windows: count,
  failures: count,
  leftOut: Type.Optional(Type.Integer({ description: 'Further windows, which were too nearly empty to fit' })),
  mean: number,
  least: number,
  greatest: number,
  ifConstant: Type.Optional(
    Type.Object(
      {
        lower: number,
        upper: number,
        outside: Type.Integer({ description: 'Windows whose estimate lies beyond it' }),
        pValue: Type.Optional(
          Type.Number({ description: 'The probability that the path of a constant parameter strays as far' }),
        ),
      },
      {
        description:
          "The band that would hold every window's estimate, with probability level, were the parameter constant",
      },
    ),
  ),
});

const BAYES_FACTOR = Type.Object({
  series: text,
  method: text,
  scenario,
  against: text,
  againstScenario: scenario,
  logBayesFactor: number,
  mcse: number,
});

const TEST = Type.Object({
  series: text,
  test: text,
  options,
  null: text,
  status,
  error: Type.Optional(text),
  statistic: maybe,
  pValue: maybe,
  details,
  warnings,
  blocks,
});

const VERDICT = Type.Object({
  series: text,
  status,
  error: Type.Optional(text),
  ...VERDICT_FIELDS.properties,
  next: Type.Optional(
    Type.Object({ purpose: text, fix: FIX }, { description: "What the conclusion's last sentence advises" }),
  ),
  warnings: Type.Optional(warnings),
  blocks,
});

const together = Type.Array(text, { description: 'In the order in which they were chosen' });

const JOINT_FIT = Type.Object({
  series: together,
  ...Type.Pick(FIT, ['method', 'scenario', 'status', 'error', 'parameters', 'logLikelihood', 'criteria', 'order'])
    .properties,
  forecast: Type.Optional(
    Type.Array(Type.Object({ series: text, step: count, time: Type.Optional(text), ...predicted })),
  ),
  details,
  warnings,
  blocks,
});

const JOINT_TEST = Type.Object({ ...TEST.properties, series: together });

const JOINT_VERDICT = Type.Object({
  series: together,
  status,
  error: Type.Optional(text),
  ...JOINT_VERDICT_FIELDS.properties,
  warnings,
  blocks,
});

const VERDICT_RATE = Type.Object({ scenario, memory: text, rate: number, rateMcse: number });

const STUDY_ROW = Type.Object({
  scenario,
  method: text,
  parameter: text,
  truth: maybe,
  replications: Type.Integer({ minimum: 0, description: 'Series on which the method was run' }),
  failures: count,
  estimates: Type.Optional(
    Type.Integer({ description: 'Fits that had this parameter, where not all that succeeded did' }),
  ),
  intervals: Type.Optional(
    Type.Integer({ description: 'Estimates that had an interval, where some did and some did not' }),
  ),
  mean: number,
  meanMcse: maybe,
  bias: maybe,
  biasMcse: maybe,
  rmse: maybe,
  rmseMcse: maybe,
  meanSd: maybe,
  meanLower: maybe,
  meanUpper: maybe,
  coverage: maybe,
  coverageMcse: maybe,
});

const contrast = {
  difference: Type.Number({
    description: "The method's mean squared error less the other's, on the series that both fitted",
  }),
  mcse: number,
  pValue: Type.Number({ description: "Of Student's paired two-sided test" }),
  pairs: count,
};

const PAIRED = Type.Object({
  scenario,
  method: text,
  baseline: text,
  baselineScenario: Type.Optional(scenario),
  parameter: text,
  ...contrast,
});

const LEADER = Type.Object({
  scenario,
  parameter: text,
  method: Type.String({ description: 'Has the least RMSE' }),
  rival: Type.String({ description: 'The method over which its lead is least sure' }),
  rivalScenario: Type.Optional(scenario),
  ...contrast,
  isClear: Type.Boolean({ description: 'It beats every other method by more than Monte Carlo error, at the level' }),
});

const REJECTION = Type.Object({
  scenario,
  test: text,
  options,
  null: text,
  replications: count,
  failures: count,
  rate: number,
  rateMcse: number,
});

const SELECTION = Type.Object({ scenario, method: text, order: Type.Record(text, number), share: number });

const PROBLEM = Type.Object({
  scenario,
  method: Type.Optional(text),
  test: Type.Optional(text),
  analysis: Type.Optional(text),
  code: Type.String({ description: "A warning's code, or `failed`" }),
  count,
  replications: count,
  message: Type.String({ description: 'From the first replication that had it' }),
  fixes,
});

const CLUSTERING = Type.Object({
  method: text,
  scenario,
  parameter: text,
  status,
  error: Type.Optional(text),
  k: Type.Optional(count),
  silhouette: Type.Optional(Type.Number({ description: 'The mean over the series' })),
  candidates: Type.Optional(
    Type.Array(Type.Object({ k: count, silhouette: number }), { description: 'Where k was chosen' }),
  ),
  groups: Type.Array(
    Type.Object({
      cluster: count,
      centre: number,
      members: Type.Array(Type.Object({ series: text, estimate: number, silhouette: maybe })),
    }),
    { description: 'Numbered from 1 by increasing centre' },
  ),
  warnings,
});

const BACKTEST_ROW = Type.Object({
  series: Type.Optional(text),
  method: text,
  scenario,
  horizon: count,
  replications: Type.Optional(Type.Integer({ description: 'In a study, where the measures are means over them' })),
  failures: Type.Optional(count),
  forecasts: Type.Optional(count),
  msfe: maybe,
  mae: maybe,
  mape: Type.Optional(Type.Number({ description: 'Per cent' })),
  relativeMsfe: maybe,
  relativeMsfeMcse: maybe,
  coverage: maybe,
  crps: maybe,
  dm: Type.Optional(Type.Object({ statistic: number, pValue: number })),
  cw: Type.Optional(
    Type.Object(
      { statistic: number, pValue: number },
      { description: "Clark and West's one-sided test, for a method whose model nests the baseline's" },
    ),
  ),
  mcs: Type.Optional(
    Type.Object(
      { pValue: number, included: Type.Boolean() },
      { description: "The model confidence set at the run's level, among the methods at this horizon" },
    ),
  ),
  mcsShare: Type.Optional(Type.Number({ description: 'In a study: how often it was in the model confidence set' })),
  qlike: Type.Optional(Type.Number({ description: 'The mean of a/f − log(a/f) − 1, where that is the loss' })),
  loss: Type.Optional(Type.String({ description: 'Of the tests and the confidence set, where the spec states one' })),
  scale: Type.Optional(Type.String({ description: 'Of the errors, where the spec states one' })),
  warnings: Type.Optional(Type.Array(text, { description: 'Codes that its fits warned of' })),
  error: Type.Optional(text),
});

const WINS = Type.Object({
  method: text,
  scenario,
  horizon: count,
  series: count,
  failures: count,
  best: Type.Integer({ description: 'Series on which no method had a lower MSFE' }),
  wins: Type.Integer({ description: 'Series on which it beat the baseline' }),
  significantWins: count,
  significantLosses: count,
});

const FORECAST_SCORE = Type.Object({
  scenario,
  method: text,
  horizon: count,
  forecasts: count,
  rmse: number,
  rmseMcse: maybe,
  meanSd: maybe,
  coverage: number,
  coverageMcse: maybe,
  crps: number,
});

export const RESULT = Type.Object({
  formatVersion: Type.Literal(FORMAT_VERSION),
  name: Type.Optional(text),
  level: number,
  provenance: Type.Object({
    hurstlab: text,
    plugins: Type.Array(Type.Object({ name: text, version: text, hash: Type.Optional(text) })),
    seed: Type.Integer(),
    dataHash: Type.Optional(Type.String({ description: 'SHA-256 of the series as analysed' })),
  }),
  conclusion: Type.Optional(
    Type.Array(text, { description: 'What the analysis makes of the series, in plain sentences' }),
  ),
  blocks: Type.Optional(Type.Array(BLOCK, { description: 'What the analysis shows of a panel as a whole' })),
  notes: Type.Optional(Type.Array(text, { description: 'How the data were read and the spec was understood' })),
  warnings: Type.Optional(
    Type.Array(warnings.items, { description: 'Of the spec itself, and of how the data were read' }),
  ),
  series: Type.Optional(Type.Array(Type.Object({ name: text, n: count, missing: count }))),
  verdicts: Type.Optional(Type.Array(VERDICT)),
  fits: Type.Optional(Type.Array(FIT)),
  rolling: Type.Optional(Type.Array(ROLLING_ROW)),
  rollingSummaries: Type.Optional(Type.Array(ROLLING_SUMMARY)),
  bayesFactors: Type.Optional(Type.Array(BAYES_FACTOR)),
  tests: Type.Optional(Type.Array(TEST)),
  jointVerdicts: Type.Optional(Type.Array(JOINT_VERDICT)),
  jointFits: Type.Optional(Type.Array(JOINT_FIT)),
  jointTests: Type.Optional(Type.Array(JOINT_TEST)),
  clusters: Type.Optional(Type.Array(CLUSTERING)),
  backtest: Type.Optional(Type.Array(BACKTEST_ROW)),
  wins: Type.Optional(Type.Array(WINS)),
  forecastScores: Type.Optional(Type.Array(FORECAST_SCORE)),
  study: Type.Optional(Type.Array(STUDY_ROW)),
  paired: Type.Optional(Type.Array(PAIRED)),
  leaders: Type.Optional(Type.Array(LEADER)),
  verdictRates: Type.Optional(Type.Array(VERDICT_RATE)),
  rejections: Type.Optional(Type.Array(REJECTION)),
  selections: Type.Optional(Type.Array(SELECTION)),
  problems: Type.Optional(Type.Array(PROBLEM)),
});

export type Result = Static<typeof RESULT>;
export type FitResult = Static<typeof FIT>;
export type RollingRow = Static<typeof ROLLING_ROW>;
export type RollingSummary = Static<typeof ROLLING_SUMMARY>;
export type Paired = Static<typeof PAIRED>;
export type Leader = Static<typeof LEADER>;
export type BayesFactor = Static<typeof BAYES_FACTOR>;
export type BacktestRow = Static<typeof BACKTEST_ROW>;
export type Wins = Static<typeof WINS>;
export type ForecastScoreRow = Static<typeof FORECAST_SCORE>;
export type TestResult = Static<typeof TEST>;
export type VerdictResult = Static<typeof VERDICT>;
export type JointFitResult = Static<typeof JOINT_FIT>;
export type JointTestResult = Static<typeof JOINT_TEST>;
export type JointVerdictResult = Static<typeof JOINT_VERDICT>;
export type VerdictRate = Static<typeof VERDICT_RATE>;
export type Clustering = Static<typeof CLUSTERING>;
export type StudyRow = Static<typeof STUDY_ROW>;
export type Rejection = Static<typeof REJECTION>;
export type Selection = Static<typeof SELECTION>;
export type Problem = Static<typeof PROBLEM>;

export type Sections = Omit<Result, 'formatVersion' | 'name' | 'level' | 'provenance'>;

export function toJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
