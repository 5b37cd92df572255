import { splitWords, type Kind } from '@hurstlab/core';
import { flow } from './flow.ts';

export const VENDORED: string = 'vendor/hurstlab';
/** For a starter whose output only a run on data shows. */
export const EXAMPLE_SERIES: string = 'examples/data/nile.csv';

/** A new plugin starts as one of examples/plugins/, under its own name. */
export interface Starter {
  readonly kind: Kind;
  readonly source: string;
  /** The parts of a study that set it beside built-ins: keys of `simulate` beyond the usual, and keys of the spec. */
  study(id: string): { simulate?: object; spec: Readonly<Record<string, unknown>> };
  /** A test of what it is for: the function that it calls, its title, and its lines, which may use `values` unless it `draws` none. */
  example(id: string): { uses: string; title: string; draws?: false; lines: readonly string[] };
}

const ABC = { use: 'abc-smc', simulations: 4000, particles: 200 };
const MLE = { model: 'arfima', estimator: 'mle' };
const LOCAL_WHITTLE = { estimator: 'local-whittle' };

/** A starter whose plugin takes part in a method. */
function estimating(
  method: (id: string) => object,
  rivals: Readonly<Record<string, object>>,
  simulate?: (id: string) => object,
): Pick<Starter, 'study' | 'example'> {
  return {
    study: (id) => ({
      simulate: simulate?.(id),
      spec: { methods: { ...rivals, [id in rivals ? 'mine' : id]: method(id) } },
    }),
    example: (id) => ({
      uses: 'fit',
      title: 'finds d to within four standard deviations',
      lines: [
        `const method = ${flow(method(id), "'")};`,
        'const { estimate, sd = 0 } = (await fit(values, { ...method, plugins })).parameters.d;',
        'assert.ok(Math.abs(estimate - 0.3) < 4 * sd, `d is ${estimate}, with sd ${sd}`);',
      ],
    }),
  };
}

/** A = 2 B + an error of less memory. */
const RELATED = { d: 0.8, dError: 0.2, 'beta[B]': 2 };
const NARROW_BAND = { 'narrow-band': { estimator: 'narrow-band' } };
/** Lines of a test, which make such a pair from its `values`. */
const PAIR = [
  "const B = simulate({ model: 'arfima', parameters: { d: 0 }, n: 1024, seed: 2 });",
  'for (let t = 1; t < B.length; t++) B[t] += B[t - 1];',
  'const A = values.map((error, t) => 2 * B[t] + error);',
];

export const STARTERS: readonly Starter[] = [
  {
    kind: 'estimator',
    source: 'aggregated-variance',
    ...estimating((id) => ({ estimator: id }), { mle: MLE, 'local-whittle': LOCAL_WHITTLE }),
  },
  {
    kind: 'model',
    source: 'fgn',
    ...estimating(
      (id) => ({ model: id, estimator: 'mle' }),
      { arfima: MLE, 'local-whittle': LOCAL_WHITTLE },
      (id) => ({ model: id }),
    ),
  },
  {
    kind: 'summary',
    source: 'variogram',
    ...estimating((id) => ({ model: 'arfima', estimator: { ...ABC, summaries: [id, 'mean-terms'] } }), {
      'default-summaries': { model: 'arfima', estimator: ABC },
      mle: MLE,
    }),
  },
  {
    kind: 'test',
    source: 'variance-ratio',
    study: (id) => ({
      simulate: { parameters: { d: { each: [0, 0.1] } }, replications: 200 },
      spec: { tests: ['ljung-box', 'kpss', id] },
    }),
    example: (id) => ({
      uses: 'test as runTest',
      title: 'rejects long memory',
      lines: [
        `const { pValue } = await runTest(values, '${id}', { plugins });`,
        'assert.ok(pValue < 0.01, `p is ${pValue}`);',
      ],
    }),
  },
  {
    kind: 'transform',
    source: 'winsorise',
    study: (id) => ({
      simulate: { transform: { each: [[], [id]] } },
      spec: { methods: { 'local-whittle': LOCAL_WHITTLE } },
    }),
    example: (id) => ({
      uses: 'transform',
      title: 'pulls an outlier in',
      lines: [
        'values[100] = 1000;',
        `const highest = Math.max(...transform(values, ['${id}'], { plugins }));`,
        'assert.ok(highest < 10, `the highest value is ${highest}`);',
      ],
    }),
  },
  {
    kind: 'analysis',
    source: 'two-tests',
    study: (id) => ({ simulate: { parameters: { d: { each: [0, 0.4, 1] } } }, spec: { analysis: id } }),
    example: (id) => ({
      uses: 'analyse',
      title: 'tells a random walk',
      lines: [
        'for (let t = 1; t < values.length; t++) values[t] += values[t - 1];',
        `const { memory } = await analyse(values, { analysis: '${id}', plugins });`,
        "assert.equal(memory, 'unit-root');",
      ],
    }),
  },
  {
    kind: 'prior',
    source: 'triangular',
    ...estimating((id) => ({ model: 'arfima', estimator: 'mcmc', priors: { d: id } }), {
      uniform: { estimator: 'mcmc' },
    }),
  },
  {
    kind: 'innovations',
    source: 'laplace',
    ...estimating(
      (id) => ({ model: { use: 'arfima', innovations: id }, estimator: { use: 'mcmc-conditional', chains: 2 } }),
      { gaussian: MLE },
      (id) => ({ model: { use: 'arfima', innovations: id } }),
    ),
  },
  {
    kind: 'followUp',
    source: 'cusum',
    study: (id) => ({
      spec: {
        simulate: undefined,
        data: { file: `${VENDORED}/${EXAMPLE_SERIES}` },
        methods: { arfima: MLE, 'white-noise': { model: 'arima', estimator: 'mle' } },
        followUps: [id],
      },
    }),
    example: (id) => ({
      uses: 'fit',
      title: 'adds a sentence, a table and a chart',
      lines: [
        `const { blocks = [] } = await fit(values, { estimator: 'mle', followUps: ['${id}'], plugins });`,
        "assert.deepEqual(blocks.map(({ kind }) => kind), ['text', 'table', 'chart']);",
      ],
    }),
  },
  {
    kind: 'jointEstimator',
    source: 'slope-of-changes',
    study: (id) => ({
      simulate: { model: 'correlated-noise', parameters: RELATED, replications: 100 },
      spec: { joint: { ...NARROW_BAND, [id]: { estimator: id } } },
    }),
    example: (id) => ({
      uses: 'fitJoint',
      title: 'finds the slope to within four standard deviations',
      lines: [
        ...PAIR,
        `const { parameters } = await fitJoint({ A, B }, { estimator: '${id}', plugins });`,
        "const { estimate, sd = 0 } = parameters['beta[B]'];",
        'assert.ok(Math.abs(estimate - 2) < 4 * sd, `the slope is ${estimate}, with sd ${sd}`);',
      ],
    }),
  },
  {
    kind: 'jointTest',
    source: 'unrelated-changes',
    study: (id) => ({
      simulate: {
        model: 'correlated-noise',
        parameters: { d: 0.8, correlation: { each: [0, 0.2] } },
        replications: 200,
      },
      spec: { jointTests: ['variance-ratio-rank', id] },
    }),
    example: (id) => ({
      uses: 'run',
      title: 'rejects correlated series',
      draws: false,
      lines: [
        "const simulate = { model: 'correlated-noise', parameters: { d: 0.8, correlation: 0.5 }, n: 500, replications: 10 };",
        `const { rejections = [] } = await run({ simulate, jointTests: ['${id}'] }, { plugins });`,
        'assert.equal(rejections[0].rate, 1);',
      ],
    }),
  },
  {
    kind: 'jointModel',
    source: 'two-gauges',
    study: (id) => ({
      simulate: { model: id, parameters: { d: { each: [0.6, 1] } } },
      spec: { joint: NARROW_BAND },
    }),
    example: (id) => ({
      uses: 'run',
      title: 'draws series with the slope that it states',
      draws: false,
      lines: [
        `const simulate = { model: '${id}', parameters: { d: 1 }, n: 500, replications: 10 };`,
        "const { study = [] } = await run({ simulate, joint: { slope: { estimator: 'narrow-band' } } }, { plugins });",
        "const { bias = NaN } = study.find(({ parameter }) => parameter === 'beta[B]') ?? {};",
        'assert.ok(Math.abs(bias) < 0.02, `the bias is ${bias}`);',
      ],
    }),
  },
  {
    kind: 'jointAnalysis',
    source: 'tied-pair',
    study: (id) => ({
      simulate: { model: 'correlated-noise', parameters: { ...RELATED, dError: { each: [0.2, 0.8] } } },
      spec: { analysis: id },
    }),
    example: (id) => ({
      uses: 'analyseJoint',
      title: 'finds a relation',
      lines: [
        ...PAIR,
        `const { rank } = await analyseJoint({ A, B }, { analysis: '${id}', plugins });`,
        'assert.equal(rank, 1);',
      ],
    }),
  },
];

/** As `--kind` takes it: joint-test for jointTest. */
export const flagOf = ({ kind }: Starter): string => splitWords(kind, '-');
