// What outlasts a reload. A browser may refuse to store anything, as some do for a page on a disk.

/** The first lasts as long as the browser's tab, and the second beyond it. */
type Store = 'sessionStorage' | 'localStorage';

const atRisk = new Set<string>();

addEventListener('beforeunload', (event) => {
  if (atRisk.size > 0) event.preventDefault();
});

export function recall<Value>(key: string, store: Store = 'sessionStorage'): Value | undefined {
  try {
    return JSON.parse(window[store].getItem(`hurstlab ${key}`) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

/** Whether it could be stored. If not, no earlier value is left to be taken for it. */
export function keep(key: string, value: unknown, store: Store = 'sessionStorage'): boolean {
  try {
    window[store].removeItem(`hurstlab ${key}`);
    if (value !== undefined) window[store].setItem(`hurstlab ${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** While any of the user's own work could not be stored, the browser asks before the page is left. */
export function setAtRisk(key: string, isAtRisk: boolean): void {
  if (isAtRisk) atRisk.add(key);
  else atRisk.delete(key);
}
