import { button, make, quiet, row } from './dom.ts';

interface Contents<Item> {
  readonly title: string;
  /** Beyond so many, the oldest go. */
  readonly most: number;
  readonly labelOf: (item: Item) => string;
  readonly isSame: (a: Item, b: Item) => boolean;
  readonly onTake: (item: Item) => void;
  readonly onForget?: () => void;
}

/** Work that something else has taken the place of, with a button to bring each piece back. */
export class Shelf<Item> {
  /** The latest first. */
  items: readonly Item[] = [];

  constructor(
    private readonly place: HTMLElement,
    private readonly contents: Contents<Item>,
  ) {}

  put(item: Item): void {
    this.remove(item);
    this.hold([item, ...this.items]);
  }

  remove(item: Item): void {
    this.hold(this.items.filter((other) => !this.contents.isSame(item, other)));
  }

  hold(items: readonly Item[]): void {
    const { title, most, labelOf, onTake, onForget } = this.contents;
    this.items = items.slice(0, most);
    const [latest, ...older] = this.items.map((item) => button(labelOf(item), () => onTake(item)));
    this.place.hidden = !latest;
    const forget = button(older.length > 0 ? 'Forget all these' : 'Forget it', () => {
      this.hold([]);
      onForget?.();
    });
    const summary = make('summary', {}, older.length > 0 ? `${older.length} more` : 'More');
    this.place.replaceChildren(
      ...(latest ? [row(quiet(title), latest, make('details', {}, summary, row(...older, forget)))] : []),
    );
  }
}
