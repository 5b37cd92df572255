import { isOmitted, messageOf } from '@hurstlab/core';
import type { ReportData, Result, Timings } from '@hurstlab/harness';
import { answerOf } from './answer.ts';
import { layoutOf } from './layout.ts';
import { isChart, type Part } from './parts.ts';
import { periodogramCharts, seriesChart } from './series-charts.ts';
import { fitParts } from './series-sections.ts';
import { toShapes, type Shapes } from './shapes.ts';
import { chartDrawer, toSvg } from './svg.ts';

// A report's charts without its page, for a notebook or for R.

export interface Drawing {
  readonly result: Result;
  readonly data: ReportData;
  /** Absent where the result is that of one fit or one verdict, and not of a run. */
  readonly timings?: Timings;
}

/** One that was not asked for has its title and caption alone. */
export interface Picture extends Partial<Shapes> {
  readonly title: string;
  readonly caption: string;
  readonly svg?: string;
  /** Why it could not be drawn. */
  readonly omitted?: string;
}

function partsOf({ result, data, timings }: Drawing): Part[] {
  if (timings) {
    const { answer, sections } = layoutOf(result, data, timings);
    return [...answer, ...sections.flatMap(({ parts }) => parts)];
  }
  const { fits = [] } = result;
  const [series] = data.series;
  if (isOmitted(series)) return [];
  const first = fits.length > 0 ? [seriesChart(series, fits)] : answerOf(result, data).parts;
  return [...first, ...periodogramCharts(series, fits), ...fits.flatMap((fit) => fitParts(fit, series, result))];
}

/** `wanted` has positions from 1. Two charts of one title are told apart by their method, or else by a number. */
export async function picturesOf(
  drawing: Drawing,
  format: 'svg' | 'shapes',
  wanted?: readonly number[],
): Promise<Picture[]> {
  const charts = partsOf(drawing).filter(isChart);
  const draw = await chartDrawer<Partial<Picture>>(drawing.result, async (view) =>
    format === 'svg' ? { svg: await toSvg(view) } : toShapes(view),
  );
  const pictures: Picture[] = [];
  for (const [k, chart] of charts.entries()) {
    const { title: plain, caption, method } = chart;
    const stem =
      method && charts.some((other) => other !== chart && other.title === plain) ? `${plain}: ${method}` : plain;
    const title = pictures.some((other) => other.title === stem) ? `${stem} (${k + 1})` : stem;
    const drawn =
      (wanted?.includes(k + 1) ?? true) && (await draw(chart).catch((error) => ({ omitted: messageOf(error) })));
    pictures.push({ title, caption, ...drawn });
  }
  return pictures;
}
