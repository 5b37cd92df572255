import { Random } from '@hurstlab/numerics';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createRegistry } from '../../../library/src/index.ts';
import { align } from './alignment.ts';
import { planFrame } from './frame.ts';

const registry = createRegistry();
const noise = (name: string, n = 60) => new Random(name).normals(n);
const yearly = (name: string, first: number, n = 60, step = 1) => ({
  name,
  values: noise(name, n),
  times: Array.from({ length: n }, (_, t) => String(first + step * t)),
});
const planned = (...columns) => planFrame(registry, columns, {}, () => [], 1);
const A = yearly('A', 1900);
const like = (name: string, change: (value: number, t: number) => number) => ({
  ...A,
  name,
  values: A.values.map(change),
});

it('pairs each value with those of its own time, whatever times each series lacks', () => {
  const lacking = fc.uniqueArray(fc.integer({ min: 1900, max: 1959 }), { maxLength: 8 });
  fc.assert(
    fc.property(fc.array(lacking, { minLength: 2, maxLength: 3 }), (lacks) => {
      const given = lacks.map((lacked, k) => {
        const times = A.times.filter((time) => !lacked.includes(Number(time)));
        return { name: `S${k}`, times, values: Float64Array.from(times, (time) => Number(time) + k / 10) };
      });
      const shared = A.times.filter((time) => !lacks.flat().includes(Number(time)));
      align(given).series.forEach(({ times, values }, k) => {
        expect(times).toEqual(shared);
        expect([...values]).toEqual(shared.map((time) => Number(time) + k / 10));
      });
    }),
    { seed: 1 },
  );
});

it('says which series the shared span shortens, and which gaps it fills', () => {
  const { source, notes } = planned(
    like('gappy', (value, t) => (t === 30 ? NaN : value)),
    yearly('B', 1910, 50),
  );
  expect(notes).toEqual([expect.stringContaining('1910 to 1959. That shortens "gappy"')]);
  expect(source.warnings).toMatchObject([{ code: 'interpolated', message: expect.stringContaining('1 of "gappy"') }]);
  expect(source.frame.series[0].values.every(Number.isFinite)).toBe(true);
});

it('aligns series that a transform brings to one frequency', () => {
  const every = (name: string, months: number) => ({
    name,
    values: noise(name, 240 / months),
    times: Array.from({ length: 240 / months }, (_, t) =>
      new Date(Date.UTC(2000, t * months)).toISOString().slice(0, 10),
    ),
  });
  const columns = [every('monthly', 1), every('quarterly', 3)];
  expect(() => planned(...columns)).toThrow('their frequencies differ');
  const { frame } = planFrame(registry, columns, {}, () => [{ use: 'aggregate', by: 'year' }], 1).source;
  expect(frame.series.map(({ values }) => values.length)).toEqual([20, 20]);
});

const B = yearly('B', 1900);

it.each([
  ['one series', [A], 'there is only "A"'],
  ['no overlap', [A, yearly('B', 1970)], '1900 to 1959, and "B" has 60 values from 1970 to 2029. They have no times'],
  ['other frequencies', [A, yearly('B', 1900, 15, 4)], '"A" has 4 values for each of "B"'],
  ['other frequencies on one grid', [A, like('B', (_, t) => (t % 3 ? NaN : t))], '"A" has 3 values for each of "B"'],
  ['a constant', [A, like('B', () => 2)], '"B" is constant'],
  ['a copy', [A, like('B', (value) => 32 + 1.8 * value)], '"B" is the same series as "A"'],
  ['a sum', [A, B, like('C', (value, t) => value - B.values[t])], '"C" is an exact sum'],
  ['many gaps', [B, like('C', (value, t) => (t > 20 && t < 30 ? NaN : value))], '"C" lacks 9 of the 60 values'],
  ['few rows', Array.from({ length: 16 }, (_, k) => yearly(`S${k}`, 1900)), '16 series are too many for the 60 rows'],
  ['many series', Array.from({ length: 201 }, (_, k) => yearly(`S${k}`, 1900)), 'at most 200 series'],
])('refuses %s', (_, columns, message) => expect(() => planned(...columns)).toThrow(message));
