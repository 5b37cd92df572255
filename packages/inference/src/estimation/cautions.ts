import type { Model, Remedy, Values, Warning } from '@hurstlab/core';
import { inverseRoots, spacedIndices } from '@hurstlab/numerics';
import {
  blockCoefficients,
  describeInterval,
  isBounded,
  polynomialBlocks,
  varianceParts,
} from '../models/parameters.ts';

/** Within this share of its range from an end, a parameter is at the boundary. */
const EDGE_SHARE = 0.02;
const NEAR_UNIT_ROOT = 0.98;
/** A part of a variance has vanished below this share of their sum. */
const VANISHED = 1e-5;

/** One way in which values can sit at the edge of the parameter space. */
export interface Edge {
  /** Identifies the edge across several sets of values. */
  readonly key: string;
  /** Completes "the estimate is …". */
  readonly where: string;
  readonly advice: string;
  readonly remedies?: readonly Remedy[];
}

export function edgesReached(model: Model, values: Values, fixed: Values): Edge[] {
  const edges: Edge[] = [];
  for (const { name, support, polynomial, advice, remedies } of model.parameters) {
    if (name in fixed || polynomial || !isBounded(support)) continue;
    const share = (values[name] - support.lower) / (support.upper - support.lower);
    if (share > EDGE_SHARE && share < 1 - EDGE_SHARE) continue;
    const end = share < 0.5 ? 'lower' : 'upper';
    const where = `at the ${end} end of the range of ${name}, ${describeInterval(support)}`;
    edges.push({
      key: `${name} ${end}`,
      where,
      advice: advice?.[end] ?? 'The model may not suit this series.',
      remedies: remedies?.[end],
    });
  }
  const parts = varianceParts(model);
  for (const { name, advice, remedies } of parts) {
    if (name in fixed || values[name] > VANISHED * parts.reduce((total, part) => total + values[part.name], 0))
      continue;
    const hint = advice?.lower ?? 'The model may not suit this series.';
    edges.push({
      key: `${name} lower`,
      where: `on the boundary, where ${name} is 0`,
      advice: hint,
      remedies: remedies?.lower,
    });
  }
  for (const block of polynomialBlocks(model.parameters)) {
    if (block.names.every((name) => name in fixed)) continue;
    if (inverseRoots(blockCoefficients(block, values)).every(({ re, im }) => Math.hypot(re, im) < NEAR_UNIT_ROOT))
      continue;
    const { advice, remedies } = model.parameters.find(({ name }) => name === block.names[0]) ?? {};
    const where = `next to a unit root of the ${block.kind.toUpperCase()} part`;
    edges.push({ key: block.name, where, advice: advice?.upper ?? 'Try a lower order.', remedies: remedies?.upper });
  }
  return edges;
}

/** A uniform prior alone puts 2% of the draws at an edge. */
const CROWDED_EDGE = 0.25;
const DRAWS_CHECKED = 200;

/** Warns of each edge that holds much of a posterior of `count` draws. */
export function crowdedEdges(count: number, edgesAt: (draw: number) => Edge[]): Warning[] {
  const checked = spacedIndices(count, DRAWS_CHECKED);
  const all = checked.flatMap((draw) => edgesAt(draw));
  return [...new Map(all.map((edge) => [edge.key, edge])).values()].flatMap(({ key, where, advice, remedies }) => {
    const share = all.filter((edge) => edge.key === key).length / checked.length;
    return share > CROWDED_EDGE
      ? [{ code: 'boundary', message: `${Math.round(100 * share)}% of the posterior is ${where}. ${advice}`, remedies }]
      : [];
  });
}
