import { analyse, simulate } from '@hurstlab/node';
import { mean, Random } from '@hurstlab/numerics';
import { expect, it } from 'vitest';
import { runOn } from '../support/analyse.ts';
import { example, folder } from '../support/cli.ts';
import { nile, warningCodes } from '../support/series.ts';

const piece = (d: number, n: number, seed: number) => [...simulate({ model: 'arfima', parameters: { d }, n, seed })];
const changeOf = (values) => analyse(values, { analysis: 'change' });
const kindsOf = ({ findings }) => findings.map(({ kind }) => kind);
const rising = [...piece(0, 500, 1), ...piece(0.45, 500, 2)];

it("dates the change in the Nile's memory near the new gauge of 715, and writes its table and charts", () => {
  const { hurstlab, read } = folder();
  const { status, stdout } = hurstlab('fit', example('data/nile.csv'), '--analysis', 'change', '--out', 'out');
  expect(status).toBe(0);
  const [{ memory, change }] = JSON.parse(read('out/result.json')).verdicts;
  expect([memory, change.points.length]).toEqual(['changes', 1]);
  const [{ row, time, lowerRow, upperRow, before, after }] = change.points;
  expect(Number(time)).toBe(621 + row);
  expect(621 + lowerRow).toBeLessThan(715);
  expect(621 + upperRow).toBeGreaterThan(715);
  expect(before.lower).toBeLessThan(0);
  expect(after.lower).toBeGreaterThan(before.upper);
  expect(stdout).toContain(`At ${time} (95% interval ${621 + lowerRow} to ${621 + upperRow}), d rises`);
  expect(read('out/report.html')).toContain('How d moves, if it moves smoothly');
});

it("finds no change in the Nile's later centuries, and says what it could have missed", async () => {
  const { memory, change, conclusion } = await changeOf(nile.slice(100));
  expect([memory, change.points]).toEqual(['no-change-found', []]);
  expect(conclusion[1]).toContain('does not show that d is constant');
});

it('gives the same answer in any units', async () => {
  const [one, other] = [await changeOf(rising), await changeOf(rising.map((x) => 1e-6 * (3 - x)))];
  expect(one.change.probability).toBeGreaterThan(0.9);
  const [{ row, before, after }] = other.change.points;
  expect(one.change.points).toMatchObject([
    {
      row: expect.closeTo(row, -1),
      before: { estimate: expect.closeTo(before.estimate, 1) },
      after: { estimate: expect.closeTo(after.estimate, 1) },
    },
  ]);
});

it('finds a rise and a fall, and a path that follows them', async () => {
  const { change, blocks } = await changeOf([...piece(0, 600, 1), ...piece(0.45, 600, 2), ...piece(-0.1, 600, 3)]);
  expect(change.points.map(({ row }) => Math.round(row / 200))).toEqual([3, 6]);
  expect(change.points[0].after).toEqual(change.points[1].before);
  const [, { y }] = blocks.find(({ name }) => name === 'path-of-d').layers;
  const thirds = [0, 1, 2].map((k) => mean(Float64Array.from(y.slice((k * y.length) / 3, ((k + 1) * y.length) / 3))));
  expect(thirds[1] - Math.max(thirds[0], thirds[2])).toBeGreaterThan(0.45 / 2);
});

it.each<[string, (x: number, last: number) => number]>([
  ['shift', (x) => x + 3],
  ['variance-change', (x) => 3 * x],
  ['dynamics-change', (x, last) => x + 0.7 * last],
])('names a %s for what it is', async (kind, later) => {
  const values = piece(0.1, 1000, 1);
  for (let t = 500; t < 1000; t++) values[t] = later(values[t], values[t - 1]);
  const verdict = await changeOf(values);
  expect(verdict.change.points).toEqual([]);
  expect(Math.abs(verdict.findings.find((finding) => finding.kind === kind).row - 501)).toBeLessThan(50);
});

it('counts rows through gaps, and gives a change in a gap the whole gap', async () => {
  const values = [...piece(-0.3, 400, 1), ...Array(200).fill(NaN), ...piece(0.45, 400, 2)];
  const [{ lowerRow, upperRow }] = (await changeOf(values)).change.points;
  expect(lowerRow).toBeLessThanOrEqual(401);
  expect(upperRow).toBeGreaterThanOrEqual(601);
});

it('dates a change among 100,000 values in rows of the record', async () => {
  const verdict = await changeOf([...piece(0.1, 70_000, 1), ...piece(0.4, 30_000, 2)]);
  expect(verdict.change.points).toMatchObject([
    {
      row: expect.closeTo(70_000, -3.5),
      before: { estimate: expect.closeTo(0.1, 1) },
      after: { estimate: expect.closeTo(0.4, 1) },
    },
  ]);
  expect(kindsOf(verdict)).toContain('averaged');
});

it('gives no probability for a short series or an exact pattern', async () => {
  const [short, line] = [await changeOf(nile.slice(0, 99)), await changeOf(Array.from({ length: 200 }, (_, t) => t))];
  expect([short.change, line.change]).toEqual([undefined, undefined]);
  expect(short.conclusion[0]).toContain('it takes 100 at the least, and there are 99');
  expect(line.conclusion[0]).toContain('is random');
});

it('warns of a stretch in which nothing moves', async () => {
  const verdict = await changeOf(new Random(1).normals(400).fill(0, 100, 200));
  expect(warningCodes(verdict)).toContain('constant-stretch');
});

it('tallies a panel, and goes on past a series that it cannot judge', async () => {
  const steady = piece(0.2, 1000, 3);
  const rows = rising.map((x, t) => [x, steady[t], 2]);
  const file = folder({ 'x.csv': [['rising', 'steady', 'flat'], ...rows].join('\n') }).path('x.csv');
  const { conclusion } = await runOn(file, { analysis: 'change' }, { column: 'all' });
  expect(conclusion.join(' ')).toContain('The memory probably changes in 1 of 3 series: rising.');
  expect(conclusion.join(' ')).toContain('1 could not be judged');
});
