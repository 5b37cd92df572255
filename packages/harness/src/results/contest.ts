import { presentValues } from '@hurstlab/core';
import { mean, variance } from '@hurstlab/numerics';
import type { Track } from '../forecast/backtest.ts';
import { dieboldMariano } from '../forecast/diebold-mariano.ts';
import { seriesCount, type Plan } from '../plan/plan.ts';
import type { Outcome } from '../tasks/task-runner.ts';
import type { BacktestRow, Sections, Wins } from './document.ts';

type Measures = Omit<BacktestRow, 'series' | 'method' | 'scenario' | 'horizon'>;

const average = (values: Float64Array): number => mean(presentValues(values));
const squaredErrors = ({ actual, forecast }: Track): Float64Array =>
  actual.map((value, t) => (value - forecast[t]) ** 2);

function measure(track: Track, baseline: Track | undefined, horizon: number): Measures {
  const { actual, forecast, covered, crps } = track;
  const losses = squaredErrors(track);
  const forecasts = presentValues(actual).length;
  if (forecasts === 0) return { error: 'every value to forecast is missing.' };
  const theirs = baseline && squaredErrors(baseline);
  const finite = (value: number): number | undefined => (Number.isFinite(value) ? value : undefined);
  return {
    forecasts,
    msfe: average(losses),
    mae: average(losses.map(Math.sqrt)),
    // It has no meaning where the series touches zero.
    mape: actual.includes(0) ? undefined : average(actual.map((value, t) => 100 * Math.abs(1 - forecast[t] / value))),
    relativeMsfe: theirs && finite(average(losses) / average(theirs)),
    coverage: average(covered),
    crps: average(crps),
    dm:
      theirs && baseline !== track
        ? dieboldMariano(presentValues(losses.map((loss, t) => loss - theirs[t])), horizon)
        : undefined,
  };
}

/** Sets the methods' backtests against one another, series by series, as soon as all of a series' have come. */
export class Contest {
  private readonly entrants: readonly number[];
  private readonly waiting: Map<string, Outcome[]> = new Map();
  /** By case, replication, entrant and horizon. */
  private readonly measures: Measures[][][][];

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
    const { baseline, horizons } = plan.backtest;
    const theirs = outcomes[plan.methods.findIndex(({ name }) => name === baseline)].backtest;
    this.measures[caseIndex][replication] = entrants.map((m) => {
      const { backtest, backtestError, error } = outcomes[m];
      return horizons.map((horizon, i) =>
        backtest
          ? { ...measure(backtest.tracks[i], theirs?.tracks[i], horizon), warnings: [...backtest.warnings] }
          : { error: backtestError ?? error },
      );
    });
  }

  finish(): Pick<Sections, 'backtest' | 'wins'> {
    const { plan, entrants, measures } = this;
    const cells = entrants.flatMap((m, e) =>
      (plan.backtest?.horizons ?? []).map((horizon, i) => ({
        ...plan.methods[m],
        horizon,
        pick: (series: Measures[][]): Measures => series[e][i],
        i,
      })),
    );
    const winsOf = (panel: readonly Measures[][][], simulated: object = {}): Wins[] =>
      panel.length < 2
        ? []
        : cells.map(({ name, scenario, horizon, pick, i }) => ({
            method: name,
            scenario: { ...simulated, ...scenario },
            horizon,
            ...this.countWins(panel, pick, i),
          }));
    const backtest = plan.cases.flatMap((source, c) =>
      cells.map(({ name: method, scenario, horizon, pick }): BacktestRow =>
        source.kind === 'data'
          ? { series: source.series.name, method, scenario, horizon, ...pick(measures[c][0]) }
          : {
              method,
              scenario: { ...source.scenario, ...scenario },
              horizon,
              replications: seriesCount(source),
              ...averaged(measures[c].map(pick)),
            },
      ),
    );
    const wins =
      plan.cases[0].kind === 'data'
        ? winsOf(measures.flat())
        : plan.cases.flatMap((source, c) => winsOf(measures[c], 'scenario' in source ? source.scenario : {}));
    return { backtest, wins };
  }

  private countWins(
    panel: readonly Measures[][][],
    pick: (series: Measures[][]) => Measures,
    horizonIndex: number,
  ): Omit<Wins, 'method' | 'scenario' | 'horizon'> {
    const count = (holds: (own: Measures, series: Measures[][]) => boolean): number =>
      panel.filter((series) => holds(pick(series), series)).length;
    const significant = (sign: number): number =>
      count(({ dm }) => dm !== undefined && dm.pValue <= 1 - this.plan.level && Math.sign(dm.statistic) === sign);
    return {
      series: panel.length,
      failures: count(({ error }) => error !== undefined),
      best: count(
        ({ msfe }, series) =>
          msfe !== undefined && series.every((other) => msfe <= (other[horizonIndex].msfe ?? Infinity)),
      ),
      wins: count(({ relativeMsfe = 1 }) => relativeMsfe < 1),
      significantWins: significant(-1),
      significantLosses: significant(1),
    };
  }
}

/** Means over a study's replications. */
function averaged(all: readonly Measures[]): Measures {
  const failed = all.filter(({ error }) => error !== undefined);
  const column = (key: 'msfe' | 'mae' | 'mape' | 'relativeMsfe' | 'coverage' | 'crps'): number[] =>
    all.flatMap((row) => row[key] ?? []);
  const means = (['msfe', 'mae', 'mape', 'relativeMsfe', 'coverage', 'crps'] as const)
    .filter((key) => column(key).length > 0)
    .map((key) => [key, mean(column(key))]);
  const ratios = column('relativeMsfe');
  return {
    failures: failed.length,
    ...Object.fromEntries(means),
    relativeMsfeMcse: ratios.length > 1 ? Math.sqrt(variance(ratios) / ratios.length) : undefined,
    error: failed[0]?.error,
  };
}
