import type { TSchema } from '@hurstlab/core';
import { READ_OPTIONS, type Question, type ReadOptions } from '@hurstlab/readers';
import { button, make, quiet, row } from './dom.ts';

// The reader's options, as a question where it has one and as a form for the rest.

/** Those that the page has other controls for. */
const ELSEWHERE = ['column', 'select', 'from', 'to'];
const LISTS = ['time', 'group', 'na'];
/** Their text may look like a number. */
const TEXTS = ['na', 'part', 'comment', 'delimiter', 'encoding'];

/** In place of the reader's own question, which speaks of options. */
const QUESTIONS: Readonly<
  Record<string, { readonly title: string; readonly labels?: Readonly<Record<string, string>> }>
> = {
  dateOrder: { title: 'Day or month first?', labels: { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' } },
  decimal: {
    title: 'Which is the decimal mark?',
    labels: { point: 'Point, as in 1,234.5', comma: 'Comma, as in 1.234,5' },
  },
  delimiter: { title: 'One column or two?', labels: { none: 'One, with decimal commas', comma: 'Two' } },
  repeated: {
    title: 'Some times are repeated. Which value should count?',
    labels: { first: 'The first', last: 'The last', mean: 'Their mean' },
  },
  member: { title: 'Which file of the archive?' },
  sheet: { title: 'Which sheet?' },
};

export function questionBox({ message, option, choices }: Question, onAnswer: (choice: string) => void): HTMLElement {
  const { title = 'One question', labels = {} } = QUESTIONS[option] ?? {};
  const answers = choices.map((choice) =>
    button(Object.hasOwn(labels, choice) ? labels[choice] : choice, () => onAnswer(choice)),
  );
  return make('aside', {}, make('h2', {}, title), make('p', {}, message), row(...answers));
}

/** A field for each option, from the reader's own schema. */
export function optionFields(): HTMLElement[] {
  return Object.entries<TSchema>(READ_OPTIONS.properties)
    .filter(([name]) => !ELSEWHERE.includes(name))
    .map(([name, { type, anyOf = [], description }]) => {
      const words: unknown[] = type === 'boolean' ? [true, false] : anyOf.map((arm: TSchema) => arm.const);
      const field =
        words.length > 0 && !words.includes(undefined)
          ? make(
              'select',
              { name },
              make('option', { value: '' }, 'guess'),
              ...words.map((word) => make('option', {}, String(word))),
            )
          : make('input', { name, placeholder: 'guess' });
      return make('label', {}, name, field, quiet(description ?? ''));
    });
}

/** Items are parted by a comma and a space. One that holds those stands in double quotes, with its own quotes doubled. */
function itemsOf(text: string): string[] {
  return [...text.matchAll(/(?:"((?:[^"]|"")*)"|(.+?))(?:, +|$)/g)].map(
    ([, quoted, plain]) => plain ?? quoted.replaceAll('""', '"'),
  );
}

/** Adds to the marks of a missing value. */
export function addGapMark(form: HTMLFormElement, mark: string): void {
  const field = form.elements.namedItem('na') as HTMLInputElement;
  const item = /[,"]/.test(mark) ? `"${mark.replaceAll('"', '""')}"` : mark;
  field.value = [field.value.trim(), item].filter(Boolean).join(', ');
}

export function optionsIn(form: HTMLFormElement): ReadOptions {
  const entries = [...new FormData(form)].flatMap(([name, given]) => {
    const valueOf = (text: string): unknown =>
      name === 'sentinels' ? text === 'true' : /^\d+$/.test(text) && !TEXTS.includes(name) ? Number(text) : text;
    const text = String(given).trim();
    const values = (LISTS.includes(name) ? itemsOf(text) : [text]).map(valueOf);
    return text === '' ? [] : [[name, values.length > 1 ? values : values[0]]];
  });
  return Object.fromEntries(entries);
}
