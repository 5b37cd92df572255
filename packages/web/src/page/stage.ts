import { attend, button, make, row } from './dom.ts';

export interface Results {
  readonly element: HTMLElement;
  /** What the tab's fields held when they were asked for. */
  readonly asked: string;
  /** What was analysed, in words. */
  readonly subject?: string;
}

/** What a tab shows, and the panel from whose table the user came there. */
export interface Scene {
  readonly results?: Results;
  readonly table?: { readonly results: Results; readonly onReturn: () => void };
}

interface Tab {
  /** What its fields hold now. */
  readonly asked: () => string;
  /** Says what has made the results old. */
  readonly oldNote: string;
  readonly update: () => void;
  /** Ends any request. */
  readonly stop: () => void;
}

const IN_A_SERIES = 'series';

/** Gives a function that puts the page, the tables and the keyboard back where they are now. */
function bookmark(element: HTMLElement): () => void {
  const [top, focused] = [scrollY, document.activeElement as HTMLElement | null];
  const tables = [...element.querySelectorAll('.scroll')].map((one) => [one, one.scrollLeft, one.scrollTop] as const);
  return () => {
    for (const [table, left, down] of tables) table.scrollTo(left, down);
    focused?.focus({ preventScroll: true });
    scrollTo(0, top);
  };
}

/** Where a tab shows its results. It marks them once they are old, and leads back from a series to its panel. */
export class Stage {
  scene: Scene = {};
  private readonly messages: HTMLElement = make('div', {});
  private readonly back: HTMLElement = row(button('← Back to the table', () => this.goBack()));
  private readonly old: HTMLElement;
  private readonly content: HTMLElement = make('div', { className: 'results' });

  constructor(
    private readonly place: HTMLElement,
    private readonly tab: Tab,
  ) {
    this.old = row(make('span', { role: 'status' }, tab.oldNote), button('Run again', tab.update));
    this.old.classList.add('old-note');
    place.append(this.back, this.messages, this.old, this.content);
    this.set({});
    history.scrollRestoration = 'manual';
    addEventListener('popstate', ({ state }) => {
      if (state !== IN_A_SERIES && !place.closest('[hidden]')) this.returnToTable();
    });
  }

  set(scene: Scene): void {
    this.scene = scene;
    this.messages.replaceChildren();
    this.content.replaceChildren(...(scene.results ? [scene.results.element] : []));
    this.back.hidden = !scene.table;
    this.markIfOld();
  }

  /** The way back stays open. */
  show(results: Results | undefined): void {
    this.set({ ...this.scene, results });
  }

  /** Above the results, which stay. */
  tell(...messages: HTMLElement[]): void {
    this.messages.replaceChildren(...messages);
  }

  markIfOld(): void {
    const { results } = this.scene;
    const isOld = results !== undefined && results.asked !== this.tab.asked();
    this.old.hidden = !isOld;
    this.content.classList.toggle('old', isOld);
  }

  /** Sets the panel that is shown aside, as it is, for a look at something else. */
  leaveTable(onReturn?: () => void): void {
    const results = this.scene.results as Results;
    const restore = bookmark(results.element);
    if (history.state !== IN_A_SERIES) history.pushState(IN_A_SERIES, '');
    const returned = (): void => {
      onReturn?.();
      this.markIfOld();
      restore();
    };
    this.set({ table: { results, onReturn: returned } });
  }

  /** `isAwaited` brings it into view even for a user whose keyboard is in a field. */
  attend(isAwaited: boolean): void {
    const way = this.back.hidden ? undefined : this.back.firstChild;
    const first = (this.messages.firstChild ?? way ?? this.content.firstChild?.firstChild ?? this.place) as HTMLElement;
    attend(first);
    if (isAwaited) first.scrollIntoView({ block: 'nearest' });
  }

  /** Through the browser's history where that can be done, so that no step is left in it. */
  private goBack(): void {
    if (history.state === IN_A_SERIES) history.back();
    else this.returnToTable();
  }

  private returnToTable(): void {
    const { table } = this.scene;
    if (!table) return;
    this.tab.stop();
    this.set({ results: table.results });
    table.onReturn();
  }
}
