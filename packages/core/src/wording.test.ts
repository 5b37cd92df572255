import fc from 'fast-check';
import { expect, it } from 'vitest';
import { grouped } from './wording.ts';

it('marks thousands as the English locale does', () =>
  fc.assert(
    fc.property(fc.oneof(fc.integer({ min: -2000, max: 2000 }), fc.maxSafeInteger()), (count) => {
      expect(grouped(count)).toBe(count.toLocaleString('en'));
    }),
  ));
