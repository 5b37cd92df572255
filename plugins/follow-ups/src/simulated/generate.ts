import {
  defineFollowUp,
  gapIndices,
  Type,
  withGapsAt,
  type Block,
  type Context,
  type Contribution,
  type FollowUpRequest,
  type SemiparametricEstimator,
  type Simulation,
} from '@hurstlab/core';
import type { FieldOutcome } from '@hurstlab/inference';
import { Fan, seasonCharts } from './generated-charts.ts';
import { droughtSentence, strayings, verdictOn } from './generated-words.ts';
import { Measurer, MOMENTS, type Measures } from './measurer.ts';
import { place, placedCells, placedColumns, spreadOf, type Placing } from './placing.ts';

interface Options {
  readonly count: number;
  readonly length?: number;
  readonly after?: boolean;
  readonly demand?: number;
}

const DEMAND = 0.9;
/** The report rests on the first so many series, whatever the count, and on fewer where they would hold more values than so. */
const [FEWEST, MOST, MOST_VALUES] = [200, 1000, 1e7];
/** It holds on both sides of d = ½. */
const MEMORY_ESTIMATOR = 'extended-local-whittle';
/** From this d on, a series is no flow that a reservoir could even out. */
const WANDERING = 0.75;

/** The first series of a simulation, measured. They are drawn on a fan, and lose the values at `gaps` before they are measured. */
async function measured(
  simulation: Simulation,
  { count, length = simulation.record.values.length }: Options,
  measurer: Measurer,
  gaps: readonly number[] = [],
): Promise<{ all: Measures[]; fan: Fan }> {
  const [measure, fan] = [measurer.at(simulation.times, length), new Fan(simulation, length)];
  const all: Measures[] = [];
  while (all.length < Math.max(FEWEST, Math.min(count, MOST, MOST_VALUES / length))) {
    const values = simulation.next();
    fan.add(values);
    all.push(await measure(withGapsAt(values, gaps)));
  }
  return { all, fan };
}

function recordTables(measurer: Measurer, { statistics }: Placing, count: number, level: number): Block[] {
  const { names, seasons, calendar } = measurer;
  const columns = placedColumns('record', level);
  const whole: Block = {
    kind: 'table',
    name: 'generated-check',
    title: `The record among ${count} generated series of its length`,
    columns: ['statistic', ...columns],
    rows: names.map((name, k) => [name, ...placedCells(statistics[k])]),
  };
  if (!calendar.seasons) return [whole];
  const { label, names: seasonNames } = calendar.seasons;
  const rows = MOMENTS.flatMap((moment, m) =>
    seasons.map((g, k) => [moment, seasonNames[g], ...placedCells(statistics[names.length + m * seasons.length + k])]),
  );
  const title = `The same for each ${label}`;
  return [whole, { kind: 'table', name: 'generated-seasons', title, columns: ['statistic', label, ...columns], rows }];
}

function ownTable({ names }: Measurer, all: readonly Measures[], isAfter: boolean, level: number): Block {
  return {
    kind: 'table',
    name: 'generated-statistics',
    title: isAfter ? 'The possible futures' : 'The generated series, at their own length',
    columns: ['statistic', ...placedColumns('', level).slice(1, -1)],
    rows: names.map((name, k) => {
      const { lower, median, upper } = spreadOf(
        Float64Array.from(all, ({ whole }) => whole[k]),
        level,
      );
      return [name, lower, median, upper];
    }),
  };
}

function memoryEstimator(
  context: Context,
  { level, random }: FollowUpRequest,
): (values: Float64Array) => Promise<number> {
  const estimator = context.create('estimator', MEMORY_ESTIMATOR) as SemiparametricEstimator;
  return async (values) =>
    (await estimator.fit({ series: { name: 'generated', values }, level, random })).parameters.d.estimate;
}

async function report(request: FollowUpRequest, options: Options, context: Context): Promise<FieldOutcome> {
  const { simulate, level, model } = request;
  const { count, length, after = false, demand = DEMAND } = options;
  const asked = simulate({ length, after, original: true });
  const { record } = asked;
  const [n, gaps] = [record.values.length, gapIndices(record.values)];
  const measurer = new Measurer(record, demand, memoryEstimator(context, request));
  const observed = await measurer.at(record.times, n)(record.values);
  const isAlike = !after && (length ?? n) === n;
  const own = await measured(asked, options, measurer, isAlike ? gaps : []);
  const isFlow = measurer.hasReservoir && !(measurer.statistic('d', observed) >= WANDERING);
  const drought = isFlow
    ? [droughtSentence(measurer, observed, own.all, isAlike ? undefined : (length ?? n), level)]
    : [];
  const blocksWith = (sentences: readonly string[]): Block[] => {
    const [texts, fan] = [sentences.map((text): Block => ({ kind: 'text', text })), own.fan.chart(after, level)];
    // Whoever asks for futures wants to see them first.
    return [
      ...(after ? [fan, ...texts] : [...texts, fan]),
      ...(isAlike ? [] : [ownTable(measurer, own.all, after, level)]),
    ];
  };
  const fields = { isGenerated: true };
  const doubts = [...asked.warnings, ...strayings(measurer, observed, own.all, level)];
  // Futures may come from a model that can do no more than forecast.
  if (!model.simulator) return { fields, blocks: blocksWith(drought), warnings: doubts };

  // Runs and reservoirs grow with the length, so the record is only ever set among series as long as itself.
  const { all } = isAlike ? own : await measured(simulate({ original: true }), { count }, measurer, gaps);
  const flat = ({ whole, bySeason }: Measures): number[] => [...whole, ...bySeason];
  const placing = place(flat(observed), all.map(flat), level);
  const { text, warnings } = verdictOn(measurer, placing, level);
  return {
    fields,
    blocks: [
      ...blocksWith([text, ...drought]),
      ...recordTables(measurer, placing, all.length, level),
      ...seasonCharts(measurer, placing.statistics.slice(measurer.names.length), level),
    ],
    warnings: [...doubts, ...warnings],
  };
}

export const generate: Contribution = defineFollowUp({
  id: 'generate',
  description: "Sets the record's statistics among those of synthetic series. A spec's key generate asks for it",
  options: Type.Object({
    count: Type.Integer({ minimum: 1, description: 'How many series' }),
    length: Type.Optional(Type.Integer({ minimum: 1, description: "Of each; by default the record's" })),
    after: Type.Optional(Type.Boolean({ description: 'Futures of the record, and not series in its place' })),
    demand: Type.Optional(Type.Number({ description: `As a share of the record's mean (default ${DEMAND})` })),
  }),
  create: (options, context) => ({ run: (request) => report(request, options, context) }),
});
