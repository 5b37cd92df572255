import { someOf, suggest, type Warning } from '@hurstlab/core';
import { overlapWarnings, partitions } from '@hurstlab/inference';
import { FEWEST_CLUSTERS } from '../plan/check-cluster.ts';
import type { Plan } from '../plan/plan.ts';
import type { Clustering, FitResult } from '../format/document.ts';
import type { ClusterSpec } from '../spec/schema.ts';

const MOST_CLUSTERS_TRIED = 10;

/** One clustering for each variant of the method. */
export async function clusterFits({ cluster }: Plan, fits: readonly FitResult[]): Promise<Clustering[]> {
  if (!cluster) return [];
  const { method, parameter } = cluster;
  const own = fits.filter((fit) => fit.method === method);
  if (own.length === 0) {
    const error = `the analysis ran no such method. ${suggest(method, [...new Set(fits.map((fit) => fit.method))])}`;
    return [{ method, scenario: {}, parameter, status: 'failed', error, groups: [], warnings: [] }];
  }
  const variantOf = ({ scenario }: FitResult): string => JSON.stringify(scenario);
  return Promise.all(
    [...new Set(own.map(variantOf))].map((variant) =>
      clusterOne(
        cluster,
        own.filter((fit) => variantOf(fit) === variant),
      ),
    ),
  );
}

async function clusterOne({ method, parameter, k }: ClusterSpec, fits: readonly FitResult[]): Promise<Clustering> {
  const identity = { method, scenario: fits[0].scenario, parameter };
  const fail = (error: string): Clustering => ({ ...identity, status: 'failed', error, groups: [], warnings: [] });
  const estimated = fits.filter(({ parameters }) => Object.hasOwn(parameters, parameter));
  const reported = [...new Set(fits.flatMap(({ parameters }) => Object.keys(parameters)))];
  if (estimated.length === 0 && reported.length > 0)
    return fail(`the method does not estimate "${parameter}". ${suggest(parameter, reported)}`);

  const members = estimated
    .map(({ series, parameters }) => ({ series, estimate: parameters[parameter].estimate }))
    .sort((a, b) => a.estimate - b.estimate);
  const values = members.map(({ estimate }) => estimate);
  const distinct = new Set(values).size;
  const most = Math.min(distinct, values.length - 1);
  const fewest = k ?? FEWEST_CLUSTERS;
  if (most < fewest) {
    return fail(
      `${values.length} estimates with ${distinct} distinct values are too few for ${fewest} clusters. Mend the fits that failed, or add series.`,
    );
  }
  const counts = Array.from({ length: (k ?? Math.min(most, MOST_CLUSTERS_TRIED)) - fewest + 1 }, (_, i) => fewest + i);
  const tried = await partitions(values, counts);
  const best = tried.reduce((leader, next) => (next.silhouette > leader.silhouette ? next : leader));
  const { centres, widths } = best;
  const placed = members.map((member, i) => ({ ...member, silhouette: widths[i] }));
  let taken = 0;
  return {
    ...identity,
    status: 'ok',
    k: best.groups.length,
    silhouette: best.silhouette,
    candidates: k ? undefined : tried.map(({ silhouette }, i) => ({ k: counts[i], silhouette })),
    groups: best.groups.map(({ length }, g) => ({
      cluster: g + 1,
      centre: centres[g],
      members: placed.slice(taken, (taken += length)),
    })),
    warnings: [
      ...leftOut(
        fits.filter((fit) => !estimated.includes(fit)),
        parameter,
      ),
      ...overlapWarnings(
        centres,
        estimated.flatMap(({ parameters }) => parameters[parameter].sd ?? []),
      ),
    ],
  };
}

function leftOut(fits: readonly FitResult[], parameter: string): Warning[] {
  if (fits.length === 0) return [];
  const names = someOf(fits.map(({ series }) => `"${series}"`));
  return [
    { code: 'left-out', message: `these series have no estimate of ${parameter}, and are in no cluster: ${names}.` },
  ];
}
