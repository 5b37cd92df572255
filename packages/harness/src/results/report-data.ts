import {
  isOmitted,
  mapReferences,
  type Kind,
  type Maybe,
  type Origin,
  type Recent,
  type Reference,
  type Registry,
  type SeriesCharts,
} from '@hurstlab/core';
import { lastValues } from '@hurstlab/inference';
import { isJointCase, kindIn, type Plan, type PlannedRequests, type Procedures } from '../plan/plan.ts';
import type { Outcome } from '../tasks/outcome.ts';
import type { Collected, FitData } from './collector.ts';
import { estimateBoxes, type EstimateBox } from './estimate-boxes.ts';

// What the charts need beyond result.json. A run directory keeps it, so that the page can be made without the data.

export const REPORT_DATA_VERSION = 1;

export interface SeriesData extends SeriesCharts {
  readonly fits: readonly FitData[];
}

export interface ReportData {
  readonly formatVersion: number;
  readonly series: readonly Maybe<SeriesData>[];
  /** What joint forecasts continue. */
  readonly together?: readonly { readonly name: string; readonly recent: Recent }[];
  /** The key by which the spec asks for what its fits show. Of the two, `generate` is named. */
  readonly blocksAskedBy?: 'generate' | 'followUps';
  /** Of a study. */
  readonly boxes?: readonly EstimateBox[];
  readonly citations: readonly { readonly kind: string; readonly id: string; readonly citation: string }[];
}

/** Of every contribution that the plan uses, those named in another's options too. */
function citations(
  registry: Registry,
  plan: Plan,
  requests: readonly Procedures[],
  series: ReportData['series'],
): ReportData['citations'] {
  const { cases, followUps = [] } = plan;
  const found = new Map<string, ReportData['citations'][number]>();
  const cite = (kind: Kind, reference: unknown, asker?: Origin): void => {
    const { use, ...options } = registry.resolve(kind, reference as Reference, asker);
    const { contribution, schema } = registry.find(kind, use);
    const { id } = contribution;
    if (contribution.citation) found.set(`${kind} ${id}`, { kind, id, citation: contribution.citation });
    mapReferences(schema, options, cite);
  };
  for (const source of cases) {
    if (source.kind === 'simulated') cite(kindIn({ isJoint: isJointCase(source) }, 'model'), source.model);
    for (const transform of source.transform) cite('transform', transform);
  }
  const all = [plan, ...(plan.joint ? [plan.joint] : []), ...requests];
  for (const own of all)
    for (const { model, estimator, priors } of own.methods) {
      if (model) cite('model', model);
      cite(kindIn(own, 'estimator'), estimator);
      for (const prior of Object.values(priors)) cite('prior', prior);
    }
  for (const own of all) for (const test of own.tests) cite(kindIn(own, 'test'), test);
  for (const followUp of followUps) cite('followUp', followUp);
  for (const own of all) if (own.analysis) cite(kindIn(own, 'analysis'), own.analysis.reference);
  for (const one of series)
    if (!isOmitted(one) && !isOmitted(one.bandwidths)) cite('estimator', one.bandwidths.estimator, 'built-in');
  return [...found.values()];
}

function lastOfFrame({ cases, forecast }: Plan): ReportData['together'] {
  const source = cases.at(-1);
  if (source?.kind !== 'frame' || !forecast) return undefined;
  const { series, times } = source.frame;
  return series.map((one) => ({ name: one.name, recent: lastValues({ ...one, times }, forecast.horizon) }));
}

const MOST_MODELS = 8;

/** Arranges what the tasks returned for the charts. */
export function reportData(
  registry: Registry,
  plan: Plan,
  drawn: ReadonlyMap<number, Outcome>,
  { charts, requests, replications }: Collected,
  jointRequests?: PlannedRequests,
): ReportData {
  const series = [...drawn]
    .sort(([a], [b]) => a - b)
    .map(([c, { seriesCharts, error = '' }]) =>
      seriesCharts ? { ...seriesCharts, fits: charts[c].slice(0, MOST_MODELS) } : { omitted: error },
    );
  return {
    formatVersion: REPORT_DATA_VERSION,
    series,
    together: lastOfFrame(plan),
    blocksAskedBy: plan.generate ? 'generate' : plan.followUps?.length ? 'followUps' : undefined,
    boxes: replications.length > 0 ? estimateBoxes(replications) : undefined,
    citations: citations(
      registry,
      plan,
      [...requests, ...(jointRequests ? [{ ...jointRequests, isJoint: true }] : [])],
      series,
    ),
  };
}
