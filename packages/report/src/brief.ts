import { counted, inWords, type Block } from '@hurstlab/core';
import type { FitResult, Result } from '@hurstlab/harness';
import { forecastsTable, leadingForecasts, onlyForecasts, type Forecast } from './asked/forecasts.ts';
import { ordersSentence } from './asked/orders.ts';
import { isPanel, panelTable, sentencesBySeries, tallyOf } from './asked/panel.ts';
import { tableOf, tablesOnly } from './blocks.ts';
import { fitTitle, parameterTable } from './data-text.ts';
import { jointRows } from './joint-rows.ts';
import { cautionLine, cautionsOf, notesOf, worstFirst, type FixWording } from './problem-lines.ts';
import { rollingSentences } from './rolling-text.ts';
import type { Table } from './table.ts';
import { oneLine, tableText } from './text-table.ts';

// A result in as few lines as a screen shows at once: the answer, what was asked for, and what matters most.

export interface Brief {
  /** For standard output, standard error and standard output again, in that order. */
  readonly answer: readonly string[];
  readonly problems: readonly string[];
  readonly tally: readonly string[];
  /** What there was no room for, such as "the tables and 2 warnings". */
  readonly leftOut: string;
}

export interface BriefOptions {
  /** The method that the user chose, whose estimates are then part of the answer. */
  readonly chosen?: string;
  readonly wording: FixWording;
  readonly fits: (brief: Brief) => boolean;
}

/** Lines, of which any number can be shown. */
interface Passage {
  readonly length: number;
  readonly show: (count: number) => string[];
}

type Name = 'sentences' | 'paths' | 'forecast' | 'panel' | 'estimates' | 'cautions' | 'notes';
type Counts = Record<Name, number>;

/** Of the sentences on a panel as a whole, which are always shown. */
const MOST_OF_PANEL = 6;

/** Each passage in turn grows to so many lines, as far as there is room. */
const GROWTH: readonly (readonly [Name, number])[] = [
  ['paths', Infinity],
  ['sentences', 2],
  ['cautions', 1],
  ['forecast', 3],
  ['panel', 3],
  ['estimates', 3],
  ['cautions', 2],
  ['forecast', 12],
  ['panel', 12],
  ['estimates', 8],
  ['cautions', 3],
  ['sentences', 5],
  ['notes', 1],
  ...(['sentences', 'panel', 'cautions', 'estimates', 'forecast', 'notes'] as const).map(
    (name) => [name, Infinity] as const,
  ),
];

const listOf = (lines: readonly string[]): Passage => ({
  length: lines.length,
  show: (count) => lines.slice(0, count),
});

/** Under a title and a header. One that `keepsLast` row loses its middle. */
function rowsOf(text: string | undefined, keepsLast: boolean = false): Passage {
  const [title, header, ...rows] = text?.split('\n') ?? [];
  const show = (count: number): string[] => {
    if (count === 0) return [];
    // A line that stood for one row would save nothing.
    if (count >= rows.length - 1) return [title, header, ...rows];
    const last = keepsLast && count > 1 ? rows.slice(-1) : [];
    return [
      title,
      header,
      ...rows.slice(0, count - last.length),
      `  … ${counted(rows.length - count, 'more row')}`,
      ...last,
    ];
  };
  return { length: rows.length, show };
}

const textOfFirst = (tables: readonly Table[]): string | undefined => tables[0] && tableText(tables[0]);

/** Of several forecasts, there may be room only for the two ends of each. */
function forecastRows(forecasts: readonly Forecast[], level: number): Passage {
  const ends = (one: Forecast): Forecast => ({
    ...one,
    steps: one.steps.filter((_, k, { length }) => k === 0 || k === length - 1),
  });
  const [whole, short] = [forecasts, forecasts.map(ends)].map((shown) =>
    rowsOf(textOfFirst(forecastsTable(shown, level)), true),
  );
  if (forecasts.length < 2) return whole;
  return { length: whole.length, show: (count) => (count >= whole.length ? whole : short).show(count) };
}

const remarksIn = (blocks: readonly Block[] = []): string[] =>
  blocks.flatMap((block) => (block.kind === 'text' ? block.text : []));

function passagesOf(result: Result, { chosen, wording }: BriefOptions): Record<Name, Passage> {
  const { conclusion = [], fits = [], verdicts = [], blocks, level } = result;
  const isMany = isPanel(result);
  const joint = jointRows(result);
  const isShown = (fit: FitResult): boolean => fit.method === chosen && fit.status === 'ok' && !onlyForecasts(fit);
  const own = [...(isMany ? [] : fits), ...joint.fits].find(isShown);
  const sentences = [
    ...(isMany ? [] : [...conclusion.slice(0, 1), ...(own ? ordersSentence(own) : []), ...conclusion.slice(1)]),
    ...remarksIn(isMany ? blocks : (verdicts[0] ?? joint.verdicts[0])?.blocks),
    ...remarksIn(own?.blocks),
  ];
  const ofPanel = blocks ? blocks.flatMap(tablesOnly).map(tableOf) : isMany ? panelTable(result, true) : [];
  const notes = notesOf(result).map((note) => `note: ${note}`);
  return {
    paths: listOf(rollingSentences(result).map(oneLine)),
    sentences: listOf(sentences.map(oneLine)),
    forecast: forecastRows(leadingForecasts(result), level),
    panel: rowsOf(textOfFirst(ofPanel)),
    estimates: rowsOf(own && `${oneLine(fitTitle(own))}\n${parameterTable(own, level)}`),
    cautions: listOf(worstFirst(cautionsOf(result)).map((caution) => oneLine(cautionLine(caution, wording)))),
    // The first notes are on the file's layout, and the last on its values.
    notes: { length: notes.length, show: (count) => notes.slice(notes.length - count).map(oneLine) },
  };
}

/** With an empty line between those that have any. */
const paragraphs = (all: readonly string[][]): string[] =>
  all.filter(({ length }) => length > 0).flatMap((lines, k) => (k > 0 ? ['', ...lines] : lines));

export function briefOf(result: Result, options: BriefOptions): Brief {
  const passages = passagesOf(result, options);
  const bySeries = sentencesBySeries(result);
  const ofPanel = isPanel(result) ? (result.conclusion ?? []).filter((line) => !bySeries.has(line)) : [];
  const tally = [...ofPanel.slice(0, MOST_OF_PANEL), ...tallyOf(result)].map(oneLine);
  const briefWith = (counts: Counts): Brief => {
    const shown = (name: Name): string[] => passages[name].show(counts[name]);
    const rest = (name: Name, noun: string): string[] => {
      const count = passages[name].length - counts[name];
      return count > 0 ? [counted(count, counts[name] > 0 ? `more ${noun}` : noun)] : [];
    };
    return {
      answer: paragraphs((['forecast', 'paths', 'sentences', 'estimates', 'panel'] as const).map(shown)),
      problems: [...shown('cautions'), ...shown('notes')],
      tally,
      leftOut: inWords([
        'the tables',
        ...rest('sentences', 'sentence'),
        ...rest('cautions', 'warning'),
        ...rest('notes', 'note'),
      ]),
    };
  };
  const counts: Counts = {
    sentences: Math.min(1, passages.sentences.length),
    paths: 0,
    forecast: 0,
    panel: 0,
    estimates: 0,
    cautions: 0,
    notes: 0,
  };
  for (const [name, most] of GROWTH)
    while (
      counts[name] < Math.min(most, passages[name].length) &&
      options.fits(briefWith({ ...counts, [name]: counts[name] + 1 }))
    )
      counts[name]++;
  return briefWith(counts);
}
