import type { Fix } from '@hurstlab/core';
import { flowYaml } from '@hurstlab/harness';

// The report words a fix for a spec, and carries it as data too. Here each becomes a button.

/** Gives the button for a fix. `stated` is the fix as it would stand in a spec, where no words beside it say what it does. */
export type Offer = (fix: Fix, stated?: string) => HTMLElement;

export function offerAdvice(results: HTMLElement, offer: Offer): void {
  for (const place of results.querySelectorAll<HTMLElement>('[data-fix]')) {
    const fix: Fix = JSON.parse(place.dataset.fix as string);
    place.replaceChildren(offer(fix, `${fix.path.join('.')}: ${flowYaml(fix.value)}`));
  }
  for (const place of results.querySelectorAll<HTMLElement>('[data-next]')) {
    const { purpose, fix } = JSON.parse(place.dataset.next as string);
    place.replaceChildren(`To ${purpose}: `, offer(fix));
  }
}
