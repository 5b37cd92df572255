import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkBlocks, checkPlots } from './blocks.ts';

const table = { kind: 'table', name: 't', title: 'T', columns: ['a', 'b'], rows: [[1, 2]] };
const line = { mark: 'line', x: [1, 2], y: [3, 4] };
const chart = { kind: 'chart', name: 'c', title: 'C', layers: [line] };

it('makes JSON of typed arrays, gaps and times', () => {
  const dated = { mark: 'line', x: ['1970-01-02', '1970-Q2', '1971'], y: Float32Array.of(1, NaN, 3) };
  const given = [
    { ...table, rows: [Float64Array.of(NaN, 2)] },
    { ...chart, x: { scale: 'date' }, layers: [dated, { mark: 'rule', x: ['1970-01-01'] }] },
  ];
  const day = 86_400_000;
  expect(checkBlocks(given, 'it')).toEqual({
    warnings: [],
    sound: [
      { ...table, rows: [[null, 2]] },
      {
        ...given[1],
        layers: [
          { mark: 'line', x: [day, 90 * day, 365 * day], y: [1, null, 3] },
          { mark: 'rule', x: [0] },
        ],
      },
    ],
  });
});

it.each([
  ['words', /"words" has no kind/],
  [{ kind: 'tabel' }, /Did you mean "table"/],
  [{ kind: 'text', text: 3 }, /"text" must be/],
  [{ ...table, rows: [[1, 2], [3]] }, /"t" of it .* row 2 has 1 cells for 2 columns/],
  [{ ...table, rows: [[1, Infinity]] }, /found Infinity/],
  [{ ...table, rows: [[1, { a: 1 }]] }, /found \{"a":1\}/],
  [{ ...table, columns: ['a', 'a'] }, /duplicate/],
  [{ ...table, titel: 'x' }, /Did you mean "title"/],
  [{ ...chart, layers: [] }, /"layers" must be/],
  [{ ...chart, layers: [{ ...line, mark: 'lines' }] }, /Did you mean "line"/],
  [{ ...chart, layers: [{ ...line, y: [1] }] }, /2 of x and 1 of y/],
  [{ ...chart, layers: [{ mark: 'band', x: [1], lower: [1] }] }, /"upper" is a required/],
  [{ ...chart, layers: [{ mark: 'rule' }] }, /no place/],
  [{ ...chart, layers: [{ ...line, x: ['2020-01-01', '2021-01-01'] }] }, /scale "date"/],
  [{ ...chart, y: { scale: 'log' }, layers: [{ ...line, y: [0, 1] }] }, /log axis cannot show/],
])('warns of %j, and keeps its neighbour', (block, cause) => {
  expect(checkBlocks([block, table], 'it')).toEqual({
    sound: [table],
    warnings: [{ code: 'malformed-block', message: expect.stringMatching(cause) }],
  });
});

it('warns of a block that holds itself, of one outside a list, and of a faulty plot', () => {
  const endless = { ...table, rows: [] };
  endless.rows.push(endless);
  const plot = { title: 'P', caption: '', x: 'x', y: 'y', isLogLog: false, lines: [{ name: 'a', x: [1], y: [] }] };
  for (const { sound, warnings } of [checkBlocks([endless], 'it'), checkBlocks(table, 'it'), checkPlots([plot], 'it')])
    expect([sound, warnings.length]).toEqual([undefined, 1]);
});

it('keeps or warns of every block, whatever one of its fields holds', () => {
  const spoilt = fc
    .tuple(fc.constantFrom<object>(table, chart), fc.nat(), fc.anything({ withBigInt: true, withTypedArray: true }))
    .map(([block, k, value]) => ({ ...block, [Object.keys(block)[k % Object.keys(block).length]]: value }));
  fc.assert(
    fc.property(fc.array(spoilt, { maxLength: 4 }), (blocks) => {
      const { sound = [], warnings } = checkBlocks(blocks, 'it');
      expect(sound.length + warnings.length).toBe(blocks.length);
      expect(checkBlocks(JSON.parse(JSON.stringify(sound)), 'it').warnings).toEqual([]);
    }),
  );
});
