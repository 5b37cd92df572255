import type { Block, ChartAxis, Layer, Series, Simulation } from '@hurstlab/core';
import { thinSeries } from '@hurstlab/inference';
import { spacedIndices } from '@hurstlab/numerics';
import { MOMENTS, type Measurer } from './measurer.ts';
import { percent, spreadOf, type Placed } from './placing.ts';

/** A band is worked out at no more times than this. */
const MOST_TIMES = 400;

/** Keeps of each series what its chart needs. */
export class Fan {
  private readonly places: readonly number[];
  private readonly rows: Float64Array[] = [];
  private first: Float64Array | undefined;

  constructor(
    private readonly simulation: Simulation,
    private readonly length: number,
  ) {
    this.places = spacedIndices(length, MOST_TIMES);
  }

  add(values: Float64Array): void {
    this.first ??= values.slice();
    this.rows.push(Float64Array.from(this.places, (t) => values[t]));
  }

  chart(isAfter: boolean, level: number): Block {
    const { record, times, firstRow } = this.simulation;
    // Futures follow as much of the record as they are long, and twice that again.
    const from = isAfter ? Math.max(0, record.values.length - 3 * this.length) : 0;
    const rowsFrom = (start: number, count: number): string[] =>
      Array.from({ length: count }, (_, t) => String(start + t));
    const isTimed = times !== undefined && thinSeries(record).axis !== 'position';
    const own = isTimed ? times : rowsFrom(firstRow, this.length);
    const recorded = isTimed ? record.times! : rowsFrom(record.firstRow ?? 1, record.values.length);
    const line = (name: string, series: Omit<Series, 'name'>): Layer => {
      const { points } = thinSeries({ name, ...series });
      return { mark: 'line', name, x: points.map(({ x }) => x), y: points.map(({ y }) => y) };
    };
    const spreads = this.places.map((_, k) =>
      spreadOf(
        Float64Array.from(this.rows, (row) => row[k]),
        level,
      ),
    );
    const [lower, upper] = (['lower', 'upper'] as const).map((end) => spreads.map((spread) => spread[end]));
    const x: ChartAxis = isTimed ? { scale: thinSeries(record).axis === 'date' ? 'date' : 'linear' } : { label: 'row' };
    return {
      kind: 'chart',
      name: 'generated-series',
      title: isAfter ? 'The record and its possible futures' : 'The record and series like it',
      caption: `The band holds ${percent(level)} of the generated series at each time.`,
      x,
      y: { label: record.name },
      layers: [
        { mark: 'band', name: 'generated', x: this.places.map((t) => own[t]), lower, upper },
        line('record', { values: record.values.subarray(from), times: recorded.slice(from) }),
        line('the first generated', { values: this.first as Float64Array, times: own }),
      ],
    };
  }
}

/** One for each moment. `placed` has them as `Measures.bySeason` does. */
export function seasonCharts({ calendar, seasons }: Measurer, placed: readonly Placed[], level: number): Block[] {
  const label = calendar.seasons?.label;
  if (!label) return [];
  const x = seasons.map((season) => season + Number(label === 'month'));
  return MOMENTS.map((moment, m) => {
    const own = placed.slice(m * seasons.length, (m + 1) * seasons.length);
    const [lower, upper, y] = (['lower', 'upper', 'observed'] as const).map((key) => own.map((one) => one[key]));
    return {
      kind: 'chart',
      name: `generated-${moment}`,
      title: `The ${moment} of each ${label}`,
      caption: `The band holds ${percent(level)} of generated series as long as the record.`,
      x: { label },
      y: { label: moment },
      layers: [
        { mark: 'band', name: 'generated', x, lower, upper },
        { mark: 'line', name: 'record', x, y },
      ],
    };
  });
}
