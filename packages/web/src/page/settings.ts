import type { Preview, Settings, Survey } from '../protocol/messages.ts';
import { byId } from './dom.ts';

/** A path of so many windows is as smooth as a chart can show. */
const MOST_WINDOWS = 500;
/** So many series are generated, or fewer where they would hold more values than a page should keep. */
const [GENERATED, MOST_GENERATED_VALUES] = [1000, 2e6];

const entered = (id: string): string | undefined => byId<HTMLInputElement>(id).value.trim() || undefined;
const numberIn = (id: string): number | undefined => (entered(id) === undefined ? undefined : Number(entered(id)));

/** Futures are as long as the forecast steps. `lengths` are those of the records. */
function question(lengths: readonly number[]): Pick<Settings, 'analysis' | 'generate' | 'horizon'> {
  const [asked, horizon] = [entered('question'), numberIn('horizon')];
  if (asked !== 'alternatives' && asked !== 'futures') return { analysis: asked, horizon };
  const length = asked === 'futures' ? horizon : undefined;
  const rows = lengths.reduce((total, own) => total + (length ?? own), 0);
  const count = Math.max(1, Math.min(GENERATED, Math.floor(MOST_GENERATED_VALUES / rows)));
  return asked === 'futures' ? { generate: { count, length, after: true } } : { generate: { count }, horizon };
}

function span(): Settings['data'] {
  return { from: entered('from'), to: entered('to'), transform: entered('transform')?.split(' ') };
}

/** What the controls ask for the `chosen` series, or for all of them. `reading` says how the file is read. */
export function settingsFor(chosen: Preview | undefined, { series }: Survey, reading: Settings['data']): Settings {
  const lengths = (chosen ? [chosen] : series).map(({ count }) => count);
  const longest = lengths.reduce((a, b) => Math.max(a, b));
  const window = numberIn('window');
  return {
    data: { ...reading, ...(chosen?.choice ?? { column: 'all' }), ...span() },
    ...question(lengths),
    followUps: entered('check')?.split(' '),
    rolling:
      window === undefined ? undefined : { window, step: Math.max(1, Math.ceil((longest - window) / MOST_WINDOWS)) },
  };
}

/** A spec reads each of its columns in each of its groups, so of a long panel only such a choice can be stated. */
export function choiceOf(series: readonly Preview[]): Preview['choice'] | undefined {
  const column = [...new Set(series.flatMap(({ choice }) => choice.column ?? []))];
  const select = [...new Set(series.flatMap(({ choice }) => choice.select ?? []))];
  if (select.length === 0) return { column };
  return column.length * select.length === series.length ? { column, select } : undefined;
}

/** What the controls ask for several series together. */
export function jointSettingsFor(choice: Preview['choice'], reading: Settings['data']): Settings {
  return { data: { ...reading, ...choice, ...span() }, analysis: 'together', horizon: numberIn('horizon') };
}
