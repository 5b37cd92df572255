import type { Preview, Settings } from '../protocol/messages.ts';
import { byId, capitalised, make } from './dom.ts';

// The menu of transforms. An option's value lists ids, and the empty one leaves the file's own codes to apply.

export const WITHOUT_CODES = 'none';

/** What FRED-MD's codes stand for, from 1. */
const CODES = [
  'no change',
  'differences',
  'second differences',
  'logarithms',
  'log differences',
  'second log differences',
  'differences of growth rates',
];

const STEPS: Readonly<Record<string, string>> = {
  log: 'logarithms',
  diff: 'differences',
  growth: 'growth rates',
  demean: 'deviations from the mean',
  abs: 'absolute values',
  detrend: 'deviations from a straight line',
};

const menu = (): HTMLSelectElement => byId('transform');

export function stepsInWords(ids: readonly string[]): string {
  return ids.map((id) => STEPS[id] ?? id).join(', then ');
}

/** Makes the first option say what it does to these series. */
export function nameCodes(series: readonly Preview[]): void {
  const codes = [...new Set(series.flatMap(({ code }) => code ?? []))];
  const [asInFile, none] = menu().options;
  asInFile.text =
    ['None', `The file's code: ${CODES[codes[0] - 1]}`][codes.length] ?? "The file's code for each series";
  none.hidden = none.disabled = codes.length === 0;
  if (none.hidden && none.selected) asInFile.selected = true;
}

/** Adds an option for a value that has none. */
export function chooseTransform(value: string): void {
  if (![...menu().options].some((option) => option.value === value)) {
    const words = stepsInWords(value.split(' '));
    menu().add(make('option', { value }, capitalised(words)));
  }
  menu().value = value;
}

export function chosenTransform(): Pick<Settings['data'], 'transform' | 'transformCodes'> {
  const { value } = menu();
  if (value === WITHOUT_CODES) return { transformCodes: false };
  return value === '' ? {} : { transform: value.split(' ') };
}
