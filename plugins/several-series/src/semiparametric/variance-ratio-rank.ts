import { defineJointTest, fixed, InputError, Type, type Contribution, type Warning } from '@hurstlab/core';
import { chiSquareSurvival, cholesky, countBelow, mean, quantileOfSorted, sum } from '@hurstlab/numerics';
import { gramOf, relativeEigen } from '../shared/algebra.ts';
import { columnsOf, namesOf, requireSize, rowCount } from '../shared/frames.ts';
import { separateMemories, type Memory } from '../shared/memories.ts';
import { remainingPhi } from './noise.ts';
import { DRAWS, nullDraws } from './variance-ratio-null.ts';
import { treatment, type Treatment } from './variance-ratio.ts';

const ID = 'variance-ratio-rank';
const MOST_SERIES = 20;
const CUMULATE_BELOW = 0.55;
/** From here on the critical values change slowly with d. */
const STEADY_FROM = 0.75;
const [LOWEST_D, HIGHEST_D] = [-0.4, 2];
const LOWEST_PHI = -0.75;
/** The p-value below which memories are clearly unequal. */
const CLEARLY = 0.01;
/** A series that keeps less than this share of its squares, given those before it, is a combination of them. */
const COLLINEAR = 1e-13;

/** Λ(r) for r = 0…p − 1: the sum of the p − r smallest eigenvalues. */
export function rankStatistics(columns: readonly Float64Array[], how: Treatment): number[] {
  const treat = treatment(how);
  const [z, y] = [columns.map((values) => values.slice()), columns.map(() => new Float64Array(how.n))];
  z.forEach((values, a) => treat(values, y[a]));
  const gram = gramOf(y);
  const lower = cholesky(gram);
  if (!lower?.every((row, a) => row[a] ** 2 > COLLINEAR * gram[a][a]))
    throw new InputError(
      'one series is a combination of the others once their trends are removed. Leave one of them out.',
    );
  const { values } = relativeEigen(gramOf(z), lower);
  return values.map((_, rank) => sum(values.slice(0, values.length - rank)));
}

/**
 * The limit is free of short memory, but unless the series are cumulated it is neared slowly, and a negative AR term or too
 * high a d makes the test reject too often. Either leaves a negative AR(1) term in Δ^d x, so the null is given that too.
 */
function commonPhi(columns: readonly Float64Array[], d: number, hasLine: boolean): number {
  const phi = mean(columns.map((values) => remainingPhi(values, d, hasLine)));
  return Math.max(LOWEST_PHI, Math.min(0, phi));
}

/**
 * Just above ½ the critical values fall steeply with d, and an estimate that only just spares the series from being
 * cumulated is likely too high. So it is lowered by a standard error there, and by less and less up to ¾.
 */
function guardedMemory(d: number, sd: number): number {
  return d - sd * Math.max(0, (STEADY_FROM - d) / (STEADY_FROM - CUMULATE_BELOW));
}

/** The estimates are taken as independent, which errs towards silence, since correlated series have closer ones. */
function unequalWarnings(names: readonly string[], memories: readonly Memory[]): Warning[] {
  const estimates = memories.map(({ estimate }) => estimate);
  const centre = mean(estimates);
  const distance = sum(memories.map(({ estimate, sd }) => ((estimate - centre) / sd) ** 2));
  if (chiSquareSurvival(distance, names.length - 1) > CLEARLY) return [];
  const [least, most] = [Math.min(...estimates), Math.max(...estimates)].map(
    (d) => `${fixed(d, 2)} for ${names[estimates.indexOf(d)]}`,
  );
  const message = `d runs from ${least} to ${most}, and the test assumes one d. A series with less memory counts as a relation by itself, so the rank may be too high. Test only series of like memory together.`;
  return [{ code: 'unequal-memory', message }];
}

function clampWarnings(estimated: number, used: number): Warning[] {
  if (estimated === used) return [];
  const advice = estimated < used ? 'Drop a diff transform.' : 'Add a diff transform.';
  const message = `The mean d is ${fixed(estimated, 2)}, and the p-values are for ${used}, the nearest at which the test is valid. ${advice}`;
  return [{ code: 'outside-range', message }];
}

export const varianceRatioRank: Contribution = defineJointTest({
  id: ID,
  description: 'Test of the number of cointegrating relations, which needs no model of the short run',
  citation: 'Nielsen (2010)',
  options: Type.Object({
    rank: Type.Integer({
      minimum: 0,
      default: 0,
      description: 'The number of relations under the null hypothesis, against more',
    }),
    trend: Type.Union([Type.Literal('none'), Type.Literal('mean'), Type.Literal('line')], {
      default: 'mean',
      description: 'What is removed from each series first: nothing, its mean, or a fitted line',
    }),
    d: Type.Optional(
      Type.Number({
        minimum: LOWEST_D,
        maximum: HIGHEST_D,
        description: 'The memory that the series share; by default the mean of their estimates',
      }),
    ),
  }),
  create: ({ rank, trend, d: stated }, context) => ({
    nullHypothesis: rank === 0 ? 'no cointegration' : `at most ${rank} cointegrating relation${rank > 1 ? 's' : ''}`,
    async run(request) {
      const { frame, level } = request;
      const names = namesOf(frame);
      const count = names.length;
      requireSize(frame, ID, MOST_SERIES, Math.max(40, 10 * count));
      if (rank >= count)
        throw new InputError(`with ${count} series, the rank to test is at most ${count - 1}. Lower it from ${rank}.`, [
          'rank',
        ]);
      const memories = await separateMemories(context, request, { trend: trend === 'line' });
      const estimated = stated ?? mean(memories.map(({ estimate }) => estimate));
      const d = Math.max(LOWEST_D, Math.min(HIGHEST_D, estimated));
      const how = { n: rowCount(frame), trend, cumulated: d < CUMULATE_BELOW };
      const statistics = rankStatistics(columnsOf(frame), how);
      const isGuarded = stated === undefined && !how.cumulated;
      const dSimulated = isGuarded ? guardedMemory(d, memories[0].sd) : d;
      const phi = isGuarded ? commonPhi(columnsOf(frame), d, trend === 'line') : 0;
      const draws = nullDraws(how, dSimulated, phi, count).toReversed();
      const pValues = statistics.map((statistic, r) => (DRAWS + 1 - countBelow(draws[r], statistic)) / (DRAWS + 1));
      const firstKept = pValues.findIndex((pValue) => pValue > 1 - level);
      return {
        statistic: statistics[rank],
        pValue: pValues[rank],
        details: {
          rank: firstKept < 0 ? count : firstKept,
          d,
          dSimulated,
          phi,
          cumulated: how.cumulated,
          ...Object.fromEntries(pValues.map((pValue, r) => [`pValue(${r})`, pValue])),
        },
        warnings: [...unequalWarnings(names, memories), ...clampWarnings(estimated, d)],
        blocks: [
          {
            kind: 'table',
            name: 'variance-ratio-rank',
            title: 'Variance ratio test of each rank, against a higher one',
            columns: ['rank', 'statistic', 'critical value', 'p-value'],
            rows: statistics.map((statistic, r) => [r, statistic, quantileOfSorted(draws[r], level), pValues[r]]),
          },
        ],
      };
    },
  }),
});
