// The contest of Bhardwaj and Swanson (2006): the best ARFIMA forecast against the best of the others, both chosen with
// hindsight. A run tests against one baseline only, so the backtests are made here.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Series } from '@hurstlab/core';
import { Planner, PreparedMethod, type PlannedMethod } from '@hurstlab/harness';
import { backtest, measureTrack, Pipeline, type Track } from '@hurstlab/inference';
import { container } from '@hurstlab/node';
import type { Random } from '@hurstlab/numerics';
import { ROOT, sharedPath } from '../support/outside.ts';
import { MissingData } from './replication.ts';

export const SPEC = 'bhardwaj-swanson-contest.yaml';
const ARFIMA = ['GPH', 'RR', 'WHI', 'AML'];

export interface Entry {
  readonly name: string;
  readonly msfe: number;
  readonly track: Track;
  /** Of the fit to the first half. */
  readonly d?: number;
}

/** `set` overrides the spec's values, as on the command line. */
export async function openContest(set: string[] = []) {
  const { plan, registry } = await container.get(Planner).plan(join(ROOT, 'examples/papers', SPEC), { set });
  const { level, seed } = plan;
  const prepare = (method: PlannedMethod) => new PreparedMethod(registry, method, { level, seed, seriesCount: 1 });
  const methods = plan.methods.map(prepare);
  /** A method's name and its error. */
  const failures: string[] = [];

  /** The named methods' forecasts. ARX gets the series' own regressor, or else unrelated noise. */
  async function enter(given: Series, random: Random, names?: string[]) {
    const covariates = { x: given.covariates?.x ?? random.fork('straw man').normals(given.values.length) };
    const series = { ...given, covariates };
    const subject = { series, pipeline: new Pipeline(series, [], random) };
    const entries: Entry[] = [];
    for (const method of methods.filter(({ planned }) => names?.includes(planned.name) ?? true)) {
      const { name } = method.planned;
      let d: number | undefined;
      const fitTo = async (part: Series, stream: Random) => {
        const estimated = await method.estimate(part, stream);
        d = estimated.fit.parameters.d?.estimate;
        return estimated;
      };
      try {
        const [track] = (await backtest(subject, plan.backtest, fitTo, level, random)).tracks;
        entries.push({ name, track, d, msfe: measureTrack(track, undefined, 1).msfe });
      } catch (error) {
        failures.push(`${name}: ${error.message}`);
        console.error(`A backtest on ${series.values.length} values failed. ${failures.at(-1)}`);
      }
    }
    return entries;
  }

  function judge(entries: Entry[]) {
    const ranked = entries.toSorted((a, b) => a.msfe - b.msfe);
    const arfima = ranked.find(({ name }) => ARFIMA.includes(name));
    const rival = ranked.find(({ name }) => !ARFIMA.includes(name));
    const { dm } = measureTrack(arfima.track, rival.track, 1);
    const [wins, isSignificant] = [arfima.msfe < rival.msfe, dm?.pValue <= 1 - level];
    return {
      arfima,
      rival,
      dm,
      wins,
      significantWins: wins && isSignificant,
      significantLosses: !wins && isSignificant,
    };
  }

  return { registry, seed, failures, enter, judge };
}

/** The transformed series of a spec on `data`, a file that the project does not ship. */
export async function seriesOf(spec: string, data: string, set: string[] = []): Promise<Series[]> {
  const file = [join(ROOT, 'examples/papers/data', data), sharedPath(`data/${data}`)].find(existsSync);
  if (!file) throw new MissingData(`it needs examples/papers/data/${data}; ${spec}.yaml says where to get it`);
  const path = join(ROOT, 'examples/papers', `${spec}.yaml`);
  const { plan } = await container.get(Planner).plan(path, { set: [`data.file=${JSON.stringify(file)}`, ...set] });
  return plan.cases.flatMap((source) => (source.kind === 'data' && !source.error ? [source.series] : []));
}

/** The outcomes of `judge` that are counted. */
export const OUTCOMES = ['wins', 'significantWins', 'significantLosses'] as const;
