import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expand } from './each.ts';

it('forms the product of the lists, the last varying fastest', () => {
  const list = fc.uniqueArray(fc.integer(), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(list, list, (as, bs) => {
      const variants = expand({ a: { each: as }, same: 1, deep: [{ b: { each: bs } }] }, ['top']);
      expect(variants).toMatchObject(
        as.flatMap((a) =>
          bs.map((b) => ({ value: { a, same: 1, deep: [{ b }] }, scenario: { 'top.a': a, 'top.deep.0.b': b } })),
        ),
      );
    }),
  );
});

it('expands an each inside another, and traces it to where it is written', () => {
  const variants = expand({ each: ['x', { p: { each: [1, 2] } }] }, ['m']);
  expect(variants.map(({ scenario }) => scenario)).toEqual([{ m: 'x' }, { m: { p: 1 } }, { m: { p: 2 } }]);
  expect(variants[2].writtenPath(['p']).join('.')).toBe('m.each.1.p.each.1');
});

it.each([
  [{ each: [] }, 'takes a list'],
  [{ each: [1, 1] }, 'twice'],
  [{ each: [1], p: 2 }, 'cannot stand beside each'],
])('refuses %j', (value, message) => expect(() => expand(value, [])).toThrow(message));
