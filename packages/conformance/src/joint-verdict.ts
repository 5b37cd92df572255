import { isRecord, suggest, type Frame, type JointVerdict } from '@hurstlab/core';
import { demand } from './checking.ts';
import { requireShowable } from './output.ts';

/** Typed so that a new field of the contract must be added here. */
const FIELDS = Object.keys({
  conclusion: 0,
  rank: 0,
  d: 0,
  equalMemory: 0,
  relations: 0,
  warnings: 0,
  blocks: 0,
} satisfies Record<keyof JointVerdict, 0>);

export function requireVerdict(verdict: JointVerdict, { series }: Frame): JointVerdict {
  demand(
    isRecord(verdict as unknown) &&
      Array.isArray(verdict.conclusion) &&
      verdict.conclusion.length > 0 &&
      verdict.conclusion.every((sentence) => typeof sentence === 'string'),
    'it must return { conclusion }, with a list of sentences.',
  );
  for (const key of Object.keys(verdict))
    demand(FIELDS.includes(key), `a verdict has no "${key}". ${suggest(key, FIELDS)}`);
  const { rank, d = {}, relations = [] } = verdict;
  demand(
    rank === undefined || rank === null || (Number.isInteger(rank) && rank >= 0 && rank <= series.length),
    `its rank is ${rank}, and must be a whole number from 0 to ${series.length}, or null where it is unclear.`,
  );
  const names = series.map(({ name }) => name);
  const bySeries = [d, ...relations.flatMap((one) => [one.coefficients, { [one.series]: one.d }])];
  for (const [name, found] of bySeries.flatMap((estimates) => Object.entries(estimates ?? {}))) {
    demand(names.includes(name), `its d or its relations name "${name}", which is not one of the series.`);
    demand(Number.isFinite(found?.estimate), `it gave ${found?.estimate} as an estimate for "${name}".`);
  }
  requireShowable(verdict, 'this analysis');
  return verdict;
}
