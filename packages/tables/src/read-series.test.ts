import fc from 'fast-check';
import { expect, it } from 'vitest';
import { csv, folder } from '../../../test/support/cli.ts';
import { readSeries } from './read-series.ts';

const read = (text, options?) => readSeries(folder({ 'x.csv': text }).path('x.csv'), options);
const columns = (text, options?) =>
  Object.fromEntries(read(text, options).map(({ name, values }) => [name, [...values]]));
const PANEL = 'date,a,b\n1999-12-01,1,5\n2000-01-01,2,NA\n2000-02-01,,7\n2001-01-01,4,8\n';

it('reads any finite number back exactly', () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0);
  fc.assert(
    fc.property(fc.array(number, { minLength: 1 }), (x) => void expect(columns(csv(x))).toEqual({ x })),
    { numRuns: 25 },
  );
});

it.each([
  [PANEL, { column: 'all' }, { a: [1, 2, NaN, 4], b: [5, NaN, 7, 8] }],
  [PANEL, { column: 3, from: 2000, to: 2000 }, { b: [NaN, 7] }],
  [PANEL, { covariates: ['b'], to: '2000-01-01' }, { a: [1, 2] }],
  ['x\n1\n2\n3\n4', { from: 2, to: 3 }, { x: [2, 3] }],
  ['\ufeffyear,"a, b"\r\n1990, 1.5\r\n2000,2e1\r\n', {}, { 'a, b': [1.5, 20] }],
])('reads %j with %j', (text, options, expected) => expect(columns(text, options)).toEqual(expected));

it.each([
  ['', {}, 'no rows of data'],
  ['1\n2\n', {}, 'x.csv:1: the first row holds numbers'],
  ['2000-01-01,1\n2000-01-02,2\n', {}, 'x.csv:1: the first row holds numbers'],
  ['a;b\n1;2\n', {}, 'not separated by commas'],
  ['x\n1\n0x10\n', {}, 'x.csv:3: "0x10" in column "x" is not a number'],
  ['"a\nb",c\n1,2\n3\n', {}, 'x.csv:4: the row has 1 cells'],
  ['t,x\n2,1\n1,2\n', {}, 'x.csv:3: the time 1 does not come after 2'],
  ['t,x\n1,1\n,2\n', {}, 'x.csv:3: the row has no time'],
  ['year,x\n2000,1\n2001,2\n2005,3\n', {}, 'x.csv:4: the years jump from 2001 to 2005'],
  [PANEL, {}, 'say which with column. Choices: a, b.'],
  [PANEL, { column: 'bb' }, 'Did you mean "b"'],
  [PANEL, { colum: 'a' }, 'Did you mean "column"'],
  [PANEL, { column: 'a', from: 2002 }, 'leave no rows'],
])('refuses %j with %j', (text, options, message) => expect(() => read(text, options)).toThrow(message));
