import { detailOf, faultsOf, InputError, messageOf } from '@hurstlab/core';
import { AS_KEYS, READ_OPTIONS, type Wording } from '@hurstlab/readers';
import type { Fault } from '../protocol/messages.ts';

export const AS_CONTROLS: Wording = (key, value) => {
  if (key === 'from' || key === 'to') return AS_KEYS(key === 'from' ? 'From' : 'To', value);
  if (key === 'transformCodes') return 'the menu “Transform”';
  return key in READ_OPTIONS.properties && key !== 'column'
    ? `the reading option “${AS_KEYS(key, value)}”`
    : `${AS_KEYS(key, value)}, in a spec,`;
};

const NOT_HERE = 'which this page does not allow. Remove that, or run the spec with the hurstlab command.';

/** In words that suit a page. */
export function faultsFor(error: unknown): Fault[] {
  if (!(error instanceof InputError)) return [{ text: `Something went wrong: ${messageOf(error)}` }];
  return faultsOf(error).map((fault) => {
    const { bare = fault.message, line, forbidden } = detailOf(fault);
    return { text: forbidden ? `${forbidden}, ${NOT_HERE}` : bare, line };
  });
}
