import { button, make, quiet, row } from './dom.ts';

const IN_SIGHT = 3;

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
    const buttons = this.items.map((item) => button(labelOf(item), () => onTake(item)));
    const older = buttons.slice(IN_SIGHT);
    const forget = button('Forget', () => {
      this.hold([]);
      onForget?.();
    });
    forget.classList.add('plain');
    this.place.hidden = buttons.length === 0;
    this.place.replaceChildren(
      row(quiet(title), ...buttons.slice(0, IN_SIGHT), forget),
      ...(older.length > 0 ? [make('details', {}, make('summary', {}, `${older.length} older`), row(...older))] : []),
    );
  }
}
