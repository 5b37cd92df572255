import { defineModel, definePlugin, Type } from '@hurstlab/core';
import { createRegistry } from '@hurstlab/library';
import { expect, it } from 'vitest';
import { referencesInWork, requireAllowed } from './allowed-commands.ts';

const scripted = defineModel({
  id: 'scripted',
  description: '',
  runsOutsideCode: true,
  options: Type.Object({ run: Type.Array(Type.String()) }),
  create: () => ({ parameters: [] }),
});
const registry = createRegistry([definePlugin({ name: 'scripts', contributions: [scripted] })]);

it.each(['model', 'subtract'])("asks leave for the program of a method's %s", (key) => {
  const method = { estimator: { use: 'gph' }, priors: {}, [key]: { use: 'scripted', run: ['trend'] } };
  const references = referencesInWork(
    { caseIndex: 0, tasks: [0], step: { kind: 'method', method } },
    { cases: [{ kind: 'data' }] },
    registry,
  );
  expect(() => requireAllowed(references, registry, [])).toThrow('it may not run ["trend"]');
  expect(() => requireAllowed(references, registry, [['trend']])).not.toThrow();
});
