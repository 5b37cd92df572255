import { InputError, seriesSimulator, type Registry, type Series } from '@hurstlab/core';
import { Random } from '@hurstlab/numerics';
import { applyTransforms, createTransforms } from '../plan/cases.ts';
import type { Case } from '../plan/plan.ts';

/** The stream of one series, from which those of its simulation and of its tasks are forked. */
export function seriesRandom(seed: number, source: Case, replication: number): Random {
  return new Random(seed).fork(
    source.kind === 'data' ? `series ${source.series.name}` : `${source.key} ${replication}`,
  );
}

/** Gives a case's series by replication, from 0. */
export function seriesSource(registry: Registry, seed: number, source: Case): (replication: number) => Series {
  if (source.kind === 'data') {
    return () => {
      if (source.error) throw new InputError(source.error);
      return source.series;
    };
  }
  const simulate = seriesSimulator(registry.create('model', source.model), source.n);
  const transforms = createTransforms(registry, source.transform);
  return (replication) => {
    const random = seriesRandom(seed, source, replication);
    const values = simulate(source.parameters, random.fork('simulate'));
    if (!values.every(Number.isFinite))
      throw new InputError('the simulated series overflowed. Choose milder parameters.');
    return applyTransforms({ name: 'simulated', values }, transforms, random.fork('transform'));
  };
}
