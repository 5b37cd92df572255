import { Registry } from '@hurstlab/core';
import { mean, Random } from '@hurstlab/numerics';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { transformsPlugin } from './index.ts';

const HOUR = 3_600_000;
const registry = new Registry([transformsPlugin]);
const create = (by, method = 'mean') => registry.create('transform', { use: 'aggregate', by, method });
const stamps = (from, count, hours, length = 19) =>
  Array.from({ length: count }, (_, t) => new Date(Date.parse(from) + t * hours * HOUR).toISOString().slice(0, length));
const days = (from, to) => stamps(from, (Date.parse(to) - Date.parse(from)) / (24 * HOUR) + 1, 24, 10);
const isWeekday = (time) => new Date(time.slice(0, 10)).getUTCDay() % 6 !== 0;
const ones = (times) => ({ name: 'x', times, values: new Float64Array(times.length).fill(1) });
/** The rows in each block, by its time. */
function counts(by, times) {
  const result = create(by, 'sum').apply(ones(times), new Random(1));
  return Object.fromEntries(result.times.map((time, k) => [time, result.values[k]]));
}

it('monthly means are those of the days with that month in their date', () => {
  const agrees = (offset, n) => {
    const padded = stamps('1967-11-20', offset + n + 2, 24, 10).slice(offset);
    const times = padded.slice(1, -1);
    const values = new Random(n).normals(n).fill(NaN, 70, 71);
    const cut = [padded[0], padded.at(-1)].map((time) => time.slice(0, 7));
    const months = [...new Set(times.map((time) => time.slice(0, 7)))].filter((month) => !cut.includes(month));
    const series = { name: 'x', times, values, covariates: { z: values } };
    const means = Float64Array.from(months, (month) => mean(values.filter((_, t) => times[t].startsWith(month))));
    const learnt = create('month').learn(series);
    expect(learnt.apply(series, new Random(1))).toMatchObject({
      times: months.map((month) => `${month}-01`),
      values: means,
      covariates: { z: means },
    });
    expect(learnt.inputLength(2)).toBe(times.indexOf(`${months[2]}-01`));
  };
  fc.assert(fc.property(fc.nat(800), fc.integer({ min: 130, max: 400 }), agrees), { numRuns: 25, seed: 1 });
});

it('weeks start on Monday, and quarters and years in January', () => {
  expect(counts('week', days('2024-01-03', '2024-01-21'))).toEqual({ '2024-01-08': 7, '2024-01-15': 7 });
  expect(counts('quarter', days('2023-12-31', '2024-09-29'))).toEqual({ '2024-01-01': 91, '2024-04-01': 91 });
  expect(counts('year', days('1900-01-01', '1901-12-30'))).toEqual({ '1900-01-01': 365 });
});

it('weekends and holidays at the ends leave a block of trading days complete', () => {
  const trading = (from, to) => days(from, to).filter((day) => isWeekday(day) && !day.endsWith('01-01'));
  expect(counts('year', trading('2019-01-02', '2022-12-30'))).toEqual({
    '2019-01-01': 260,
    '2020-01-01': 261,
    '2021-01-01': 260,
    '2022-01-01': 260,
  });
  expect(Object.keys(counts('year', trading('2019-01-03', '2022-12-29')))).toEqual(['2020-01-01', '2021-01-01']);
  expect(counts('week', trading('2024-03-04', '2024-03-21'))).toEqual({ '2024-03-04': 5, '2024-03-11': 5 });
});

it('takes hours, working hours, weeks and months as rows', () => {
  expect(counts('day', stamps('2024-03-01T01:00Z', 71, 1))).toEqual({ '2024-03-02': 24, '2024-03-03': 24 });
  const working = stamps('2024-03-01', 110, 1).filter((time) => isWeekday(time) && /T1[0-5]/.test(time));
  expect(counts('day', working)).toEqual({ '2024-03-01': 6, '2024-03-04': 6 });
  expect(counts('month', stamps('2024-01-05', 12, 168, 10))).toEqual({ '2024-01-01': 4, '2024-02-01': 4 });
  const monthEnds = days('2023-02-01', '2023-12-31').filter((_, t, all) => all[t + 1]?.endsWith('-01') ?? true);
  expect(counts('quarter', monthEnds)).toEqual({ '2023-04-01': 3, '2023-07-01': 3, '2023-10-01': 3 });
});

it('rows four weeks apart are not taken for months', () => {
  // The row before the first would be that of 2 January, so 2023 lacks one.
  expect(counts('year', stamps('2023-01-30', 30, 28 * 24, 10))).toEqual({ '2024-01-01': 14 });
});

it('warns of a month that has lost most of its trading days', () => {
  const transform = create('month', 'sum');
  const warningsOf = (times) => transform.warnings(ones(times), transform.apply(ones(times), new Random(1)));
  const trading = days('2024-01-01', '2024-04-30').filter(isWeekday);
  expect(warningsOf(trading)).toEqual([]);
  expect(warningsOf(trading.filter((day) => !/02-[12]/.test(day)))).toEqual([
    { code: 'thin-block', message: expect.stringContaining('the month from 2024-02-01 has 7 of the usual 22 rows.') },
  ]);
});

it('a month without rows is a gap, and not a sum of 0', () => {
  const times = days('2024-01-01', '2024-03-31').filter((day) => !day.startsWith('2024-02'));
  expect(counts('month', times)).toEqual({ '2024-01-01': 31, '2024-02-01': NaN, '2024-03-01': 31 });
});

it.each([
  ['month', undefined, 'needs dates, but the series has none'],
  ['year', ['1990', '1991'], 'the time 1990 is not a date'],
  ['week', ['2024-01-01', '2024-02-01'], '31 days apart'],
  ['month', ['2024-01-02', '2024-01-03'], 'no complete month'],
])('by %s refuses the times %j', (by, times, message) =>
  expect(() => create(by).apply({ name: 'x', values: Float64Array.of(1, 2), times }, new Random(1))).toThrow(message),
);
