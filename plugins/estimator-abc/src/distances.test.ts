import fc from 'fast-check';
import { expect, it } from 'vitest';
import { thresholdOf } from './distances.ts';

it('finds the order statistic that sorting does', () => {
  fc.assert(
    fc.property(fc.float32Array({ min: 0, noNaN: true, minLength: 1, maxLength: 50 }), fc.nat(), (distances, pick) => {
      const rank = pick % distances.length;
      expect(thresholdOf(distances, (rank + 1) / distances.length)).toBe(distances.slice().sort()[rank]);
    }),
  );
});
