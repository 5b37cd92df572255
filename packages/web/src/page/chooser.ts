import type { Preview, Survey, Unread } from '../protocol/messages.ts';
import { box, button, make, quiet, row } from './dom.ts';
import { sparkline } from './sparkline.ts';
import { countOf, spanOf } from './subject.ts';
import { tickList } from './tick-list.ts';
import { faultOf, type Mend } from './unread.ts';

const MOST_SHOWN = 60;
const MOST_WITHOUT_SEARCH = 12;

/** What the user can do with the series of a file. */
export interface Choices {
  /** The question is whether they move together, so a plot that is chosen is only ticked. */
  readonly isTogether: boolean;
  readonly ticked: Set<Preview>;
  readonly onEach: (chosen: readonly Preview[]) => void;
  readonly onTogether: (chosen: readonly Preview[]) => void;
  readonly mend: Mend;
}

/** The cards of those whose names match what is typed. */
function searchable<Item extends { name: string }>(
  items: readonly Item[],
  cardOf: (item: Item) => HTMLElement,
): { search: HTMLElement[]; cards: HTMLElement[] } {
  const [cards, more] = [make('div', { className: 'cards' }), make('p', { className: 'quiet' })];
  const search = make('input', { type: 'search', placeholder: 'Find a series', ariaLabel: 'Find a series' });
  const show = (): void => {
    const matching = items.filter(({ name }) => name.toLowerCase().includes(search.value.trim().toLowerCase()));
    const unshown = matching.length - MOST_SHOWN;
    cards.replaceChildren(...matching.slice(0, MOST_SHOWN).map(cardOf));
    more.textContent = matching.length === 0 ? 'No series has that name.' : '';
    if (unshown > 0) more.textContent = `${unshown} more: type part of a name to find one.`;
  };
  search.oninput = show;
  show();
  return { search: items.length > MOST_WITHOUT_SEARCH ? [search] : [], cards: [cards, more] };
}

/** A small plot of each series, to choose from, and a card for each column that cannot be read. */
export function chooser({ series, unread, notes, warnings }: Survey, choices: Choices): HTMLElement {
  const { isTogether, ticked, onEach, onTogether, mend } = choices;
  const hasSeveral = series.length > 1;
  const ticks = tickList(ticked, {
    'Do they move together?': () => onTogether([...ticked]),
    ...(!isTogether && series.length > 2 && { 'Analyse these one by one': () => onEach([...ticked]) }),
  });
  const cardOf = (one: Preview | Unread): HTMLElement => {
    const name = make('strong', {}, one.name);
    if ('fault' in one) return make('div', { className: 'unread' }, name, faultOf(one, mend));
    const tick = ticks.boxFor(one);
    const onclick = (): void => (isTogether ? tick.querySelector('input')?.click() : onEach([one]));
    const card = make(
      'button',
      { type: 'button', className: 'card', onclick },
      name,
      sparkline(one.points),
      quiet(countOf([one])),
      // A word joiner keeps a date on one line.
      quiet(spanOf([one]).replaceAll('-', '-\u2060')),
    );
    return make('div', { className: 'offer' }, card, ...(hasSeveral ? [tick] : []));
  };
  // A bad cell is news, so it must not be lost among many plots. An empty column is not.
  const isMendable = ({ badCell }: Unread): boolean => badCell !== undefined;
  const { search, cards } = searchable(
    [...unread.filter(isMendable), ...series, ...unread.filter((one) => !isMendable(one))],
    cardOf,
  );
  const guidance = [
    isTogether
      ? 'Tick two or more. The first that you tick will stand on the left of any equation.'
      : `Choose a plot to analyse that series${hasSeveral ? ', or tick two or more to ask whether they move together' : ''}.`,
    unread.length > 0 && `${unread.length} of the ${unread.length + series.length} columns cannot be read.`,
    series.some(({ code }) => code) && "The plots are of the values before the file's transformation codes.",
  ];
  const all = button(`Analyse all ${series.length}, one by one`, () => onEach(series));
  return make(
    'section',
    { className: 'chooser' },
    make('h2', {}, 'Which series?'),
    make('p', {}, guidance.filter(Boolean).join(' ')),
    row(...search, ...(hasSeveral && !isTogether ? [all] : [])),
    ...cards,
    ...(hasSeveral ? [ticks.bar] : []),
    ...box('warnings', 'Warnings', warnings.slice(0, 5)),
    ...box('notes', 'How the data were read', notes),
  );
}
