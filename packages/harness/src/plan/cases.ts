import {
  checkAll,
  InputError,
  isRecord,
  mapAll,
  sliceSeries,
  trimGaps,
  validate,
  within,
  type Model,
  type Reference,
  type Registry,
  type Series,
  type Static,
  type Transform,
  type Use,
} from '@hurstlab/core';
import { checkSeries, Pipeline, simulationValues, truthAfter, withMemoryForH } from '@hurstlab/inference';
import { Random } from '@hurstlab/numerics';
import type { Column } from '@hurstlab/readers';
import type { Scenario } from '../spec/each.ts';
import { SIMULATE } from '../spec/schema.ts';
import { hashOf } from './hash.ts';
import { namesJoint } from './joint.ts';
import type { DataCase, SimulatedCase } from './plan.ts';

export function createTransforms(registry: Registry, references: readonly Reference[]): Transform[] {
  return mapAll(references, (reference, index) =>
    within(['transform', index], () => registry.create('transform', reference)),
  );
}

export function transformRandom(seed: number, name: string): Random {
  return new Random(seed).fork(`transform ${name}`);
}

const seriesIn = ({ name, values, times, firstRow, covariates }: Column): Series => ({
  name,
  values,
  times,
  firstRow,
  covariates,
});

export function planDataCase(
  registry: Registry,
  column: Column,
  references: readonly Reference[],
  seed: number,
  seedName?: string,
): DataCase {
  if (column.fault) throw new InputError(column.fault, ['column']);
  const transform = references.map((reference, index) =>
    within(['transform', index], () => registry.resolve('transform', reference)),
  );
  const read = seriesIn(column);
  const raw = trimGaps(read);
  const transforms = createTransforms(registry, transform);
  const { output, warnings, notes } = new Pipeline(raw, transforms, transformRandom(seed, seedName ?? raw.name));
  const derivation = transforms.map(({ yields }, k) => yields ?? `results of ${transform[k].use}`);
  const series = {
    ...trimGaps(output),
    ...(derivation.length > 0 && { derivation }),
    ...(column.clockChanges && { clockChanges: column.clockChanges }),
  };
  checkSeries(series);
  const leadingGaps = (raw.firstRow ?? 1) - (read.firstRow ?? 1);
  const end = read.values.findLastIndex((value) => !Number.isNaN(value)) + 1;
  return {
    kind: 'data',
    series,
    ...(seedName !== undefined && { seedName }),
    transform,
    raw: transform.length > 0 ? raw : undefined,
    future: sliceSeries(read, end).covariates,
    filled: column.filled?.map((index) => index - leadingGaps),
    warnings: warnings.length > 0 ? warnings : undefined,
    notes: notes.length > 0 ? notes : undefined,
  };
}

/** One bad series stops a run only when it is the only series. */
export function planDataCases(
  registry: Registry,
  panel: readonly Column[],
  transformsOf: (column: Column) => readonly Reference[],
  seed: number,
): DataCase[] {
  return panel.map((column) => {
    try {
      return planDataCase(registry, column, transformsOf(column), seed);
    } catch (error) {
      if (panel.length === 1 || !(error instanceof InputError)) throw error;
      return { kind: 'data', series: seriesIn(column), transform: [], error: error.message };
    }
  });
}

function simulableModel(registry: Registry, reference: Reference): Model {
  const model = registry.create('model', reference);
  if (!model.simulator) throw new InputError('this model has no simulator. Choose one that has.');
  if (model.candidates || model.jumps) throw new InputError('a simulation needs definite orders. State them.');
  if (model.choose) throw new InputError('a simulation has no series to settle an auto option from. State its value.');
  return model;
}

function planJointCase(registry: Registry, value: unknown, scenario: Scenario): SimulatedCase {
  const { model: given, parameters, n, replications, transform } = validate(SIMULATE, value, 'key of simulate');
  const model = within(['model'], () => registry.create('jointModel', given));
  if (transform.length > 0)
    throw new InputError("a joint model's true values are those of the series as drawn. Remove the transforms.", [
      'transform',
    ]);
  const values = within(['parameters'], () => model.truth(parameters));
  const key = hashOf({ model: registry.abbreviate('jointModel', given), parameters, n }).slice(0, 24);
  return {
    kind: 'simulated',
    scenario,
    model: registry.resolve('jointModel', given),
    transform: [],
    parameters,
    n,
    replications,
    truth: { values, roles: {} },
    key,
    names: model.series,
  };
}

export function planSimulatedCase(registry: Registry, value: unknown, scenario: Scenario): SimulatedCase {
  const stated = isRecord(value) ? value : {};
  if (namesJoint(registry, 'model', stated.model)) return planJointCase(registry, value, scenario);
  const [given, model, transforms] = checkAll(
    () => validate(SIMULATE, value, 'key of simulate'),
    () =>
      stated.model === undefined
        ? undefined
        : within(['model'], () => simulableModel(registry, stated.model as Reference)),
    () => createTransforms(registry, Array.isArray(stated.transform) ? stated.transform : []),
  ) as [Static<typeof SIMULATE>, Model, Transform[]];
  const parameters = within(['parameters'], () =>
    withMemoryForH(model, given.parameters, (values) => simulationValues(model, values)),
  );
  const truth = truthAfter(model, parameters, transforms);
  const spell = (how: 'resolve' | 'abbreviate'): { model: Use; transform: Use[] } => ({
    model: registry[how]('model', given.model),
    transform: given.transform.map((reference) => registry[how]('transform', reference)),
  });
  const { n, replications } = given;
  const key = hashOf({ ...spell('abbreviate'), parameters, n }).slice(0, 24);
  return { kind: 'simulated', scenario, ...spell('resolve'), parameters, n, replications, truth, key };
}
