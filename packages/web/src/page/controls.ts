import type { Fix } from '@hurstlab/core';
import type { Preview } from '../protocol/messages.ts';
import { byId } from './dom.ts';
import { chooseTransform, nameCodes, stepsInWords, WITHOUT_CODES } from './transforms.ts';

// The fields of the first tab.

export const TOGETHER = 'together';

/** The controls that have no meaning for several series together. */
const FOR_ONE_SERIES = ['check', 'window'];

/** By name, those that are not empty. */
export type Entries = Readonly<Record<string, string>>;

const fieldsOf = (form: string): HTMLInputElement[] => [...byId(form).querySelectorAll<HTMLInputElement>('[name]')];

export function entriesOf(form: 'controls' | 'reading-form'): Entries {
  return Object.fromEntries(fieldsOf(form).flatMap(({ name, value }) => (value.trim() ? [[name, value.trim()]] : [])));
}

export function fill(form: 'controls' | 'reading-form', entries: Entries): void {
  for (const field of fieldsOf(form))
    if (field.id === 'transform') chooseTransform(entries.transform ?? '');
    else field.value = entries[field.name] ?? '';
}

export function question(): string {
  return fieldsOf('questions').find(({ checked }) => checked)?.value as string;
}

export function ask(wanted: string): void {
  for (const radio of fieldsOf('questions')) if (radio.value === wanted) radio.checked = true;
}

export function allowTogether(isAllowed: boolean): void {
  for (const radio of fieldsOf('questions')) if (radio.value === TOGETHER) radio.disabled = !isAllowed;
}

/** Fits the controls to the series that they apply to. */
export function suitControlsTo(chosen: readonly Preview[]): void {
  for (const id of FOR_ONE_SERIES) byId<HTMLInputElement>(id).disabled = question() === TOGETHER;
  const [from, to] = chosen.length === 1 ? chosen[0].span : ['first', 'last'];
  byId<HTMLInputElement>('from').placeholder = from;
  byId<HTMLInputElement>('to').placeholder = to;
  nameCodes(chosen);
}

/** How the controls would take a fix, if they can. */
export function controlFor({ path, value }: Fix): { label: string; set: () => void } | undefined {
  if (path.join('.') === 'forecast') {
    const steps = String((value as { horizon: number }).horizon);
    return { label: `Forecast ${steps} steps`, set: () => (byId<HTMLInputElement>('horizon').value = steps) };
  }
  const ids = value as unknown[];
  if (path.join('.') !== 'data.transform' || !ids.every((id) => typeof id === 'string')) return undefined;
  return {
    label: ids.length > 0 ? `Take ${stepsInWords(ids)}` : 'Use no transform',
    set: () => chooseTransform(ids.join(' ') || WITHOUT_CODES),
  };
}
