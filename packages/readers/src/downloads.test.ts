// Look-alikes of downloads that were once misread or refused, and other files of the same kinds.
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { dataOf, fixtureBytes, seriesIn } from '../../../test/support/reading.ts';

const file = (name) => fixtureBytes(`cases/files/${name}`);
/** Each series' name, count of values, count of gaps, and first and last times. */
const outline = (content, options?) =>
  seriesIn(content, options).map(({ name, values, times }) => {
    const count = values.filter(Number.isFinite).length;
    return [name, count, values.length - count, times?.[0], times?.at(-1)];
  });
const codes = (content, options?) => dataOf(content, { column: 'all', ...options }).warnings.map(({ code }) => code);
const lines = (count, write, ...head) =>
  [...head, ...Array.from({ length: count }, (_, t) => write(t))].join('\n') + '\n';
const stamp = (start, step) => (t) => new Date(Date.parse(`${start}Z`) + t * step).toISOString().slice(0, 19);
const day = (t) => stamp('2020-01-01T00:00', 864e5)(t).slice(0, 10);
const wave = (t) => (5 + 3 * Math.sin(t * t)).toFixed(2);
const DAYS = ['2020-01-01', '2021-02-03'];
const QUARTERS = [12, 0, '2018-01-01', '2020-10-01'];
const MONTHS = [36, 0, '2019-01-01', '2021-12-01'];

it.each([
  ['flag-ends-halfway.csv', {}, [['value', 240, 0, '2000-01-01', '2019-12-01']]],
  ['empty-flag-column.csv', {}, [['value', 240, 0, '2000-01-01', '2019-12-01']]],
  ['last-rows-without-hour.csv', { select: 'WIND', column: 'value' }, [['WIND', 20, 0, '2020-01-01', '2020-01-20']]],
  ['day-first.tsv', { from: '01/06/20', to: '31/12/20' }, [['Value', 214, 0, '2020-06-01', '2020-12-31']]],
  ['all-sentinel.csv', { column: 'Calculated' }, [['Calculated', 0, 40, '2001-01-01', '2001-02-09']]],
  ['two-key-panel.csv', {}, ['AAA PRICE', 'AAA RENT', 'BBB PRICE', 'BBB RENT'].map((name) => [name, ...QUARTERS])],
  ['two-key-panel.csv', { group: ['KIND', 'AREA'], select: 'RENT BBB' }, [['RENT BBB', ...QUARTERS]]],
  ['two-key-panel.csv', { group: 'AREA', select: 'rent' }, ['AAA RENT', 'BBB RENT'].map((name) => [name, ...QUARTERS])],
  ['sdmx.csv', {}, ['AA', 'BB'].map((name) => [name, ...MONTHS])],
  ['flag-on-some-rows.csv', {}, [['column 2', 47, 3, '2001-01-01', '2001-02-19']]],
  ['year-and-day.txt', {}, [['Vol', 730, 0, '2001-01-01', '2002-12-31']]],
  ['year-week.csv', {}, [['y', 156, 0, '2018-01-01', '2020-12-21']]],
  ['year-week.csv', { from: '2018 W02', to: '2018 W03' }, [['y', 2, 0, '2018-01-08', '2018-01-15']]],
  ['repeated-hour.csv', {}, [['y', 720, 0, '2021-10-15T00:00:00', '2021-11-13T22:00:00']]],
  ['years-then-quarters.csv', { table: 1 }, [['Invented output', 10, 0, '2010', '2019']]],
  ['lz4-emptycol.parquet', {}, [['x', 400, 0, ...DAYS]]],
  ['duck-interval.parquet', {}, [['x', 400, 0, ...DAYS]]],
  ['attrs-nan.parquet', {}, [['x', 400, 0, ...DAYS]]],
  ['colname-USEUR-utc.parquet', {}, [['US/EUR', 400, 0, ...DAYS]]],
  ['hz800.parquet', {}, [['x', 400, 0, '2020-01-01T00:00:00.000000', '2020-01-01T00:00:00.498750']]],
  ['period-W.parquet', {}, [['x', 400, 0, '1990-01-01', '1997-08-25']]],
])('reads %s with %j, and has no doubt', (name, options, expected) => {
  expect(outline(file(name), options)).toEqual(expected);
  expect(codes(file(name), options)).toEqual([]);
});

it.each(['flag-ends-halfway.csv', 'empty-flag-column.csv'])('reads the values of %s', (name) => {
  const [{ values }] = seriesIn(file(name));
  expect([values.at(-1), (values.reduce((a, b) => a + b) / 240).toFixed(3)]).toEqual([46.7, '49.781']);
});

it.each(['setindex-reversed-years', 'bday-CET', 'date+time'])('reads %s.parquet as its CSV twin', (name) =>
  expect(seriesIn(file(`${name}.parquet`))).toEqual(seriesIn(file(`${name}.csv`))),
);

// The times are those that pandas itself gives.
it.each([
  ['period-W-WED', '1968-03-07', '1968-04-25'],
  ['period-Q-MAR', '1968-01-01', '1969-10-01'],
  ['period-Y-JUN', '1967-07-01', '1974-07-01'],
  ['period-h', '1968-03-07T00:00:00', '1968-03-07T07:00:00'],
  ['period-B', '1968-03-07', '1968-03-18'],
  ['zone-offset', '2020-01-01', '2020-01-08'],
  ['polars-two-zones', '2020-03-25', '2020-04-01'],
])('dates %s.parquet', (name, first, last) =>
  expect(outline(fixtureBytes(`indexes/${name}.parquet`))).toEqual([['x', 8, 0, first, last]]),
);

it.each([
  ['decade-rows.rwl', /tree rings.*read\.rwl/],
  ['month-rows.dly', /GHCN-Daily.*as CSV/],
  ['one-bad-cell.csv', /:92: "#VALUE!" in column "Close"/],
])('refuses %s by its cause', (name, message) => expect(() => seriesIn(file(name))).toThrow(message));

it('tells columns of one name apart, and can read each alone', () => {
  const { columns } = dataOf(file('repeated-names.txt'), { column: 'all' });
  expect(new Set(columns.map(({ name }) => name)).size).toBe(6);
  expect(columns.map(({ values }) => values[0])).toEqual([0.2, -0.7, 0.4, -0.3, -0.9, 0.2]);
  for (const { choice, values } of columns)
    expect(dataOf(file('repeated-names.txt'), choice).columns[0].values).toEqual(values);
});

describe('a series in each row', () => {
  const names = Array.from({ length: 40 }, (_, k) => `S${k + 1}`);
  it.each([{}, { layout: 'rows' }])('is found with no times, given %j', (options) => {
    expect(outline(file('rows-no-times.csv'), options)).toEqual(
      names.map((name) => [name, 60, 0, undefined, undefined]),
    );
    const dated = file('series-per-line.tsf');
    expect(outline(dated, options)).toEqual(names.map((name) => [name, 50, 0, '2015-01-05', '2015-12-14']));
    expect(seriesIn(dated, options)[0].values[0]).toBe(95.9);
  });

  it('is not assumed for one who names a column', () =>
    expect(outline(file('rows-no-times.csv'), { column: 'V3' })).toEqual([['V3', 40, 0, undefined, undefined]]));

  it('may be of any length, and many more than they are long', () => {
    const text = lines(90, (k) =>
      [`id${k}`, ...Array.from({ length: 20 + (k % 7) }, (_, t) => 100 * k + +wave(t))].join(),
    );
    expect(outline(text).map(([, count]) => count)).toEqual(Array.from({ length: 90 }, (_, k) => 20 + (k % 7)));
  });

  it('is in doubt where the values are alike both ways', () => {
    const text = lines(20, (k) => [`id${k}`, ...Array.from({ length: 50 }, (_, t) => wave(50 * k + t))].join());
    expect([outline(text).length, codes(text), codes(text, { layout: 'rows' })]).toEqual([20, ['layout-in-doubt'], []]);
  });
});

describe('several tables', () => {
  it.each([
    ['two-tables-split-by-comments.txt', [36, 0, '1990-01-01', '1992-12-01'], 0.013],
    ['years-then-quarters.csv', [40, 0, '2010-01-01', '2019-10-01'], 103],
  ])('gives one table of %s, with a note and a warning', (name, extent, first) => {
    expect([outline(file(name))[0].slice(1), seriesIn(file(name))[0].values[0]]).toEqual([extent, first]);
    expect(dataOf(file(name), { column: 'all' }).notes.join()).toMatch(
      /2 tables.*the option "table" to choose another/,
    );
    expect(codes(file(name))).toEqual(['data-left-out']);
  });

  it('gives the other when asked, and counts them', () => {
    const bytes = file('two-tables-split-by-comments.txt');
    expect([seriesIn(bytes, { table: 2 })[0].values[0], codes(bytes, { table: 2 })]).toEqual([1.194, []]);
    expect(() => seriesIn(bytes, { table: 3 })).toThrow('has no table 3. Choices: 1 (line 4, 36 rows');
    expect(() => seriesIn(file('year-week.csv'), { table: 2 })).toThrow('It holds one');
  });

  it('does not offer the mean of downloads that overlap', () => {
    const text = lines(60, (t) => `${day(t < 30 ? t : t - 4)},${wave(t)}`, 'date,x');
    expect(() => seriesIn(text)).toThrow(/line 28\. To keep one value for each time, set repeated to first or last\.$/);
    expect(outline(text, { repeated: 'last' })[0][1]).toBe(56);
  });
});

describe('panels', () => {
  it.each([
    ['stations that are numbers', 'STN,date,x', (k, t) => `${260 + k},${day(t)},${wave(t + k)}`],
    ['times that are numbers', 'firm,t,x', (k, t) => `F${k},${t + 1},${wave(t + k)}`],
    [
      'years after a stamp',
      'updated,geo,TIME_PERIOD,x',
      (k, t) => `2024-0${k + 1}-28,G${k},${1990 + t},${wave(t + k)}`,
    ],
  ])('finds %s', (_, header, row) =>
    expect(
      outline(
        lines(60, (i) => row(Math.floor(i / 20), i % 20), header),
        { column: 'x' },
      ).map(([, count]) => count),
    ).toEqual([20, 20, 20]),
  );

  it('finds the stations of a table of years by months', () => {
    const months = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
    const text = lines(
      6,
      (i) => [i < 3 ? 'A' : 'B', 2019 + (i % 3), ...months.map((_, m) => wave(m + i))].join(),
      `site,year,${months}`,
    );
    expect(outline(text)).toEqual(['A', 'B'].map((name) => [name, ...MONTHS]));
  });

  it('names the column that may be a key, where it cannot tell', () => {
    const text = lines(60, (i) => `${1990 + Math.floor(i / 3)},${5 * (i % 3)},${wave(i)}`, 'year,age,x');
    expect(() => seriesIn(text)).toThrow('say so with group: age');
    expect(outline(text, { group: 'age' }).map(([name]) => name)).toEqual(['0', '5', '10']);
  });
});

describe('times', () => {
  it.each([
    ['date,hour,x', (t) => `${day(Math.floor(t / 24))},${t % 24}`, '2020-01-17T15:00:00'],
    ['year,doy,hour,x', (t) => `2020,${1 + Math.floor(t / 24)},${t % 24}`, '2020-01-17T15:00:00'],
    [
      'year,month,day,hour,minute,x',
      (t) => `2020,1,${1 + Math.floor(t / 144)},${Math.floor(t / 6) % 24},${10 * (t % 6)}`,
      '2020-01-03T18:30:00',
    ],
    ['# no names', (t) => `${t < 366 ? 2020 : 2021},${(t % 366) + 1}`, '2021-02-03'],
    ['time,x', (t) => `2020-01-01 00:00:00.${String(1250 * t).padStart(6, '0')}`, '2020-01-01T00:00:00.498750'],
    ['time,x', (t) => 1577836800e6 + 400 * t, '2020-01-01T00:00:00.159600'],
  ])('reads those of %s', (header, time, last) =>
    expect(outline(lines(400, (t) => `${time(t)},${wave(t)}`, header)).map((one) => [one[1], one[2], one[4]])).toEqual([
      [400, 0, last],
    ]),
  );

  it('leaves a day of the year that is a value', () =>
    expect(
      outline(lines(30, (t) => `${1990 + t},${90 + Math.round(+wave(t))},${wave(t + 1)}`, 'year,doy,x')).length,
    ).toBe(2));

  it.each([
    ['Europe/Berlin', 60, false],
    ['America/New_York', 15, true],
    ['Australia/Sydney', 30, false],
  ])('follows a year on the clock of %s', (timeZone, minutes, isNewestFirst) => {
    const clock = new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' });
    const count = (280 * 24 * 60) / minutes;
    const rows = Array.from(
      { length: count },
      (_, t) => `${clock.format(Date.UTC(2021, 2, 1) + 6e4 * minutes * t)},${t}`,
    );
    const [{ values }] = seriesIn(['time,x', ...(isNewestFirst ? rows.toReversed() : rows)].join('\n'));
    expect(values.findIndex((value, t) => value !== t)).toBe(-1);
    expect(values.length).toBe(count);
  });

  it('still refuses an hour that is repeated on another night', () => {
    const hour = stamp('2021-10-26T00:00', 36e5);
    expect(() => seriesIn(lines(72, (t) => `${hour(t > 26 ? t - 1 : t)},${t}`, 'time,x'))).toThrow('is repeated');
  });

  const slashed = (order) => (t) => order.map((part) => day(t).slice(2).split('-')[part]).join('/');
  it.each([
    [slashed([1, 2, 0]), { from: '02/01/20', to: '02/10/20' }],
    [slashed([2, 1, 0]), { from: '01/02/20', to: '2020-02-10' }],
    [slashed([2, 1, 0]), { from: '01/02/20', to: '10/02/20', century: 1900 }],
    [day, { from: '2020-02-01', to: '10.02.2020' }],
    [(t) => 43831 + t, { from: 43862, to: '2020-02-10' }],
  ])('reads from and to as the file writes its dates: %#', (time, options) =>
    expect(
      seriesIn(
        lines(100, (t) => `${time(t)},${t}`, 'date,x'),
        options,
      )[0].values,
    ).toEqual(Array.from({ length: 10 }, (_, k) => 31 + k)),
  );

  it('asks for a limit that the file cannot settle', () =>
    expect(() =>
      seriesIn(
        lines(100, (t) => `${day(t)},${t}`, 'date,x'),
        { from: '01/02/2020' },
      ),
    ).toThrow('several ways'));
});

describe('habits of publishers', () => {
  const two = (number) => String(number).padStart(2, '0');
  const NAMES = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');
  const hour = stamp('2020-10-24T20:00', 36e5);
  it.each([
    [
      'a year of two digits before a named month',
      'site,date,x',
      (t) => `P1,20${NAMES[+day(t).slice(5, 7) - 1]}${day(t).slice(8)}`,
      '2020-10-26',
    ],
    [
      'a clock run together',
      '<DATE>,<TIME>,x',
      (t) => `${day(Math.floor(t / 24)).replaceAll('-', '')},${two(t % 24)}0000`,
      '2020-01-13T11:00:00',
    ],
    [
      'stamps to the minute',
      'TIMESTAMP_START,x',
      (t) => stamp('2020-01-01T00:00', 18e5)(t).slice(0, 16).replace(/\D/g, ''),
      '2020-01-07T05:30:00',
    ],
    [
      'hours with no name',
      '# none',
      (t) => `2020,01,${two(1 + Math.floor(t / 24))},${two(t % 24)}`,
      '2020-01-13T11:00:00',
    ],
    [
      'a point before the month',
      'Date,x',
      (t) => Number(`${1871 + Math.floor(t / 12)}.${two((t % 12) + 1)}`),
      '1895-12-01',
    ],
    [
      'a column of zones',
      'time,zone,x',
      (t) => (t < 174 ? `${hour(t)},EDT` : `${hour(t - 1)},EST`),
      '2020-11-06T06:00:00',
    ],
    [
      'a header in a comment, above a blank line',
      '# STN,YYYYMMDD,x\n',
      (t) => `A,${day(t).replaceAll('-', '')}`,
      '2020-10-26',
    ],
  ])('reads %s', (_, header, time, last) => {
    const found = seriesIn(lines(300, (t) => `${time(t)},${t + 0.5}`, header));
    expect(found.map(({ values, times }) => [values, times.at(-1)])).toEqual([
      [Array.from({ length: 300 }, (_, t) => t + 0.5), last],
    ]);
  });

  it('places the cells of an aligned row by where they end', () => {
    const row = (year, cells) => [year, ...cells].map((cell) => String(cell).padStart(7)).join('');
    const full = (k) => Array.from({ length: 14 }, (_, m) => wave(m + k));
    const text = [
      row('year', [...NAMES, 'win', 'ann']),
      row(2021, full(0)),
      row(2022, full(1)),
      row(2023, full(2).fill('', 4, 12).slice(0, 13)),
    ];
    expect(outline(text.join('\n'))).toEqual([['value', 28, 8, '2021-01-01', '2023-12-01']]);
  });

  it("keeps a year's mean out of its months", () => {
    const text = lines(
      52,
      (i) => `A,${2019 + Math.floor(i / 13)},M${two((i % 13) + 1)},${wave(i)}`,
      'id,year,period,value',
    );
    expect([outline(text)[0][1], codes(text), outline(text, { table: 2 })[0][1]]).toEqual([48, ['data-left-out'], 4]);
  });

  it('warns of stations that follow one another', () => {
    const text = lines(60, (t) => `${t < 30 ? 'A' : 'B'},${day(t)},${wave(t)}`, 'STATION,DATE,x');
    expect([codes(text), codes(text, { group: 'none' }), outline(text, { group: 'STATION' }).length]).toEqual([
      ['spliced-series'],
      [],
      2,
    ]);
  });

  it('reads a number with a star', () =>
    expect(seriesIn('year,x\n2000,6.5\n2001,6.9*\n2002,7\n')[0].values).toEqual([6.5, 6.9, 7]));

  it('offers the order of the file for the half hours of a day, and takes them for no hours', () => {
    const text = lines(480, (t) => `${day(Math.floor(t / 48))},${(t % 48) + 1},${wave(t)}`, 'date,slot,x');
    expect(() => seriesIn(text)).toThrow('or set order: file');
    expect(() => seriesIn(text, { time: ['date', 'slot'] })).toThrow('is not a date');
  });
});

describe('what is left out', () => {
  const table = lines(40, (t) => `${day(t)},${wave(t)}`, 'date,x');
  it.each([
    ['a total', `${table}Total,201.5\n`, { footer: 1 }],
    ['a last value with a mark', `${lines(40, wave, 'x')}5.2 p\n`, { footer: 1 }],
    ['a row in a comment', table.replace('\n2020-01-09', '\n#2020-01-09'), { comment: '#' }],
    [
      'a column that is mostly text',
      lines(40, (t) => `${day(t)},${wave(t)},${t % 8 ? 'M' : wave(t)}`, 'date,x,y'),
      { na: 'M' },
    ],
    ['a second list', JSON.stringify({ a: Array(12).fill({ x: 1 }), b: Array(11).fill({ x: 2 }) }), { part: 'a' }],
  ])('warns of %s, until an option settles it', (_, text, options) =>
    expect([codes(text), codes(text, options)]).toEqual([['data-left-out'], []]),
  );

  it('reads rows that stop short, and says so', () => {
    const text = lines(40, (t) => [day(t), wave(t), ...(t % 5 === 2 ? [] : [wave(t + 1)])].join(), 'date,a,b');
    expect([outline(text).map(([, count]) => count), codes(text)]).toEqual([[40, 32], ['short-rows']]);
  });

  it('refuses a number beyond the header', () =>
    expect(() => seriesIn(table.replace('2020-01-09,', '2020-01-09,1,'))).toThrow(':10: the row has 3 cells'));
});

describe('wrappers', () => {
  const text = Buffer.from('x\n1\n2\n4\n');
  it.each([1, 3, 4, 9, 512, 10_000])('reads gzip that is padded with %d zeros', (count) => {
    for (const members of [[text], [text.subarray(0, 4), text.subarray(4), Buffer.alloc(0)]])
      expect(
        seriesIn(Buffer.concat([...members.map((part) => gzipSync(part)), Buffer.alloc(count)]))[0].values,
      ).toEqual([1, 2, 4]);
  });

  it('still notices gzip that zeros fill out after a cut', () =>
    expect(() => seriesIn(Buffer.concat([gzipSync(text).subarray(0, -9), Buffer.alloc(99)]))).toThrow('damaged'));

  it('finds a member whose name is in code page 437, or has decomposed accents', () => {
    const old = Buffer.from(
      Buffer.from(zipSync({ 'dXbit.csv': text, 'b.csv': text }))
        .toString('latin1')
        .replaceAll('dXbit', 'd\x82bit'),
      'latin1',
    );
    for (const bytes of [old, zipSync({ ['débit.csv'.normalize('NFD')]: text, 'b.csv': text })]) {
      expect(() => seriesIn(bytes)).toThrow('débit.csv, b.csv');
      for (const form of ['NFC', 'NFD'])
        expect(seriesIn(bytes, { member: 'débit.csv'.normalize(form) })).toHaveLength(1);
    }
  });

  it.each(['```json\n[1, 2, 3]\n```', 'Here it is:\n\n```\n{"x": [1, 2]}\n```\n'])('names the fence in %j', (fenced) =>
    expect(() => seriesIn(fenced)).toThrow('Markdown code fence'),
  );
});
