import type { Preview } from '../protocol/messages.ts';
import { button, make } from './dom.ts';

const MOST_NAMED = 8;

export function namesOf(series: readonly Preview[]): string {
  const more = series.length > MOST_NAMED ? ` and ${series.length - MOST_NAMED} more` : '';
  return (
    series
      .slice(0, MOST_NAMED)
      .map(({ name }) => name)
      .join(', ') + more
  );
}

/** A box to tick for each series, and a bar that asks about the ticked ones, in the order in which they were ticked. */
export function tickList(
  all: readonly Preview[],
  initial: readonly Preview[],
  onAsk: (ticked: readonly Preview[]) => void,
): { boxFor: (series: Preview) => HTMLElement; bar: HTMLElement } {
  // Of just two, there is nothing to choose.
  const ticked = new Set(initial.length === 0 && all.length === 2 ? all : initial);
  const ask = button('Do they move together?', () => onAsk([...ticked]));
  const status = make('span', { className: 'quiet', role: 'status' });
  ask.classList.add('primary');
  const update = (): void => {
    ask.disabled = ticked.size < 2;
    status.textContent =
      ['Tick two or more series.', `Tick another beside ${namesOf([...ticked])}.`][ticked.size] ?? namesOf([...ticked]);
  };
  update();
  const boxFor = (series: Preview): HTMLElement => {
    const onchange = (): void => {
      if (!ticked.delete(series)) ticked.add(series);
      update();
    };
    const ariaLabel = `Tick ${series.name}`;
    return make(
      'label',
      { className: 'tick' },
      make('input', { type: 'checkbox', checked: ticked.has(series), ariaLabel, onchange }),
    );
  };
  return { boxFor, bar: make('div', { className: 'row ticked' }, ask, status) };
}
