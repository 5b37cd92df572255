import type { TopLevelSpec } from 'vega-lite';
import type { ChartSpec } from './parts.ts';
import { COLOURS } from './charts.ts';

/** For marks that belong to no method. */
const NEUTRAL = '#44546a';

const CONFIG = {
  aria: false,
  padding: { left: 5, top: 5, right: 14, bottom: 5 },
  font: 'Helvetica, Arial, sans-serif',
  view: { stroke: null },
  range: { category: COLOURS },
  axis: {
    labelFontSize: 12,
    titleFontSize: 12,
    titleFontWeight: 'normal',
    gridColor: '#eceff2',
    domainColor: '#aab',
    tickColor: '#aab',
    labelLimit: 200,
  },
  axisQuantitative: { tickCount: 5 },
  legend: { orient: 'top', title: null, labelFontSize: 12, labelLimit: 380, symbolOpacity: 1, offset: 8 },
  header: { title: null, labelFontSize: 12, labelFontWeight: 'bold', labelPadding: 2 },
};

/** Of the font size. Without a canvas Vega assumes 0.8, which wastes a third of the room for labels. */
const LETTER_WIDTH = 0.56;

/** Loads Vega, which takes longer than all the rest of start-up, and gives a function that draws without a DOM. */
export async function svgRenderer(): Promise<(spec: ChartSpec, color?: string) => Promise<string>> {
  const [vega, { compile }] = await Promise.all([import('vega'), import('vega-lite')]);
  const { textMetrics } = vega as unknown as {
    textMetrics: { width: (item: { fontSize?: number }, text: unknown) => number };
  };
  textMetrics.width = ({ fontSize = 12 }, text) => LETTER_WIDTH * fontSize * String(text ?? '').length;
  return async (spec, color = NEUTRAL) => {
    // Vega logs what fails while it draws, and goes on to give an empty picture.
    const errors: unknown[] = [];
    const logger = vega.logger(vega.Error, undefined, (_method, _level, [error]) => errors.push(error));
    const compiled = compile(
      { ...spec, config: { ...CONFIG, mark: { color }, rule: { color } } } as unknown as TopLevelSpec,
      { logger },
    ).spec;
    const view = new vega.View(vega.parse(compiled), { renderer: 'none', logger });
    const svg = await view.toSVG().finally(() => view.finalize());
    if (errors.length > 0) throw errors[0];
    // Coordinates come with 16 digits. Text cannot match, since its < is escaped.
    return svg.replace(/<(?:path|g|line) [^>]*>/g, (tag) => tag.replace(/(\.\d\d)\d+/g, '$1'));
  };
}
