import fc from 'fast-check';
import { expect, it } from 'vitest';
import { calendarOf } from './calendar.ts';
import { place } from './placing.ts';
import { driestRun, momentsBy, reservoir } from './statistics.ts';

it('has the reservoir of the stretch that falls furthest short of the demand', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(20), { minLength: 1, maxLength: 30 }), (flows) => {
      const shortfalls = flows.flatMap((_, from) =>
        flows.map((_, to) => flows.slice(from, to + 1).reduce((total, flow) => total + 8 - flow, 0)),
      );
      expect(reservoir(Float64Array.from(flows), 8)).toBe(Math.max(0, ...shortfalls) / 8);
    }),
    { seed: 1 },
  );
});

it("finds the run with the largest deficit below each season's usual value, which need not be the longest", () => {
  const flows = Float64Array.of(9, 4, 9, 4, 11, 1, 2, 6);
  expect(driestRun(flows, Uint8Array.of(0, 1, 0, 1, 0, 1, 0, 1), [10, 5])).toEqual({ length: 2, deficit: 12 });
});

it('takes moments of the values that are present', () => {
  const [moments] = momentsBy(Float64Array.of(0, NaN, 0, 3), new Uint8Array(4), 1);
  expect(moments).toEqual({ mean: 1, deviation: Math.sqrt(3), skew: expect.closeTo(Math.SQRT1_2, 12) });
});

it('gives one p-value for many statistics, from the furthest', () => {
  const simulated = Array.from({ length: 99 }, (_, k) => [k, 98 - k, 7]);
  expect(place([49, 200, 7], simulated, 0.9)).toMatchObject({
    pValue: 0.01,
    statistics: [{ shareBelow: 0.5, isOutside: false }, { shareBelow: 1, isOutside: true }, { isOutside: false }],
  });
  // Ten simulated series lie 45 or more from the median.
  expect(place([4, 49, 7], simulated, 0.9).pValue).toBe(0.11);
});

it('names rows and seasons from the times', () => {
  const months = Array.from({ length: 60 }, (_, t) => (1990 + t / 12).toFixed(2));
  expect([calendarOf(months).rows, months.slice(0, 12).map(calendarOf(months).seasons.at)]).toEqual([
    'months',
    [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11],
  ]);
  const counted = (first: number) => calendarOf(Array.from({ length: 1200 }, (_, t) => String(first + t))).rows;
  expect([counted(1), counted(622)]).toEqual(['rows', 'years']);
});
