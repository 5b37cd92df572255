import { expect, it } from 'vitest';
import { timeWarnings } from './series-checks.ts';

const dates = (count: number, at: (k: number) => number) =>
  Array.from({ length: count }, (_, k) => new Date(at(k)).toISOString().slice(0, 10));
const days = dates(200, (k) => Date.UTC(2020, 0, 1 + k));
const monthEnds = dates(60, (k) => Date.UTC(2020, k + 1, 0));
const codes = (times: unknown) => timeWarnings(times).map(({ code }) => code);

it.each([
  ['days', days],
  ['month ends', monthEnds],
  ['trading days with holidays', days.filter((day, k) => new Date(day).getUTCDay() % 6 !== 0 && k % 41 !== 5)],
  ['rounded decimal years', Float64Array.from({ length: 60 }, (_, k) => Number((2000 + k / 12).toFixed(2)))],
])('%s are even', (_, times) => expect(codes(times)).toEqual([]));

it.each([
  ['a day', days.toSpliced(9, 1), 'from 2020-01-09 to 2020-01-11'],
  ['a month', monthEnds.toSpliced(1, 1), 'from 2020-01-31 to 2020-03-31'],
  ['a year', [1990, 1991, 1992, 1994, 1995], 'from 1992 to 1994'],
])('%s that has no row is named', (_, times, place) =>
  expect(timeWarnings(times)).toEqual([{ code: 'uneven-times', message: expect.stringContaining(place) }]),
);

it('times that go back or repeat are refused, and those that cannot be read are told of', () => {
  expect(() => codes(days.toReversed())).toThrow('oldest first');
  expect(() => codes([1, 2, 2, 3])).toThrow('the time 2 comes twice');
  expect(codes(['1/2/2020', '1/3/2020', '1/4/2020'])).toEqual(['unread-times']);
});
