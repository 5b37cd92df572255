import { Random } from '@hurstlab/numerics';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Candidate } from './relations.ts';
import { seasonsOf, withoutSeasons } from './seasons.ts';
import { secondOpinion, weigh } from './weighing.ts';

const walk = (n: number, seed: number) => {
  let total = 0;
  return new Random(seed).normals(n).map((shock) => (total += shock));
};
const withSeason = (values: Float64Array, period: number) =>
  values.map((value, t) => value + period * Math.exp(Math.sin((2 * Math.PI * t) / period)));
const frameOf = (columns: Float64Array[], times?: string[]) => ({
  series: columns.map((values, a) => ({ name: `S${a}`, values })),
  times,
});

it('finds a season in any one series, and takes it out', () => {
  fc.assert(
    fc.property(fc.constantFrom(4, 7, 12, 24, 52), fc.integer({ min: 600, max: 700 }), (period, n) => {
      const plain = [walk(n, 1), walk(n, 2)];
      const frame = frameOf([plain[0], withSeason(plain[1], period)]);
      expect([seasonsOf(frameOf(plain)), seasonsOf(frame)]).toEqual([[], [period]]);
      const [left, wanted] = [frame, frameOf(plain)].map((one) => withoutSeasons(one, [period]).series[1].values);
      expect(left[100] - left[0]).toBeCloseTo(wanted[100] - wanted[0], 6);
    }),
    { seed: 1, numRuns: 20 },
  );
});

it('takes the length of a year of weeks from their dates', () => {
  const times = Array.from({ length: 2000 }, (_, t) => new Date(7 * t * 86_400_000).toISOString().slice(0, 10));
  const frame = frameOf([walk(2000, 1), withSeason(walk(2000, 2), 365.25 / 7)], times);
  expect(seasonsOf(frame)).toEqual([expect.closeTo(365.25 / 7, 6)]);
});

it('keeps the phase of a season where dated rows are missing', () => {
  const isKept = (_, t: number) => t % 70 !== 69;
  const times = Array.from({ length: 480 }, (_, t) => new Date(Date.UTC(1970, t)).toISOString().slice(0, 7)).filter(
    isKept,
  );
  const [plain, seasonal] = [walk(480, 2), withSeason(walk(480, 2), 12)].map((values) =>
    frameOf([values.filter(isKept)], times),
  );
  expect(seasonsOf(seasonal)).toEqual([12]);
  const [left, wanted] = [seasonal, plain].map((frame) => withoutSeasons(frame, [12]).series[0].values);
  expect(left[400] - left[3]).toBeCloseTo(wanted[400] - wanted[3], 6);
});

const memory = (estimate: number) => ({ estimate, sd: 0.07, lower: estimate - 0.14, upper: estimate + 0.14 });
const tie = { leader: 0, partners: [1], losesMemory: true, share: 0.1 } as unknown as Candidate;

it.each([
  ['both tests find a tie', [1, 1], 1, [tie], { rank: 1 }],
  ['only FCVAR finds it', [1, 1], 0, [tie], { rank: null, doubt: 'disagreement' }],
  ['only the variance ratio finds it', [1, 1], 1, [], { rank: null, doubt: 'disagreement' }],
  [
    'its error is like the series',
    [1, 1],
    1,
    [{ ...tie, losesMemory: false, share: 0.9 }],
    { doubt: 'empty-relation' },
  ],
  ['its series differ in memory', [1.1, 0.5], 1, [tie], { rank: null, doubt: 'unequal-memory' }],
  ['no series is to blame for a count', [1, 1], 1, [{ ...tie, partners: [] }], { rank: null }],
  ['one series counts by itself', [0.3, 1], 1, [{ ...tie, partners: [] }], { rank: 0, loners: [0] }],
])('weighs the case in which %s', (_, memories, byVarianceRatio, candidates, wanted) =>
  expect(
    weigh({ memories: memories.map(memory), byFcvar: candidates.length, byVarianceRatio, candidates }),
  ).toMatchObject(wanted),
);

it('blames a series for what the variance ratio alone counts only if the memories test as unequal', () => {
  const evidence = { memories: [0.6, 1].map(memory), byFcvar: 0, byVarianceRatio: 1, candidates: [] };
  expect([false, true].map((mayBeEqual) => weigh({ ...evidence, mayBeEqual }).rank)).toEqual([0, null]);
});

it.each([
  [0.005, 0.1, 1],
  [0.005, 0.3, 0],
  [0.04, 0.1, 0],
])('with p-values of %f by FCVAR and %f by the variance ratio, gives that a rank of %i', (byFcvar, byRatio, rank) =>
  expect(
    secondOpinion({ rank: 1, 'pValue(0)': byFcvar }, { rank: 0, 'pValue(0)': byRatio }, 0.95).byVarianceRatio,
  ).toBe(rank),
);
