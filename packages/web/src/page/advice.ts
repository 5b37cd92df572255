import type { Fix } from '@hurstlab/core';
import { flowYaml } from '@hurstlab/harness';
import { button, make } from './dom.ts';

// The report words a fix for a spec, and carries it as data too. Here each becomes a button.

/** What stands in place of the report's words. */
export type Offer = (fix: Fix) => (Node | string)[];

/** A fix as it would stand in a spec, and a button that puts it there. */
export function inASpec(fix: Fix, label: string, apply: () => void): (Node | string)[] {
  return [make('code', {}, `${fix.path.join('.')}: ${flowYaml(fix.value)}`), ' ', button(label, apply)];
}

export function offerAdvice(results: HTMLElement, offer: Offer): void {
  for (const place of results.querySelectorAll<HTMLElement>('[data-fix]'))
    place.replaceChildren(...offer(JSON.parse(place.dataset.fix as string)));
  for (const place of results.querySelectorAll<HTMLElement>('[data-next]')) {
    const { purpose, fix } = JSON.parse(place.dataset.next as string);
    place.replaceChildren(`To ${purpose}: `, ...offer(fix));
  }
}
