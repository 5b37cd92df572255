import { firstFew } from '@hurstlab/core';
import { distinct, groupBy } from './lists.ts';

// Messages that say the same of many series are given once.

const MOST_NAMED = 3;
/** Up to so many messages of a kind are all given, since each has figures of its own. */
const MOST_ALIKE = 3;

const hasFigure = (word: string): boolean => [...word].some((letter) => letter >= '0' && letter <= '9');
const COUNTING = ['and', 'more,', 'was', 'were', ',', ''];

/** Two messages say the same if only their numbers, the plurals that follow from those and the names that they quote differ. */
export function gistOf(message: string): string {
  const unquoted = message.split('"').filter((_, k) => k % 2 === 0);
  return unquoted
    .join('')
    .split(' ')
    .filter((word) => !hasFigure(word) && !COUNTING.includes(word))
    .map((word) => (word.endsWith('s') ? word.slice(0, -1) : word))
    .join(' ');
}

/** The first few, each once. */
export function named(all: readonly string[]): string {
  return firstFew(distinct(all), MOST_NAMED);
}

/** The first of many that are alike stands for the others, and names the series that they quote. */
export function condensed<Item extends { readonly message: string }>(
  items: readonly Item[],
  series: readonly { name: string }[] = [],
): Item[] {
  const known = new Set(series.map(({ name }) => name));
  return [...groupBy(items, ({ message }) => gistOf(message)).values()].flatMap((group) => {
    if (group.length <= MOST_ALIKE) return group;
    const [first, ...others] = group;
    const quoted = distinct(
      others.flatMap(({ message }) => message.split('"').filter((text, k) => k % 2 && known.has(text))),
    );
    const names = quoted.slice(0, MOST_NAMED).map((name) => `"${name}"`);
    const where = names.length > 0 ? `, on ${names.join(', ')}${quoted.length > MOST_NAMED ? ' and others' : ''}` : '';
    return { ...first, message: `${first.message} There are ${others.length} more like this${where}.` };
  });
}
