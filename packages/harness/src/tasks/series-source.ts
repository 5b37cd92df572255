import {
  InputError,
  sliceSeries,
  trimGaps,
  type Frame,
  type Model,
  type Registry,
  type Series,
  type Values,
} from '@hurstlab/core';
import { checkSeries, Pipeline, seriesSimulator, unscaled, type Subject } from '@hurstlab/inference';
import { Random } from '@hurstlab/numerics';
import { createTransforms, transformRandom } from '../plan/cases.ts';
import type { Case, DataCase, FrameCase, Plan, SimulatedCase, Windows } from '../plan/plan.ts';
import { nearlyEmptyWindows } from '../plan/windows.ts';

/** The stream of one series, from which those of its simulation and of its tasks are forked. */
export function seriesRandom(seed: number, source: Case, replication: number): Random {
  if (source.kind === 'frame') return new Random(seed).fork('frame');
  return new Random(seed).fork(
    source.kind === 'data' ? `series ${source.seedName ?? source.series.name}` : `${source.key} ${replication}`,
  );
}

/** As if the file held only those rows of the transformed series. */
export function windowOf(source: DataCase, index: number): Subject {
  if (nearlyEmptyWindows(source)[index]) throw new InputError('the window is nearly empty.');
  const { length, step } = source.windows as Windows;
  const series = trimGaps(sliceSeries(source.series, index * step, index * step + length));
  checkSeries(series);
  return { series, pipeline: new Pipeline(series, [], new Random(0)) };
}

/** Draws a series from its stream. Each regressor is standard normal noise from a stream of its own. */
function drawing(model: Model, n: number, values: Values): (random: Random) => Series {
  const names = model.covariates ?? [];
  const shared = names.length === 0 ? seriesSimulator(model, n) : undefined;
  return (random) => {
    if (shared) return { name: 'simulated', values: unscaled(model, shared(values, random.fork('simulate'))) };
    const covariates = Object.fromEntries(names.map((name) => [name, random.fork(`regressor ${name}`).normals(n)]));
    return {
      name: 'simulated',
      values: unscaled(model, seriesSimulator(model, n, covariates)(values, random.fork('simulate'))),
      covariates,
    };
  };
}

function requireNoOverflow(values: Float64Array): void {
  for (const value of values)
    if (!Number.isFinite(value)) throw new InputError('the simulated series overflowed. Choose milder parameters.');
}

/** Gives a joint case's frames by replication, from 0. */
export function frameSource(
  registry: Registry,
  seed: number,
  source: FrameCase | SimulatedCase,
): (replication: number) => Frame {
  if (source.kind === 'frame') return () => source.frame;
  const { n, names = [], parameters } = source;
  const simulate = registry.create('jointModel', source.model).simulator(n, parameters);
  return (replication) => {
    const drawn = simulate(seriesRandom(seed, source, replication).fork('simulate'));
    if (drawn?.length !== names.length || drawn.some((values) => values?.length !== n))
      throw new InputError(
        `the joint model "${source.model.use}" must draw ${names.length} series of ${n} values. Mend its simulator.`,
      );
    const series = names.map((name, k) => ({ name, values: Float64Array.from(drawn[k]) }));
    for (const { values } of series) requireNoOverflow(values);
    return { series };
  };
}

/** Gives a case's series by replication, from 0. A study that forecasts simulates the values to come as well. */
export function seriesSource(
  registry: Registry,
  { seed, forecast }: Pick<Plan, 'seed' | 'forecast'>,
  source: DataCase | SimulatedCase,
): (replication: number) => Subject {
  const transforms = createTransforms(registry, source.transform);
  if (source.kind === 'data') {
    let pipeline: Pipeline | undefined;
    return () => {
      const { series, raw = series, seedName = raw.name, future, filled, error } = source;
      if (error) throw new InputError(error);
      return {
        series,
        future,
        filled,
        get pipeline(): Pipeline {
          return (pipeline ??= new Pipeline(raw, transforms, transformRandom(seed, seedName)));
        },
      };
    };
  }
  const horizon = forecast?.horizon ?? 0;
  const extra = transforms.reduceRight((count, transform) => transform.inputLength?.(count) ?? count, horizon);
  const simulate = drawing(registry.create('model', source.model), source.n + extra, source.parameters);
  return (replication) => {
    const random = seriesRandom(seed, source, replication);
    const drawn = simulate(random);
    requireNoOverflow(drawn.values);
    const pipeline = new Pipeline(drawn, transforms, random.fork('transform'));
    if (horizon === 0) return { series: pipeline.output, pipeline };
    const origin = pipeline.output.values.length - horizon;
    const known = pipeline.knownAt(origin);
    const { values: heldOut, covariates: future } = sliceSeries(known, origin);
    return { series: sliceSeries(known, 0, origin), pipeline, heldOut, future };
  };
}
