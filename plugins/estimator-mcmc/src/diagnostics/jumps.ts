import type { Details, Jump, Warning } from '@hurstlab/core';
import { essOfMean } from '@hurstlab/inference';
import { mean, sum } from '@hurstlab/numerics';
import type { Family } from '../family.ts';

/** The largest Monte Carlo error of an order's probability that passes without a warning. */
const LARGEST_ERROR = 0.015;
/** Posterior mass at the highest allowed order beyond which the limit may be cutting the posterior off. */
const CROWDED_LIMIT = 0.2;

export interface Visited {
  readonly index: number;
  readonly probability: number;
  readonly mcse: number;
}

export interface JumpSummary {
  /** The most probable first. */
  readonly visited: readonly Visited[];
  readonly details: Details;
  readonly isMixed: boolean;
  readonly warnings: readonly Warning[];
}

/** From the family member at each draw, the chains one after the other. */
export function summariseJumps({ members }: Family, indices: readonly number[], chains: number): JumpSummary {
  if (members.length === 1)
    return { visited: [{ index: 0, probability: 1, mcse: 0 }], details: {}, isMixed: true, warnings: [] };
  const visited = [...new Set(indices)]
    .map((index) => {
      const indicator = Float64Array.from(indices, (at) => Number(at === index));
      const probability = mean(indicator);
      const effective = essOfMean(indicator, chains);
      // An order that is never left has no effective size, and is given no error.
      return { index, probability, mcse: Math.sqrt((probability * (1 - probability)) / effective) || 0 };
    })
    .sort((a, b) => b.probability - a.probability);
  const length = indices.length / chains;
  const changes = indices.filter((index, i) => i % length > 0 && index !== indices[i - 1]).length;
  const error = Math.max(...visited.map(({ mcse }) => mcse));
  const warnings: Warning[] = [];
  if (error > LARGEST_ERROR) {
    warnings.push({
      code: 'few-jumps',
      message: `The chains change order too seldom: an order's probability has a Monte Carlo error of ${error.toFixed(3)}. Raise draws or thin.`,
    });
  }
  return {
    visited,
    // The jump rate is the share of draws whose order differs from that of the draw before.
    details: { ordersVisited: visited.length, jumpRate: changes / (indices.length - chains) },
    isMixed: error <= LARGEST_ERROR,
    warnings: [...warnings, ...limitWarnings(members, visited)],
  };
}

function limitWarnings(members: readonly Jump[], visited: readonly Visited[]): Warning[] {
  return Object.keys(members[0].order).flatMap((key) => {
    const highest = Math.max(...members.map(({ order }) => order[key]));
    const atLimit = visited.filter(({ index }) => members[index].order[key] === highest);
    const crowd = sum(atLimit.map(({ probability }) => probability));
    if (highest === 0 || crowd <= CROWDED_LIMIT) return [];
    const message = `${Math.round(100 * crowd)}% of the posterior is at the highest allowed order, ${key} = ${highest}. Raise that limit.`;
    return { code: 'order-limit', message, remedies: [{ model: { [`max${key.toUpperCase()}`]: highest + 2 } }] };
  });
}
