// Calls methods on several series directly, without the harness.
import { createRegistry } from '@hurstlab/library';
import { Random } from '@hurstlab/numerics';

const registry = createRegistry();

/** Named A, B, … unless names are given. */
function requestFor(columns: readonly Float64Array[], { names = [], level = 0.95, seed = 0 }: Setting) {
  const series = columns.map((values, a) => ({
    name: names[a] ?? (a < 26 ? String.fromCharCode(65 + a) : `S${a}`),
    values,
  }));
  return { frame: { series }, level, random: new Random(seed) };
}

interface Setting {
  names?: readonly string[];
  level?: number;
  seed?: number | string;
}

export const jointFit = async (reference, columns: readonly Float64Array[], setting: Setting = {}) =>
  registry.create('jointEstimator', reference).fit(requestFor(columns, setting));

export const jointTest = async (reference, columns: readonly Float64Array[], setting: Setting = {}) =>
  registry.create('jointTest', reference).run(requestFor(columns, setting));

export const noiseModel = (series: number) => registry.create('jointModel', { use: 'correlated-noise', series });

export const correlatedNoise = (series: number, stated, n: number, seed: number | string) =>
  noiseModel(series).simulator(n, stated)(new Random(seed));
