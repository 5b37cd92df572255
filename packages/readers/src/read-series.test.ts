import { expect, it } from 'vitest';
import { csv } from '../../../test/support/cli.ts';
import { dataOf } from '../../../test/support/reading.ts';
import { requireSeries } from './read-series.ts';
import fc from 'fast-check';

const read = (text, options?) => requireSeries(dataOf(text, options));
const columns = (text, options?) =>
  Object.fromEntries(read(text, options).map(({ name, values }) => [name, [...values]]));
const PANEL = 'date,a,b\n1999-12-01,1,5\n2000-01-01,2,NA\n2000-02-01,,7\n2000-03-01,4,8\n';

it('reads any finite number back exactly', () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0);
  fc.assert(
    fc.property(fc.array(number, { minLength: 1 }), (x) => void expect(columns(csv(x))).toEqual({ x })),
    { numRuns: 25 },
  );
});

it.each([
  [PANEL, { column: 'all' }, { a: [1, 2, NaN, 4], b: [5, NaN, 7, 8] }],
  [PANEL, { column: 3, from: 2000, to: 2000 }, { b: [NaN, 7, 8] }],
  [PANEL, { covariates: ['b'], to: '2000-01-01' }, { a: [1, 2] }],
  ['x\n1\n2\n3\n4', { from: 2, to: 3 }, { x: [2, 3] }],
  ['\ufeffyear,"a, b"\r\n1990, 1.5\r\n2000,2e1\r\n', {}, { 'a, b': [1.5, 20] }],
  ['1\n2\n', {}, { 'column 1': [1, 2] }],
  ['x\n1\n\n2\n3\n', {}, { x: [1, NaN, 2, 3] }],
  ['x\n1,5\n7,25\n3,5\n', {}, { x: [1.5, 7.25, 3.5] }],
  ['x\r"$1,234.50"\r(2)\r−3%\r', {}, { x: [1234.5, -2, -3] }],
  ['x\n"1,234"\n"2,345"\n', { decimal: 'comma' }, { x: [1.234, 2.345] }],
  ['Title\n\n# note\nYear\tMy  X\n\t(m)\n1991\t2\n\n1990\t1\nTotal\t3\n', { column: 'my_x' }, { 'My X': [1, 2] }],
  ['year,x\n2000,1\n2001,2\n2003,3\n', {}, { x: [1, 2, NaN, 3] }],
  ['year,x\n2000,1\n2001,2\n2003,3\n', { missing: 'interpolate' }, { x: [1, 2, 2.5, 3] }],
  ['year,x\n2000,1\n2001,2\n2003,3\n', { missing: 'drop' }, { x: [1, 2, 3] }],
  ['year,x\n2000,1\n2000,2\n2001,3\n', { repeated: 'mean' }, { x: [1.5, 3] }],
  ['x\n1\n-99.9\n2\n3\n', {}, { x: [1, NaN, 2, 3] }],
  ['x\n1\n-99.9\n2\nM\n3\n', { sentinels: false, na: 'M' }, { x: [1, -99.9, 2, NaN, 3] }],
  ['x\n98\n99.9\n97\n96\n', {}, { x: [98, 99.9, 97, 96] }],
  ['"x"\n"1" 5\n"2" 3\n"3" 4\n', {}, { x: [5, 3, 4] }],
  ['id,year,x\na,1990,1\nb,1990,2\na,1991,3\nb,1991,4\n', { column: 'all' }, { a: [1, 3], b: [2, 4] }],
  ['[1, null, 2]', {}, { 'column 1': [1, NaN, 2] }],
  ['{"year": [1991, 1990], "x": [2, 1]}', {}, { x: [1, 2] }],
  ['{"n": 2, "rows": [{"date": "1990-01", "x": "1"}, {"date": "1990-02", "x": "."}]}', {}, { x: [1, NaN] }],
  ['q,x\n1990Q1,1\n1990Q2,2\n1990Q3,3\n', { to: '1990Q2' }, { x: [1, 2] }],
])('reads %j with %j', (text, options, expected) => expect(columns(text, options)).toEqual(expected));

it.each([
  ['', {}, 'no rows of data'],
  ['x\n1\n0x10\n', {}, 'x.csv:3: "0x10" in column "x" is not a number'],
  ['"a\nb",c\n1,2.5\n3\n', {}, 'x.csv:4: the row has 1 cell'],
  ['t,x\n1,1\n,2\n3,1\n4,1\n5,2\n6,1\n7,1\n', {}, 'x.csv:3: the row has no time'],
  [PANEL, {}, 'say which with column, or take them all with column: all. Choices: a, b.'],
  [PANEL, { column: 'bb' }, 'Did you mean "b"'],
  [PANEL, { colum: 'a' }, 'Did you mean "column"'],
  [PANEL, { column: 'a', from: 2002 }, 'leave no rows'],
  ['date,x\n01/02/2020,1\n01/03/2020,2\n', {}, 'dateOrder'],
  ['date,x\n2020-02-28,1\n2020-02-30,2\n2020-03-01,2\n', {}, 'x.csv:3: "2020-02-30" is not a date'],
  ['x\n"1,234"\n"2,345"\n', {}, 'may be 1234 (decimal: point) or 1.234'],
  ['7,5\n2,25\n3,1\n', {}, 'one number or two columns'],
  ['year,x\n2000,1\n2000,2\n', {}, 'x.csv:3: the time 2000 is repeated from line 2'],
  ['x\n1\nNA\n2\n', { missing: 'error' }, 'the first at row 2'],
  ['x\n1\n', { sheet: 1 }, 'sheet does not apply'],
])('refuses %j with %j', (text, options, message) => expect(() => read(text, options)).toThrow(message));

it.each([
  ['1990Q1', '1990 q2', '1990-04-01'],
  ['199001', '199002', '1990-02-01'],
  ['36526', '36527', '2000-01-02'],
  ['1990M1', '1990M2', '1990-02-01'],
  ['Jan 1990', 'February 1990', '1990-02-01'],
  ['31-Dec-68', '1-Jan-69', '1969-01-01'],
  ['12.01.1990', '13.01.1990', '1990-01-13'],
  ['"Jan 1, 1990"', '"Jan 2, 1990"', '1990-01-02'],
  ['1/13/1990 12:30 AM', '1/13/1990 1:30 PM', '1990-01-13T13:30:00'],
  ['2020-W52', '2020-W53', '2020-12-28'],
])('reads the times %s and %s', (a, b, iso) => expect(read(`date,x\n${a},1\n${b},2\n`)[0].times?.[1]).toBe(iso));

it('drops a holiday between trading days, unless gaps are to be kept', () => {
  const text = `date,x\n${[6, 7, 8, 9, 10, 13, 14].map((day) => `2020-01-${String(day).padStart(2, '0')},${day === 9 ? '.' : day}`).join('\n')}`;
  expect(columns(text).x).toEqual([6, 7, 8, 10, 13, 14]);
  expect(columns(text, { missing: 'keep' }).x).toEqual([6, 7, 8, NaN, 10, 13, 14]);
});

it.each([
  ['utf-16le', Buffer.from('\ufeffé €\n1\n', 'utf16le')],
  ['utf-16be', Buffer.from('é €\n1\n', 'utf16le').swap16()],
  ['windows-1252', Buffer.from('é \x80\n1\n', 'latin1')],
])('reads %s, and says so', (encoding, bytes) => {
  expect(dataOf(bytes)).toMatchObject({ columns: [{ name: 'é €' }], notes: [expect.stringContaining(encoding)] });
});
