export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** Strings among the children become text, and never markup. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function button(label: string, onclick: () => void): HTMLButtonElement {
  return make('button', { type: 'button', className: 'action', onclick }, label);
}

export function row(...children: (Node | string)[]): HTMLElement {
  return make('div', { className: 'row' }, ...children);
}

export function quiet(text: string): HTMLElement {
  return make('span', { className: 'quiet' }, text);
}

/** Nothing, where there are no lines. */
export function box(className: string, title: string, lines: readonly (Node | string)[]): HTMLElement[] {
  if (lines.length === 0) return [];
  return [
    make('aside', { className }, make('h2', {}, title), make('ul', {}, ...lines.map((line) => make('li', {}, line)))),
  ];
}

/** A box that a screen reader announces at once. */
export function alertBox(title: string, lines: readonly (Node | string)[]): HTMLElement[] {
  return box('warnings', title, lines).map((aside) => Object.assign(aside, { role: 'alert' }));
}

/** Puts the keyboard, and the eye, on what has just appeared, unless the user is in a field. */
export function attend(element: HTMLElement): void {
  const { activeElement } = document;
  if (activeElement?.matches('input, select, textarea') && activeElement.getClientRects().length > 0) return;
  if (element.tabIndex < 0) element.tabIndex = -1;
  element.focus({ preventScroll: true });
  element.scrollIntoView({ block: 'nearest' });
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A message of the reader begins in lower case, to follow "error:". File names keep their case. */
export function sentence(message: string): string {
  const isPlainWord = [...message.split(' ')[0]].every((letter) => letter >= 'a' && letter <= 'z');
  return isPlainWord ? capitalised(message) : message;
}
