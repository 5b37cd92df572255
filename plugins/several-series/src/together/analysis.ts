import {
  defineJointAnalysis,
  Type,
  type Context,
  type Contribution,
  type JointAnswers,
  type JointFit,
  type JointRequest,
  type JointRequests,
  type Warning,
  type JointVerdict,
  type Use,
} from '@hurstlab/core';
import { FITTING_OPTIONS } from '../fcvar/selection.ts';
import { listed, namesOf, requireSize } from '../shared/frames.ts';
import { spuriousCorrelation } from './correlation.ts';
import { exhibitsOf } from './exhibits.ts';
import { firstLook, isPersistent, type FirstLook } from './first-look.ts';
import { candidatesOf, rangeOf, type Candidate } from './relations.ts';
import { withoutSeasons } from './seasons.ts';
import {
  answerSentence,
  lonerSentences,
  seasonSentences,
  memorySentence,
  relationSentence,
  supportSentences,
} from './sentences.ts';
import { secondOpinion, weigh, type Weighed } from './weighing.ts';

const MOST_SERIES = 8;
const LEAST_ROWS = 50;
const ROWS_FOR_EACH = 15;
/** Below this many rows for each series, the tests miss most relations. */
const AMPLE_ROWS = 60;

const varianceRatio = ({ hasTrend }: FirstLook): Use => ({
  use: 'variance-ratio-rank',
  trend: hasTrend ? 'line' : 'mean',
});

const mayBeTied = ({ memories }: FirstLook): boolean => memories.some(isPersistent);

const hasEqualMemory = ({ tests: [test], level }: JointAnswers): boolean | undefined => test && test.pValue > 1 - level;

/** Series of less memory than the rest may be tied among themselves, which the tests of all the series cannot show. */
async function withHiddenRelations(
  context: Context,
  request: JointRequest,
  look: FirstLook,
  weighed: Weighed,
): Promise<Weighed> {
  const loners = weighed.loners.filter((a) => isPersistent(look.memories[a]));
  if (weighed.rank === null || loners.length < 2 || loners.length === look.memories.length) return weighed;
  const frame = { ...request.frame, series: loners.map((a) => request.frame.series[a]) };
  const { pValue } = await context.create('jointTest', varianceRatio(look)).run({ ...request, frame });
  return pValue > 1 - request.level ? weighed : { rank: null, doubt: 'hidden-relation', loners, ties: weighed.ties };
}

interface Finding {
  readonly rank: number | null;
  readonly answer: string;
  readonly relations?: readonly Candidate[];
  readonly remarks?: readonly string[];
}

async function findRelations(
  context: Context,
  answers: JointAnswers,
  look: FirstLook,
  estimator: Use,
): Promise<Finding> {
  const names = namesOf(answers.frame);
  if (!mayBeTied(look))
    return {
      rank: 0,
      answer: `None of ${listed(names)} is clearly persistent, so there is no lasting relation to find. If these are changes, ask about their levels.`,
    };
  const [fit, ratio] = [answers.fits.fcvar, answers.tests[1]];
  if (!fit || !ratio)
    return {
      rank: null,
      answer: `It is unclear how many lasting relations tie ${listed(names)}, since ${fit ? 'the variance ratio test' : 'FCVAR'} failed.`,
    };
  const byFcvar = Number(fit.details?.rank);
  // At full rank β is the identity. Any relations are to be found one rank below.
  const reduced: JointFit =
    byFcvar < names.length
      ? fit
      : await context
          .create('jointEstimator', { ...estimator, rank: byFcvar - 1, lags: fit.details?.lags })
          .fit(answers);
  const candidates = await candidatesOf(context, answers, reduced, look);
  const evidence = {
    memories: look.memories,
    mayBeEqual: hasEqualMemory(answers),
    byFcvar,
    ...secondOpinion(fit.details ?? {}, ratio.details ?? {}, answers.level),
    candidates,
  };
  const weighed = await withHiddenRelations(context, answers, look, weigh(evidence));
  return {
    rank: weighed.rank,
    answer: answerSentence(names, weighed, evidence),
    relations: weighed.ties,
    remarks: [...lonerSentences(names, weighed, evidence), ...supportSentences(weighed, evidence)],
  };
}

async function conclude(context: Context, answers: JointAnswers, estimator: Use): Promise<JointVerdict> {
  const { frame, fits } = answers;
  const look = answers.memo as FirstLook;
  const names = namesOf(frame);
  const equalMemory = hasEqualMemory(answers);
  const { rank, answer, relations = [], remarks = [] } = await findRelations(context, answers, look, estimator);
  const rows = frame.series[0].values.length;
  const isShort = rows < AMPLE_ROWS * names.length && mayBeTied(look) && rank !== names.length - 1;
  return {
    rank,
    d: Object.fromEntries(names.map((name, a) => [name, rangeOf(look.memories[a])])),
    equalMemory,
    relations: rank
      ? relations.map(({ equation, series, coefficients, constant, slope, d }) => ({
          equation,
          series,
          coefficients,
          constant,
          slope,
          d,
        }))
      : [],
    conclusion: [
      answer,
      ...relations.map((relation) => `${rank ? '' : 'By FCVAR alone, '}${relationSentence(relation)}`),
      ...remarks,
      memorySentence(names, look.memories, equalMemory, look.hasTrend),
      ...seasonSentences(look.periods),
      ...(isShort ? [`With ${rows} rows for ${names.length} series, the tests can easily miss a relation.`] : []),
    ],
    warnings: [
      ...spuriousCorrelation(answers, look),
      ...(fits.fcvar?.warnings ?? []).filter(({ code }) => code === 'residual-correlation'),
    ],
    blocks: exhibitsOf(frame, look.memories, relations, rank !== null),
  };
}

function requestsFor(look: FirstLook, estimator: Use): Required<Pick<JointRequests, 'methods' | 'tests'>> {
  return {
    methods: mayBeTied(look) ? { fcvar: { estimator } } : {},
    tests: [{ use: 'equal-memory', estimates: 'separate' }, ...(mayBeTied(look) ? [varianceRatio(look)] : [])],
  };
}

const SEASONAL_FORECAST: Warning = {
  code: 'seasonal-forecast',
  message:
    'The fit that forecasts knows nothing of the season, so its forecasts are poor. Remove the season first, with the transform deseasonalise.',
};

/** What is requested of a run sees the series as they are given, so the adjusted ones are fitted here. */
async function concludeAdjusted(context: Context, given: JointAnswers, estimator: Use): Promise<JointVerdict> {
  const look = given.memo as FirstLook;
  const request = { ...given, frame: withoutSeasons(given.frame, look.periods) };
  const fit = mayBeTied(look) ? await context.create('jointEstimator', estimator).fit(request) : undefined;
  const tests = [];
  for (const test of requestsFor(look, estimator).tests)
    tests.push(await context.create('jointTest', test).run(request));
  const verdict = await conclude(context, { ...request, fits: { fcvar: fit }, tests }, estimator);
  return {
    ...verdict,
    warnings: [...(verdict.warnings ?? []), ...(given.fits.fcvar ? [SEASONAL_FORECAST] : [])],
    blocks: [verdict, fit, ...tests].flatMap((one) => one?.blocks ?? []),
  };
}

export const together: Contribution<'jointAnalysis'> = defineJointAnalysis({
  id: 'together',
  description: 'Do these series move together in the long run? Their memories, and any lasting relations among them',
  citation: 'Johansen and Nielsen (2012); Nielsen (2010); Robinson and Yajima (2002)',
  options: Type.Object({
    trend: Type.Union([Type.Boolean(), Type.Literal('auto')], {
      default: 'auto',
      description: 'Allow each series a straight line; auto does where one drifts further than its memory explains',
    }),
    lags: FITTING_OPTIONS.properties.lags,
  }),
  create({ trend, lags }, context) {
    const estimatorFor = ({ hasTrend }: FirstLook): Use => ({
      use: 'fcvar',
      lags,
      trend: hasTrend,
      freeB: true,
      solveFor: 'auto',
      robust: true,
      responses: 0,
    });
    return {
      check: (frame) =>
        requireSize(frame, 'this analysis', MOST_SERIES, Math.max(LEAST_ROWS, ROWS_FOR_EACH * frame.series.length)),
      async plan(request) {
        const look = await firstLook(context, request, trend);
        const estimator = estimatorFor(look);
        return {
          ...(look.periods.length === 0 && requestsFor(look, estimator)),
          ...(request.horizon && { methods: { fcvar: { estimator } } }),
          memo: look,
        };
      },
      conclude(answers) {
        const look = answers.memo as FirstLook;
        return (look.periods.length > 0 ? concludeAdjusted : conclude)(context, answers, estimatorFor(look));
      },
    };
  },
});
