import type { Series } from '@hurstlab/core';
import {
  averageMeasures,
  confidenceSet,
  lossesOf,
  measureTrack,
  type BacktestOutcome,
  type Measures,
} from '@hurstlab/inference';
import { Random } from '@hurstlab/numerics';
import { isStudy, type DataCase, type Plan, type SimulatedCase } from '../plan/plan.ts';
import type { Scenario } from '../spec/each.ts';
import type { Outcome } from '../tasks/outcome.ts';
import type { BacktestRow, Sections, Wins } from '../format/document.ts';

/** One method's forecasts of one series at one horizon. The first origin has `first` values behind it. */
export interface BacktestForecasts extends Pick<Wins, 'method' | 'scenario' | 'horizon'> {
  readonly series: Series;
  readonly first: number;
  readonly track: BacktestOutcome['tracks'][number];
}

/** Of one series, by entrant and horizon. */
type SeriesMeasures = readonly (readonly Measures[])[];

/** One entrant at one horizon. */
interface Entry extends Pick<Wins, 'method' | 'scenario' | 'horizon'> {
  readonly horizonIndex: number;
  measuresIn(series: SeriesMeasures): Measures;
}

/** Sets the methods' backtests against one another, series by series, as soon as all of a series' have come. */
export class Contest {
  /** The positions of the methods that fit a model. */
  private readonly entrants: readonly number[];
  private readonly waiting: Map<string, Outcome[]> = new Map();
  /** By case and replication. */
  private readonly measures: SeriesMeasures[][];
  private readonly forecasts: BacktestForecasts[][] = [];

  constructor(private readonly plan: Plan) {
    this.entrants = plan.backtest ? plan.methods.flatMap(({ model }, m) => (model ? [m] : [])) : [];
    this.measures = plan.cases.map(() => []);
  }

  add(caseIndex: number, replication: number, procedure: number, outcome: Outcome): void {
    const { entrants, plan } = this;
    if (!plan.backtest || !entrants.includes(procedure)) return;
    const key = `${caseIndex} ${replication}`;
    const outcomes = this.waiting.get(key) ?? [];
    outcomes[procedure] = outcome;
    this.waiting.set(key, outcomes);
    if (!entrants.every((m) => outcomes[m])) return;
    this.waiting.delete(key);
    const { baseline, horizons, loss } = plan.backtest;
    const theirs = outcomes[plan.methods.findIndex(({ name }) => name === baseline)].backtest;
    const sets = horizons.map((horizon, i) => this.confidenceSetOf(outcomes, horizon, i));
    this.measures[caseIndex][replication] = entrants.map((m) => {
      const { backtest, backtestError, error } = outcomes[m];
      return horizons.map((horizon, i) => {
        if (!backtest) return { error: backtestError ?? error };
        const measures = measureTrack(backtest.tracks[i], theirs?.tracks[i], horizon, loss);
        return { ...measures, mcs: sets[i].get(m), warnings: [...backtest.warnings, ...(measures.warnings ?? [])] };
      });
    });
    if (isStudy(plan) || !plan.hasReport) return;
    const { series } = plan.cases[caseIndex] as DataCase;
    this.forecasts[caseIndex] = entrants.flatMap((m) => {
      const { name: method, scenario } = plan.methods[m];
      const { tracks = [], first } = outcomes[m].backtest ?? {};
      // An earlier release stored no origins.
      return first === undefined
        ? []
        : tracks.map((track, i) => ({ series, method, scenario, horizon: horizons[i], first, track }));
    });
  }

  /** Every forecast of real series, where the plan has a report. */
  get tracks(): BacktestForecasts[] {
    return this.forecasts.flat();
  }

  /** By the method's position. Every set has the same resamples, so that none depends on the order of the series. */
  private confidenceSetOf(outcomes: readonly Outcome[], horizon: number, index: number): Map<number, Measures['mcs']> {
    const { backtest, level, seed } = this.plan;
    const scored = this.entrants.flatMap((m) => {
      const track = outcomes[m].backtest?.tracks[index];
      const losses = track && lossesOf(track, backtest?.loss);
      return losses ? { m, losses } : [];
    });
    const random = new Random(seed).fork('confidence set');
    const pValues =
      confidenceSet(
        scored.map(({ losses }) => losses),
        horizon,
        random,
      ) ?? [];
    return new Map(pValues.map((pValue, k) => [scored[k].m, { pValue, included: pValue > 1 - level + 1e-12 }]));
  }

  finish(): Pick<Sections, 'backtest' | 'wins'> {
    const { plan, measures } = this;
    const entries = this.entries();
    const rows = (plan.cases as (DataCase | SimulatedCase)[]).flatMap((source, c) =>
      entries.map((entry) => backtestRow(source, measures[c], entry)),
    );
    // Wins are counted over the replications of each scenario, or over the series of a panel.
    const panels = isStudy(plan)
      ? (plan.cases as SimulatedCase[]).map(({ scenario }, c) => ({ scenario, panel: measures[c] }))
      : [{ scenario: {}, panel: measures.flat() }];
    const wins = panels
      .filter(({ panel }) => panel.length > 1)
      .flatMap(({ scenario, panel }) => entries.map((entry) => winsRow(scenario, panel, entry, plan.level)));
    const { loss, scale } = plan.backtest ?? {};
    return { backtest: rows.map((row) => ({ ...row, loss, scale })), wins };
  }

  private entries(): Entry[] {
    const { methods, backtest } = this.plan;
    return this.entrants.flatMap((m, entrant) =>
      (backtest?.horizons ?? []).map((horizon, horizonIndex): Entry => ({
        method: methods[m].name,
        scenario: methods[m].scenario,
        horizon,
        horizonIndex,
        measuresIn: (series) => series[entrant][horizonIndex],
      })),
    );
  }
}

function backtestRow(
  source: DataCase | SimulatedCase,
  replications: readonly SeriesMeasures[],
  { method, scenario, horizon, measuresIn }: Entry,
): BacktestRow {
  if (source.kind === 'data')
    return { series: source.series.name, method, scenario, horizon, ...measuresIn(replications[0]) };
  return {
    method,
    scenario: { ...source.scenario, ...scenario },
    horizon,
    replications: source.replications,
    ...averageMeasures(replications.map(measuresIn)),
  };
}

function winsRow(
  simulated: Scenario,
  panel: readonly SeriesMeasures[],
  { method, scenario, horizon, horizonIndex, measuresIn }: Entry,
  level: number,
): Wins {
  const count = (holds: (own: Measures, series: SeriesMeasures) => boolean): number =>
    panel.filter((series) => holds(measuresIn(series), series)).length;
  const isBest = ({ msfe }: Measures, series: SeriesMeasures): boolean =>
    msfe !== undefined && series.every((other) => msfe <= (other[horizonIndex].msfe ?? Infinity));
  const significant = (sign: number): number =>
    count(({ dm }) => dm !== undefined && dm.pValue <= 1 - level && Math.sign(dm.statistic) === sign);
  return {
    method,
    scenario: { ...simulated, ...scenario },
    horizon,
    series: panel.length,
    failures: count(({ error }) => error !== undefined),
    best: count(isBest),
    wins: count(({ relativeMsfe = 1 }) => relativeMsfe < 1),
    significantWins: significant(-1),
    significantLosses: significant(1),
  };
}
