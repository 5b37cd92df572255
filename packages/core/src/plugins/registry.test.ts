import { Type } from '@sinclair/typebox';
import { ContainerModule } from 'inversify';
import { expect, it } from 'vitest';
import { referenceTo } from '../schema/references.ts';
import { defineTest, defineTransform } from './contribution.ts';
import { API_VERSION, definePlugin } from './plugin.ts';
import { Registry } from './registry.ts';

const shift = defineTransform({
  id: 'shift',
  description: 'Adds a constant',
  options: Type.Object({ by: Type.Number({ default: 1 }) }),
  create: ({ by }) => ({ apply: (series) => ({ ...series, values: series.values.map((x) => x + by) }) }),
});
const chain = defineTransform({
  id: 'chain',
  description: 'Applies others',
  options: Type.Object({ steps: Type.Array(referenceTo('transform')) }),
  create: ({ steps }, context) => ({
    apply: (series, random) => steps.reduce((x, step) => context.create('transform', step).apply(x, random), series),
  }),
});
const plugin = (name, ...contributions) => definePlugin({ name, contributions });
const applied = (registry, reference) =>
  registry.create('transform', reference).apply({ name: 'x', values: Float64Array.of(0) }).values[0];

it('refuses an id twice in a kind, and allows it in two kinds', () => {
  expect(() => new Registry([plugin('a', shift), plugin('b', shift)])).toThrow(
    '"a" and "b" both define the transform "shift"',
  );
  const namesake = defineTest({ id: 'shift', description: '', create: () => ({}) });
  expect(new Registry([plugin('a', shift), plugin('b', namesake)]).find('test', 'shift').plugin.name).toBe('b');
});

it('refuses another API version and a malformed id', () => {
  expect(() => new Registry([{ ...plugin('a'), apiVersion: 99 }])).toThrow('"a" is written for plugin API 99');
  expect(() => new Registry([plugin('a', { ...shift, id: 'myShift' })])).toThrow('kebab-case');
});

it('resolves, abbreviates, creates and checks nested references across plugins', () => {
  const registry = new Registry([plugin('a', chain), plugin('b', shift)]);
  const reference = { use: 'chain', steps: ['shift', { use: 'shift', by: 5 }] };
  expect(registry.resolve('transform', reference).steps).toEqual([
    { use: 'shift', by: 1 },
    { use: 'shift', by: 5 },
  ]);
  expect(registry.abbreviate('transform', reference).steps).toEqual([{ use: 'shift' }, { use: 'shift', by: 5 }]);
  expect(applied(registry, reference)).toBe(6);
  expect(() => registry.resolve('transform', { use: 'chain', steps: ['shift', { use: 'shift', bye: 2 }] })).toThrow(
    expect.objectContaining({ path: ['steps', 1, 'bye'], message: expect.stringContaining('Did you mean "by"') }),
  );
});

it('loads a module written by hand, with an injected service', () => {
  const module = new ContainerModule(({ bind }) => {
    bind('amount').toConstantValue(7);
    bind(Symbol.for('hurstlab.transform')).toDynamicValue((context) => {
      const by = context.get('amount');
      return { ...shift, create: (_, registry) => shift.create({ by }, registry) };
    });
  });
  const registry = new Registry([{ name: 'manual', apiVersion: API_VERSION, module }, plugin('later', chain)]);
  expect(applied(registry, { use: 'chain', steps: ['shift'] })).toBe(7);
});
