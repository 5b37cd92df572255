import { expect, it } from 'vitest';
import { dataOf, fixtureBytes, seriesIn } from '../../../test/support/reading.ts';

const file = (name) => fixtureBytes(`cases/files/${name}`);
const outline = (name, options?) =>
  seriesIn(file(name), options).map(({ name, values, times }) => {
    const present = values.flatMap((value, i) => (Number.isNaN(value) ? [] : [i]));
    return [name, present.length, values[present[0]], times?.[present[0]], times?.[present.at(-1)]];
  });
const remarks = (name, options?) => {
  const { notes, warnings } = dataOf(file(name), { column: 'all', ...options });
  return [...notes, ...warnings.map(({ message }) => `warning: ${message}`)].join('\n');
};

it.each([
  ['two-tables.csv', { column: 'A' }, ['A', 48, 0, '2001-01-01', '2004-12-01'], /2 tables.*Annual figures/],
  ['two-tables.csv', { column: 'B', table: 2, from: 2003 }, ['B', 2, -0.9, '2003', '2004'], /Annual figures/],
  ['year-rows-with-trailer.txt', {}, ['value', 48, -0.83, '2001-01-01', '2004-12-01'], /below the data/],
  ['short-last-row.txt', {}, ['value', 49, 1.7, '2001-01-01', '2005-01-01'], /overlapping seasons/],
  ['units-row.csv', {}, ['value', 150, 2798.32, '2020-01-01', '2020-05-29'], /1 row above/],
  ['comment-line.json', {}, ['value', 150, 2798.32, '2020-01-01', '2020-05-29'], /1 comment line/],
  ['epoch-milliseconds.csv', {}, ['x', 60, -0.77, '2022-01-01T00:00:00', '2022-01-03T11:00:00'], /milliseconds/],
  [
    'numbered.csv',
    { column: 2 },
    ['0', 60, 0.13, '2020-01-01', '2020-02-29'],
    /position.*For the one named "2", use the option "column: 4"/,
  ],
  ['pandas-series.csv', {}, ['0', 60, 1163.3, undefined, undefined], /header that pandas writes/],
  ['pandas-series-indexed.csv', {}, ['0', 60, 1163.3, '0', '59'], /Times/],
  ['minus-one.csv', {}, ['x', 120, 106, undefined, undefined], /warning: .*12 times.*na: -1/],
  ['minus-one.csv', { na: -1 }, ['x', 108, 106, undefined, undefined], /^[^-]*$/],
  ['years-across.csv', { column: 'BBB' }, ['Land B', 40, 4.93, '1961', '2000'], /Each row was read as a series/],
  ['base.xlsx', {}, ['value', 120, 5.346, '2020-01-01', '2020-04-29'], /Times/],
  ['phonetic.xlsx', {}, ['気温', 120, 5.346, '2020-01-01', '2020-04-29'], /Times/],
  ['x000d.xlsx', {}, ['flow rate', 120, 5.346, '2020-01-01', '2020-04-29'], /Times/],
  ['pre1900-yearend.xlsx', {}, ['value', 120, 5.346, '1779-12-31', '1898-12-31'], /dayZero: 1899-12-31/],
  ['pre1900-yearend.xlsx', { dayZero: '1899-12-31' }, ['value', 120, 5.346, '1780-01-01', '1899-01-01'], /Times/],
])('reads %s with %j', (name, options, expected, remark) => {
  expect(outline(name, options)).toEqual([expected]);
  expect(remarks(name, options)).toMatch(remark);
});

it('names the series of years-across.csv by its first column', () =>
  expect(outline('years-across.csv').map(([name]) => name)).toEqual(['Land A', 'Land B', 'Land C']));

it.each([
  ['dm-format.xlsx', 'base.xlsx'],
  ['hidden.xlsx', 'base.xlsx'],
  ['pre1900-yearend.xlsx', 'pre1900-yearend.csv'],
])('reads %s as it does %s', (name, twin) => expect(seriesIn(file(name))).toEqual(seriesIn(file(twin))));

it.each([
  ['bool.xlsx', /B11: "FALSE" .* is not a number/],
  ['formula-nocache.xlsx', /B2: the formula .* no stored value.*recalculate/],
  ['formula-some.xlsx', /B7: the formula .* no stored value.*recalculate/],
])('refuses %s', (name, message) => expect(() => seriesIn(file(name))).toThrow(message));
