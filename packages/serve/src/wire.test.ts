import fc from 'fast-check';
import { expect, it } from 'vitest';
import { encode, unpack } from './wire.ts';

const packed = (numbers: number[]) => JSON.parse(encode(Float64Array.from(numbers), true));

it('every number comes back with its bits, as text or packed, and NaN as a gap', () =>
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.double(), fc.constantFrom(-0, NaN, Infinity, -Infinity, 2 ** 63))), (numbers) => {
      expect(JSON.parse(encode(numbers)).map((number) => number ?? NaN)).toEqual(numbers);
      expect(unpack({ a: [packed(numbers)] })).toEqual({ a: [Float64Array.from(numbers)] });
    }),
  ));

it('a number beyond 2^53 is not written as an integer that it is not', () =>
  expect(encode(2 ** 63)).toBe('9.223372036854776e+18'));

it('anything else is written on one line, as JSON would have it', () =>
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      expect(encode(value)).not.toContain('\n');
      expect(JSON.stringify(JSON.parse(encode(value)))).toBe(JSON.stringify(value));
    }),
  ));

it('days become their dates, in any order and at any spacing', () =>
  fc.assert(
    fc.property(
      fc.integer({ min: -700_000, max: 2_900_000 }),
      fc.array(fc.integer({ min: -40, max: 70 })),
      (start, offsets) => {
        const moments = offsets.map((offset) => 86_400_000 * (start + offset));
        expect(unpack({ $moments: packed(moments) })).toEqual(
          moments.map((moment) => new Date(moment).toISOString().slice(0, 10)),
        );
      },
    ),
  ));

it('months are counted from the year 0, and a date beyond 9999 is refused', () => {
  expect(unpack({ $months: packed([12, 12 * 1999 + 11]) })).toEqual(['0001-01-01', '1999-12-01']);
  expect(() => unpack({ $months: packed([120_000]) })).toThrow('years 0 to 9999');
});
