import type { Preview } from '../protocol/messages.ts';
import { button, make } from './dom.ts';
import { namesOf } from './subject.ts';

export interface TickList {
  readonly boxFor: (series: Preview) => HTMLElement;
  readonly bar: HTMLElement;
}

/**
 * A box to tick for each series, and a bar with a button for each of `actions`. `ticked` is kept up to date, in the order
 * in which they were ticked.
 */
export function tickList(ticked: Set<Preview>, actions: Readonly<Record<string, () => void>>): TickList {
  const buttons = Object.entries(actions).map(([label, action]) => button(label, action));
  const status = make('span', { className: 'quiet', role: 'status' });
  buttons[0].classList.add('primary');
  const update = (): void => {
    for (const one of buttons) one.disabled = ticked.size < 2;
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
  return { boxFor, bar: make('div', { className: 'row ticked' }, ...buttons, status) };
}
