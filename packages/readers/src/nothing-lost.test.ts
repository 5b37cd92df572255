// Random layouts with text keys, constant columns, sparse flags and ragged rows. Every value that is written must be read, or
// be warned of.
import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { dataOf } from '../../../test/support/reading.ts';
import { Random } from '../../numerics/src/index.ts';

const RUNS = { numRuns: Number(process.env.RUNS ?? 250), seed: Number(process.env.SEED ?? 1) };
const day = (t) => new Date(Date.UTC(2019, 11, 20 + t)).toISOString().slice(0, 10);
const TIMES = {
  date: day,
  yyyymmdd: (t) => day(t).replaceAll('-', ''),
  TIME_PERIOD: (t) => `${2001 + (t >> 2)}-Q${(t % 4) + 1}`,
  year: (t) => String(1980 + t),
  // It passes 1500, from where it looks like years.
  t: (t) => String(1470 + t),
};
const KEYS = [
  ['area', ['North', 'South']],
  ['kind', ['price', 'rent', 'wage']],
];
const CONSTANTS = [
  ['unit', 'pc'],
  ['freq', 'M'],
  ['source', 'Agency'],
  ['decimals', '2'],
  ['updated', '2024-06-28'],
];
/** Whether a row, at that share of the way through the file, has its flag. */
const FLAGGED = [
  () => false,
  (share) => share < 0.5,
  (share) => share > 0.5,
  (share) => share > 0.95,
  (_, random) => random.uniform() < 0.1,
  (_, random) => random.uniform() < 0.9,
];

const layouts = fc.record({
  n: fc.integer({ min: 14, max: 45 }),
  time: fc.constantFrom(...Object.keys(TIMES)),
  keys: fc.subarray(KEYS),
  constants: fc.subarray(CONSTANTS, { maxLength: 4 }),
  flags: fc.array(fc.record({ when: fc.nat(FLAGGED.length - 1), mark: fc.constantFrom('p', 'est', '7') }), {
    maxLength: 3,
  }),
  width: fc.integer({ min: 1, max: 2 }),
  isTimeFirst: fc.boolean(),
  isByTime: fc.boolean(),
  isRagged: fc.boolean(),
  format: fc.constantFrom(',', ';', '\t', ' ', 'xlsx'),
  titles: fc.constantFrom([], [['An invented record']], [['Source', 'Agency'], ['Updated', '2024-06-28'], []]),
  footer: fc.constantFrom([], [[], ['Provisional figures are flagged']]),
  seed: fc.nat(1e6),
});

function tableOf({ n, time, keys, constants, flags, width, isTimeFirst, isByTime, isRagged, format, seed }) {
  const random = new Random(seed);
  const groups = keys.reduce((all, [, levels]) => all.flatMap((some) => levels.map((level) => [...some, level])), [[]]);
  const places = groups.flatMap((group, g) => Array.from({ length: n }, (_, t) => ({ group, g, t })));
  if (isByTime) places.sort((a, b) => a.t - b.t);
  const series = Array.from({ length: groups.length * width }, () => [] as number[]);
  const arranged = (when, labels, rest) => (isTimeFirst ? [when, ...labels, ...rest] : [...labels, when, ...rest]);
  const rows = places.map(({ group, g, t }, row) => {
    // No two values are alike, and the ends are no gaps.
    const values = Array.from({ length: width }, (_, k) =>
      t % 9 === 4 + k && t < n - 1 ? NaN : +(Math.floor(40 * random.uniform()) + (2 * row + k + 0.5) / 1000).toFixed(4),
    );
    values.forEach((value, k) => series[g * width + k].push(value));
    const marks = flags.map(({ when, mark }) => (FLAGGED[when](row / places.length, random) ? mark : ''));
    const cells = arranged(
      TIMES[time](t),
      [...constants.map(([, cell]) => cell), ...group],
      [...values.map((value) => (Number.isNaN(value) ? '' : String(value))), ...marks],
    );
    const written = isRagged ? cells.slice(0, cells.findLastIndex(Boolean) + 1) : cells;
    // Spaces cannot show an empty cell.
    return format === ' '
      ? cells.map((cell, i) => cell || (i < cells.length - 1 || !flags.length ? 'NA' : ''))
      : written;
  });
  const header = arranged(
    time,
    [...constants, ...keys].map(([name]) => name),
    [...['value', 'other'].slice(0, width), ...flags.map((_, k) => `flag${k}`)],
  );
  // Nor can they show whether a name that heads no cell is a name, or the second word of one.
  const isUnused = format === ' ' && flags.length > 0 && rows.every((row) => row.at(-1) === '');
  return { header: isUnused ? header.slice(0, -1) : header, rows, series };
}

function read({ format, titles, footer }, rows) {
  const all = [...titles, ...rows, ...footer];
  const bytes =
    format === 'xlsx'
      ? write(utils.book_new(utils.aoa_to_sheet(all), 'a'), { type: 'buffer' })
      : all.map((row) => row.join(format)).join('\n');
  return dataOf(bytes, { column: 'all' });
}

/** Where spaces part the cells, a row that lacks a number might lack any of them, and is refused. */
const isClear = ({ format, flags }) => format !== ' ' || flags.at(-1)?.mark !== '7';

it('reads every series of a panel whole and in order', () =>
  fc.assert(
    fc.property(layouts.filter(isClear), (layout) => {
      const { header, rows, series } = tableOf(layout);
      const { columns, warnings } = read(layout, [header, ...rows]);
      // Constants and flags that are numbers are series too, but whole ones.
      const found = columns.map(({ values }) => [...values]).filter((values) => values.some((value) => value % 1 > 0));
      expect(found).toEqual(series);
      expect(warnings.filter(({ code }) => code !== 'short-rows')).toEqual([]);
    }),
    RUNS,
  ));

/** Each spoils a table so that a row, or many, may be left out. */
const SPOILERS = {
  'a last time with a footnote': (rows, at) => rows.with(-1, rows.at(-1).with(at, `${rows.at(-1)[at]} (p)`)),
  'a first time with a footnote': (rows, at) => rows.with(0, rows[0].with(at, `${rows[0][at]}*`)),
  'a last row with no time': (rows, at) => rows.with(-1, rows.at(-1).with(at, 'latest')),
  'a row in a comment': (rows) => rows.with(7, rows[7].with(0, `#${rows[7][0]}`)),
  'a second version': (rows) => [
    ...rows.map((row) => row.map((cell) => cell.replace(/^\d+\.\d+$/, '1$&1'))),
    [],
    ...rows,
  ],
};

it.each(Object.keys(SPOILERS))('reads every value, or warns, or refuses, given %s', (spoiler) => {
  let answered = 0;
  fc.assert(
    fc.property(layouts, (layout) => {
      const { header, rows, series } = tableOf(layout);
      let data;
      try {
        data = read(layout, [header, ...SPOILERS[spoiler](rows, header.indexOf(layout.time))]);
      } catch (error) {
        return void expect(error.name).toBe('InputError');
      }
      answered++;
      const found = new Set(data.columns.flatMap(({ values }) => [...values]));
      const isTold =
        data.warnings.some(({ code }) => code === 'data-left-out') || data.columns.some(({ fault }) => fault);
      expect(isTold ? [] : series.flat().filter((value) => !Number.isNaN(value) && !found.has(value))).toEqual([]);
    }),
    { ...RUNS, numRuns: RUNS.numRuns / 5 },
  );
  expect(answered).toBeGreaterThan(0);
});
