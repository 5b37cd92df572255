import type { Unread } from '../protocol/messages.ts';
import { button, make, sentence } from './dom.ts';

const MOST_TOLD = 5;
const LONGEST_MARK = 24;

/** Reads the file again, with that column's bad cell as a gap. */
export type Mend = (column: Unread) => void;

/** Why a column cannot be analysed, with a button where a reading option would mend it. */
export function faultOf(column: Unread, mend: Mend): HTMLElement {
  const { fault, badCell } = column;
  const mark = badCell && badCell.length > LONGEST_MARK ? 'that cell' : `“${badCell}”`;
  const offer = badCell === undefined ? [] : [' ', button(`Read ${mark} as a gap`, () => mend(column))];
  return make('span', {}, sentence(fault), ...offer);
}

export function faultsOf(unread: readonly Unread[], mend: Mend): (HTMLElement | string)[] {
  const more = unread.length - MOST_TOLD;
  return [
    ...unread.slice(0, MOST_TOLD).map((column) => faultOf(column, mend)),
    ...(more > 0 ? [`${more} more cannot be read.`] : []),
  ];
}
