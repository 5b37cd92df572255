import { fixed } from '@hurstlab/core';
import type { Clustering, Result } from '@hurstlab/harness';
import { formatNumber } from './format.ts';
import { withScenario } from './labels.ts';
import { textTable } from './text-table.ts';

const NAMES_A_LINE = 12;

/** The terminal's account of the clusters, as paragraphs. */
export function clusterText({ clusters = [] }: Result): string[] {
  return clusters.filter(({ status }) => status === 'ok').map(clusteringText);
}

function clusteringText({ method, scenario, parameter, k, silhouette, candidates, groups }: Clustering): string {
  const spread = groups[groups.length - 1].centre - groups[0].centre;
  const rows = groups.flatMap(({ cluster, centre, members }) =>
    Array.from({ length: Math.ceil(members.length / NAMES_A_LINE) }, (_, line) => [
      ...(line === 0 ? [String(cluster), formatNumber(centre, spread / 10), String(members.length)] : ['', '', '']),
      members
        .slice(line * NAMES_A_LINE, (line + 1) * NAMES_A_LINE)
        .map(({ series }) => series)
        .join(', '),
    ]),
  );
  const tried = (candidates ?? []).map((candidate) => candidate.k);
  const choice = tried.length > 1 ? `, the best for k from ${tried[0]} to ${tried.at(-1)}` : '';
  const title = `${k} clusters by ${parameter} of ${withScenario(method, scenario)}: mean silhouette ${fixed(silhouette, 2)}${choice}`;
  return `${title}\n${textTable(['cluster', 'centre', 'size', 'series'], rows, 4)}`;
}
