import { Random } from '../../numerics/src/index.ts';
import { expect, it } from 'vitest';
import { csv } from '../../../test/support/cli.ts';
import { dataOf, seriesIn } from '../../../test/support/reading.ts';

const QUARTERS = '1990,1,5.5\n1990,2,6\n1990,3,7\n1990,4,8\n1991,1,9\n1991,2,9\n1991,3,4\n1991,4,3\n';
const SUMMER = 'time,x\n2020-03-29T00:00+01:00,1\n2020-03-29T01:00+01:00,2\n2020-03-29T03:00+02:00,4\n';
const WRAPPED = '{"a": {"rows": [{"x": 1}, {"x": 2}]}, "b.c": [{"x": 5}, {"x": 6}, {"x": 7}]}';
const firstTime = ([{ times }]) => times[0];
const values = ([first]) => first.values;

it.each([
  ['date,x\n13/01/45,1\n14/01/45,2\n', { century: 1900 }, firstTime, '2045-01-13', '1945-01-13'],
  [QUARTERS, { period: 'month', order: 'file' }, ([{ times }]) => times[1], '1990-04-01', '1990-02-01'],
  [WRAPPED, { part: 'a.rows' }, values, [5, 6, 7], [1, 2]],
  ['id,x\na,1\n#2,5\nc,2\n', { comment: 'none' }, values, [1, 2], [1, 5, 2]],
  [SUMMER, { offsets: 'local' }, firstTime, '2020-03-28T23:00:00', '2020-03-29T00:00:00'],
  ['time,x\n1577836800,1\n1577923200,2\n', { epoch: 'none' }, firstTime, '2020-01-01', '1577836800'],
  ['a,b\n1,2\n5,1\n2,2\n\nc,d\n7,8\n3,1\n4,4\n', { table: 2 }, values, [1, 5, 2], [7, 3, 4]],
  ['0\n11.5\n12.5\n11.25\n', { header: 0 }, values, [11.5, 12.5, 11.25], [0, 11.5, 12.5, 11.25]],
])('a guess on %j has a note, and %j overrides it', (text, options, pick, guessed, stated) => {
  expect([pick(seriesIn(text)), pick(seriesIn(text, options))]).toEqual([guessed, stated]);
  expect(dataOf(text, { column: 'all' }).notes.join()).toMatch(new RegExp(`se the option "${Object.keys(options)[0]}`));
});

it.each([
  ['[{"page": 1, "of": 1, "size": 9}, [{"year": 2001, "x": 2}, {"year": 2000, "x": 1}]]', {}, [1, 2]],
  [WRAPPED, { part: 'b.c' }, [5, 6, 7]],
  ['/* a\nb */\n[1, 2]', {}, [1, 2]],
  ['! note 1\nx\n1\n! 2\n3\n', { comment: '!' }, [1, 3]],
  ['t,x\n1577836800,1\n1577923200,2\n1578009600,3\n', { from: 1577923200 }, [2, 3]],
  ['day,x\n18262,1\n18263,2\n', { epoch: 'days', from: '2020-01-02' }, [2]],
  ['TIMESTAMP,x\n202001010000,1\n202001010030,2\n', { from: '2020-01-01T00:30' }, [2]],
  ['2001,2002,2003,2004,name\nm,m,m,m,\n1,2,3,5,a\n', {}, [1, 2, 3, 5]],
  ['x,date\n-,\n1,2020-01-01\n2,2020-01-02\n', {}, [1, 2]],
  ['a,1.5,2.5,0.5\nb,4,5,6\n', { layout: 'rows' }, [1.5, 2.5, 0.5]],
  ['unit,geo\\TIME\t2004 \t2003 \t2002 \t2001\nT,BE\t4 p\t: c\t2 \t1\n', {}, [1, 2, NaN, 4]],
  ['lat,lon,m\n52.5,13.4,38\n\ntime,x\n2020-01-01,1\n2020-01-02,2\n2020-01-03,4\n', {}, [1, 2, 4]],
  ['Title\nyear,x\n2000,1\n2001,2\n\nTitle\nyear,x\n2002,3\n2003,5\n', {}, [1, 2, 3, 5]],
  ['date,a,b\n2020-01-01,1,2\n2020-01-02,2,2\n2020-01-03,4,1\n2020-01-04,3\n', {}, [1, 2, 4, 3]],
])('reads %j with %j', (text, options, expected) => expect(values(seriesIn(text, options))).toEqual(expected));

it('dates a list of overlapping seasons by their middle months', () => {
  const rows = [...'DJFMAMJJASON'].map((_, k) => `${'DJFMAMJJASONDJ'.slice(k, k + 3)} 1950 ${k / 7}`);
  expect(seriesIn(['SEAS YR ANOM', ...rows].join('\n'))[0].times.at(-1)).toBe('1950-12-01');
});

it.each(
  Object.entries({
    member: 1,
    part: 'a',
    century: 1900,
    period: 'month',
    offsets: 'utc',
    epoch: 'days',
    dayZero: '1899-12-30',
  }),
)('refuses %s where it has no effect', (key, value) =>
  expect(() => seriesIn('date,x\n2020-01-01,1\n2020-01-02,2\n', { [key]: value })).toThrow(`${key} applies to`),
);

const KINDS = {
  noise: (random) => +random.normal().toFixed(1),
  counts: (random) => Math.floor(-8 * Math.log(random.uniform())),
  'whole numbers about 5': (random) => Math.round(5 + 2.5 * random.normal()),
  rain: (random) => +Math.max(0, 9 * random.normal()).toFixed(1),
  signs: (random) => Math.sign(random.normal()),
  prices: (random) => +(100 + 5 * random.normal()).toFixed(0),
};
const warns = (column) => dataOf(csv(column)).warnings.some(({ code }) => code === 'missing-code');

it.each(Object.keys(KINDS))('seldom takes %s for a code', (kind) => {
  const alarms = Array.from({ length: 100 }, (_, seed) => new Random(seed)).filter((random) =>
    warns(Array.from({ length: 200 }, () => KINDS[kind](random))),
  );
  expect(alarms.length).toBeLessThanOrEqual(2);
});

it.each([
  ['prices', 0],
  ['prices', -1],
  ['rain', -1],
  ['noise', -9],
  ['counts', -1],
  ['counts', 888],
  ['prices', -3.4e38],
])('warns of %s with the code %d', (kind, code) => {
  const random = new Random(1);
  expect(warns(Array.from({ length: 200 }, (_, i) => (i % 5 === 1 ? code : KINDS[kind](random))))).toBe(true);
});
