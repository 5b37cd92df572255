import type { Point } from '@hurstlab/core';
import type { Preview, Survey } from '../protocol/messages.ts';
import { box, button, make } from './dom.ts';
import { tickList } from './tick-list.ts';

const SVG = 'http://www.w3.org/2000/svg';
const [WIDTH, HEIGHT] = [200, 48];
const MOST_SHOWN = 60;

function sparkline(points: readonly Point[]): SVGElement {
  const heights = points.flatMap(({ y }) => y ?? []);
  const [low, high] = [Math.min(...heights), Math.max(...heights)];
  const steps = points.map(({ y }, k) => {
    if (y === null) return '';
    const pen = k === 0 || points[k - 1].y === null ? 'M' : 'L';
    const across = (WIDTH * k) / (points.length - 1 || 1);
    const down = HEIGHT - 1 - ((HEIGHT - 2) * (y - low)) / (high - low || 1);
    return `${pen}${across.toFixed(1)} ${down.toFixed(1)}`;
  });
  const [svg, path] = [document.createElementNS(SVG, 'svg'), document.createElementNS(SVG, 'path')];
  svg.setAttribute('viewBox', `0 0 ${WIDTH} ${HEIGHT}`);
  svg.setAttribute('aria-hidden', 'true');
  path.setAttribute('d', steps.join(''));
  svg.append(path);
  return svg;
}

export function extentOf({ count, times }: Preview): string {
  return `${count.toLocaleString('en')} values${times ? `, ${times.join(' to ')}` : ''}`;
}

/** What the user can do with the series of a file. */
export interface Choices {
  /** `undefined` stands for them all, each on its own. */
  readonly onChoice: (chosen: Preview | undefined) => void;
  readonly onTogether: (ticked: readonly Preview[]) => void;
  /** Those that begin ticked. */
  readonly ticked: readonly Preview[];
}

/** A small plot of each series, to choose from. */
export function chooser(
  { series, faults, notes, warnings }: Survey,
  { onChoice, onTogether, ticked }: Choices,
): HTMLElement {
  const ticks = series.length > 1 ? tickList(series, ticked, onTogether) : undefined;
  const cardOf = (one: Preview): HTMLElement =>
    make(
      'div',
      { className: 'offer' },
      make(
        'button',
        { type: 'button', className: 'card', onclick: () => onChoice(one) },
        make('strong', {}, one.name),
        sparkline(one.points),
        make('span', { className: 'quiet' }, extentOf(one)),
      ),
      ...(ticks ? [ticks.boxFor(one)] : []),
    );
  const [cards, more] = [make('div', { className: 'cards' }), make('p', { className: 'quiet' })];
  const show = (wanted: string): void => {
    const matching = series.filter(({ name }) => name.toLowerCase().includes(wanted.trim().toLowerCase()));
    cards.replaceChildren(...matching.slice(0, MOST_SHOWN).map(cardOf));
    more.textContent =
      matching.length > MOST_SHOWN
        ? `${matching.length - MOST_SHOWN} more: type part of a name to find one.`
        : matching.length === 0
          ? 'No series has that name.'
          : '';
  };
  show('');
  const search = make('input', {
    type: 'search',
    placeholder: 'Find a series',
    ariaLabel: 'Find a series',
    oninput: () => show(search.value),
  });
  return make(
    'section',
    {},
    make('h2', {}, 'Which series?'),
    ...(ticks
      ? [make('p', {}, 'Choose a plot to analyse that series, or tick two or more to ask whether they move together.')]
      : []),
    ...box('warnings', 'Not offered', faults.slice(0, 5)),
    make(
      'div',
      { className: 'row' },
      ...(series.length > 12 ? [search] : []),
      ...(series.length > 1 ? [button(`Analyse all ${series.length}, one by one`, () => onChoice(undefined))] : []),
    ),
    cards,
    more,
    ...(ticks ? [ticks.bar] : []),
    ...box('warnings', 'Warnings', warnings.slice(0, 5)),
    ...box('notes', 'How the data were read', notes),
  );
}
