import { DEVICE_NAME } from '../csv.ts';
import { isChart, type Chart, type Part } from './parts.ts';
import type { Table } from '../table.ts';

const [MOST_WORDS, MOST_LETTERS] = [10, 50];

/** Its first words in lower case. What a title ends with in parentheses is a remark, unless it gives a scenario. */
function slug(text: string): string {
  const words =
    text
      .replace(/ \([^=]*\)$/, '')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  // A letter may take four bytes, of the 255 that a name can have.
  return [...words.slice(0, MOST_WORDS).join('-')]
    .slice(0, MOST_LETTERS / (/^\p{ASCII}*$/u.test(text) ? 1 : 2))
    .join('');
}

/** Gives each part in turn a name for its files, without their ending, that no earlier one of its kind has. */
export function fileNamer(): (part: Chart | Table, owner?: string) => string {
  const taken = new Set<string>();
  return (part: Exclude<Part, string>, owner = '') => {
    const stem = [slug(part.title) || 'untitled', slug(owner)].filter(Boolean).join('-').replace(DEVICE_NAME, '$&_');
    const keyOf = (name: string): string => `${isChart(part)} ${name}`;
    let name = stem;
    for (let copy = 2; taken.has(keyOf(name)); copy++) name = `${stem}-${copy}`;
    taken.add(keyOf(name));
    return name;
  };
}
