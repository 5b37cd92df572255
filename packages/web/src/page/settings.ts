import type { Preview, Settings, Survey } from '../protocol/messages.ts';
import { entriesOf, question, TOGETHER } from './controls.ts';
import { chosenTransform } from './transforms.ts';

/** A path of so many windows is as smooth as a chart can show. */
const MOST_WINDOWS = 500;
/** So many series are generated, or fewer where they would hold more values than a page should keep. */
const [GENERATED, MOST_GENERATED_VALUES] = [1000, 2e6];

const numberIn = (entry: string | undefined): number | undefined => (entry === undefined ? undefined : Number(entry));

/** Futures are as long as the forecast steps. `lengths` are those of the records. */
function wanted(lengths: readonly number[], horizon?: number): Pick<Settings, 'analysis' | 'generate' | 'horizon'> {
  const asked = question();
  if (asked !== 'alternatives' && asked !== 'futures') return { analysis: asked, horizon };
  const length = asked === 'futures' ? horizon : undefined;
  const rows = lengths.reduce((total, own) => total + (length ?? own), 0);
  const count = Math.max(1, Math.min(GENERATED, Math.floor(MOST_GENERATED_VALUES / rows)));
  return asked === 'futures' ? { generate: { count, length, after: true } } : { generate: { count }, horizon };
}

/** A spec reads each of its columns in each of its groups, so of a long panel only such a choice can be stated. */
export function choiceOf(chosen: readonly Preview[], { series }: Survey): Preview['choice'] | undefined {
  if (chosen.length === 1) return chosen[0].choice;
  if (chosen.length === series.length && question() !== TOGETHER) return { column: 'all' };
  const column = [...new Set(chosen.flatMap(({ choice }) => choice.column ?? []))];
  const select = [...new Set(chosen.flatMap(({ choice }) => choice.select ?? []))];
  if (select.length === 0) return { column };
  return column.length * select.length === chosen.length ? { column, select } : undefined;
}

/** What the controls ask for the `chosen` series. `reading` says how they are read from the file. */
export function settingsFor(chosen: readonly Preview[], reading: Settings['data']): Settings {
  const entries = entriesOf('controls');
  const data = { ...reading, from: entries.from, to: entries.to, ...chosenTransform() };
  const [horizon, window] = [numberIn(entries.horizon), numberIn(entries.window)];
  if (question() === TOGETHER) return { data, analysis: TOGETHER, horizon };
  const lengths = chosen.map(({ count, gaps }) => count + gaps);
  const longest = lengths.reduce((a, b) => Math.max(a, b));
  return {
    data,
    isPanel: chosen.length > 1,
    ...wanted(lengths, horizon),
    followUps: entries.check?.split(' '),
    rolling:
      window === undefined ? undefined : { window, step: Math.max(1, Math.ceil((longest - window) / MOST_WINDOWS)) },
  };
}
