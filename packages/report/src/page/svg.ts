import type { Result } from '@hurstlab/harness';
import type { View } from 'vega';
import type { TopLevelSpec } from 'vega-lite';
import { methodLabel } from '../labels.ts';
import { distinct } from '../lists.ts';
import type { Chart } from './parts.ts';
import { withMethodColours } from './charts.ts';
import { colourAt, MOST_BY_COLOUR } from './colours.ts';
import { LETTER_WIDTH } from './shapes.ts';

/** For marks that belong to no method. */
const NEUTRAL = '#44546a';

const CONFIG = {
  aria: false,
  padding: { left: 5, top: 5, right: 14, bottom: 5 },
  font: 'Helvetica, Arial, sans-serif',
  view: { stroke: null },
  range: { category: Array.from({ length: 3 * MOST_BY_COLOUR }, (_, k) => colourAt(k)) },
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

/** By the order in which the methods first come. */
function methodColours({
  fits = [],
  jointFits = [],
  study = [],
  backtest = [],
  forecastScores = [],
}: Result): (method: string) => string {
  const methods = distinct([...fits, ...jointFits, ...study, ...backtest, ...forecastScores].map(methodLabel));
  return (method) => colourAt(Math.max(0, methods.indexOf(method)));
}

export async function toSvg(view: View): Promise<string> {
  // Coordinates come with 16 digits. Text cannot match, since its < is escaped.
  return (await view.toSVG()).replace(/<(?:path|g|line) [^>]*>/g, (tag) => tag.replace(/(\.\d\d)\d+/g, '$1'));
}

/** Loads Vega, which takes longer than all the rest of start-up, and gives a function that draws a result's charts without a DOM. */
export async function chartDrawer<Drawn>(
  result: Result,
  render: (view: View) => Promise<Drawn>,
): Promise<(chart: Chart) => Promise<Drawn>> {
  const [vega, { compile }] = await Promise.all([import('vega'), import('vega-lite')]);
  const { textMetrics } = vega as unknown as {
    textMetrics: { width: (item: { fontSize?: number }, text: unknown) => number };
  };
  textMetrics.width = ({ fontSize = 12 }, text) => LETTER_WIDTH * fontSize * String(text ?? '').length;
  const colourOf = methodColours(result);
  return async ({ spec, method }) => {
    const color = method === undefined ? NEUTRAL : colourOf(method);
    // Vega logs what fails while it draws, and goes on to give an empty picture.
    const errors: unknown[] = [];
    const logger = vega.logger(vega.Error, undefined, (_method, _level, [error]) => errors.push(error));
    const compiled = compile(
      {
        ...withMethodColours(spec(), colourOf),
        config: { ...CONFIG, mark: { color }, rule: { color } },
      } as unknown as TopLevelSpec,
      { logger },
    ).spec;
    const view = new vega.View(vega.parse(compiled), { renderer: 'none', logger });
    const drawn = await render(view).finally(() => view.finalize());
    if (errors.length > 0) throw errors[0];
    return drawn;
  };
}
