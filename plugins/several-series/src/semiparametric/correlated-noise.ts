import { defineJointModel, InputError, Type, type Contribution, type Values } from '@hurstlab/core';
import { addScaled, type Matrix } from '@hurstlab/numerics';
import {
  correlatedShocks,
  correlationNames,
  refuseUnknown,
  SERIES_OPTION,
  seriesNames,
  shockFactor,
} from '../shared/simulated.ts';
import { burnIn, LARGEST_PHI, noiseFilter } from './noise.ts';

const [LOWEST_D, HIGHEST_D] = [-0.5, 2];

interface Setting {
  /** Of each series' own noise. */
  readonly memories: readonly number[];
  readonly phis: readonly number[];
  /** Of the first series on each of the others. Empty where none is stated. */
  readonly betas: readonly number[];
  readonly factor: Matrix;
}

function requireWithin(stated: Values, names: readonly string[], lower: number, upper: number): void {
  const stray = names.find((name) => name in stated && !(stated[name] >= lower && stated[name] <= upper));
  if (stray !== undefined)
    throw new InputError(`${stray} is ${stated[stray]}, and must lie from ${lower} to ${upper}.`, [stray]);
}

function settingOf(names: readonly string[], stated: Values): Setting {
  const [ds, phis, betas] = ['d', 'phi', 'beta'].map((parameter) => names.map((name) => `${parameter}[${name}]`));
  const slopes = betas.slice(1);
  refuseUnknown(stated, ['d', ...ds, 'dError', 'phi', ...phis, ...slopes, ...correlationNames(names)]);
  requireWithin(stated, ['d', ...ds, 'dError'], LOWEST_D, HIGHEST_D);
  requireWithin(stated, ['phi', ...phis], -LARGEST_PHI, LARGEST_PHI);
  const isRelated = slopes.some((name) => name in stated);
  if ('dError' in stated && !isRelated)
    throw new InputError(
      `dError is the memory of a relation's error, and there is no relation. State ${slopes[0]} too.`,
      ['dError'],
    );
  if ('dError' in stated && ds[0] in stated)
    throw new InputError(`dError and ${ds[0]} both state the memory of ${names[0]}'s own noise. Keep one.`, ['dError']);
  return {
    memories: ds.map((name, a) => stated[name] ?? (a === 0 ? stated.dError : undefined) ?? stated.d ?? 0),
    phis: phis.map((name) => stated[name] ?? stated.phi ?? 0),
    betas: isRelated ? slopes.map((name) => stated[name] ?? 0) : [],
    factor: shockFactor(names, stated),
  };
}

export const correlatedNoise: Contribution = defineJointModel({
  id: 'correlated-noise',
  description: 'Fractional noises with correlated shocks, the first of which may also depend on the others',
  citation: 'Lobato (1997); Robinson and Marinucci (2003)',
  options: Type.Object({ series: SERIES_OPTION }),
  create({ series }) {
    const names = seriesNames(series);
    return {
      series: names,
      truth(stated) {
        const { memories, betas } = settingOf(names, stated);
        // A sum has the memory of its most persistent term.
        const observed = memories.with(0, Math.max(memories[0], ...memories.slice(1).filter((_, k) => betas[k])));
        return Object.fromEntries([
          ...Object.entries(stated).filter(([name]) => name !== 'd'),
          ...(observed.every((d) => d === observed[0]) ? [['d', observed[0]]] : []),
          ...names.map((name, a) => [`d[${name}]`, observed[a]]),
          ...betas.map((beta, k) => [`beta[${names[k + 1]}]`, beta]),
          ...(betas.length > 0 ? [['dError', memories[0]]] : []),
        ]);
      },
      simulator(n, stated) {
        const { memories, phis, betas, factor } = settingOf(names, stated);
        const length = n + Math.max(...phis.map(burnIn));
        const filters = memories.map((d, a) => noiseFilter(d, phis[a], n, length));
        return (random) => {
          const columns = correlatedShocks(factor, length, random).map((shocks, a) => filters[a](shocks));
          betas.forEach((beta, k) => addScaled(columns[0], beta, columns[k + 1]));
          return columns;
        };
      },
    };
  },
});
