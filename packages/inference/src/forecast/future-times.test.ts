import { expect, it } from 'vitest';
import { fixtureBytes, seriesIn } from '../../../../test/support/reading.ts';
import { futureTimes } from './future-times.ts';

it.each([
  [
    ['2024-11-15T12:00:00', '2024-12-15T12:00:00'],
    ['2025-01-15T12:00:00', '2025-02-15T12:00:00'],
  ],
  [
    ['2023-11-30T23:59', '2023-12-31T23:59'],
    ['2024-01-31T23:59', '2024-02-29T23:59'],
  ],
])('keeps the time of day of the months %j', (times, expected) => {
  expect(futureTimes(times, 2)).toEqual(expected);
});

it.each([
  ['decimal-months.txt', ['2006.0417', '2006.125', '2006.2083']],
  ['last-working-day.csv', ['2020-02-28', '2020-03-31', '2020-04-30']],
])('continues the times of %s', (name, expected) =>
  expect(futureTimes(seriesIn(fixtureBytes(`cases/files/${name}`))[0].times, 3)).toEqual(expected),
);

it.each([
  [
    ['2020-11-02', '2020-12-01', '2021-01-04', '2021-02-01', '2021-03-01'],
    ['2021-04-01', '2021-05-03'],
  ],
  [Array.from({ length: 40 }, (_, k) => (2000 + k / 52).toFixed(3)), ['2000.769', '2000.788']],
  [
    ['1600000000001', '1600000000002'],
    ['1600000000003', '1600000000004'],
  ],
  [['1.5', '2.25', '4.75', '5.5'], undefined],
])('continues working days and rounded fractions, but nothing uneven: %#', (times, expected) =>
  expect(futureTimes(times, 2)).toEqual(expected),
);
