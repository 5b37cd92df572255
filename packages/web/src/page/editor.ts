import { counted, cutTo } from '@hurstlab/core';
import { SPEC_NAME } from '../protocol/messages.ts';
import { byId, make } from './dom.ts';
import { save, textFile } from './results.ts';
import { Shelf } from './shelf.ts';
import { keep, recall, setAtRisk } from './storage.ts';

const MOST_EARLIER = 30;
const LONGEST_LABEL = 32;

function labelOf(text: string): string {
  const lines = text.trimEnd().split('\n');
  const title =
    lines
      .find((line) => line.startsWith('name:'))
      ?.slice('name:'.length)
      .trim() || lines[0];
  return `${cutTo(LONGEST_LABEL, title)} (${counted(lines.length, 'line')})`;
}

/** The text and then the earlier ones: of this tab of the browser, or else of the last one that was used. */
function recalled(): string[] {
  const texts = recall('specs') ?? recall('specs', 'localStorage');
  return Array.isArray(texts) ? texts.filter((text) => typeof text === 'string') : [];
}

/** The spec's text. Whatever takes its place, it is kept. */
export class Editor {
  readonly field: HTMLTextAreaElement = byId('editor');
  private name: string = SPEC_NAME;
  /** The last starter, which is no work of the user's until it is changed. */
  private starter: string;
  private readonly shelf: Shelf<string> = new Shelf(byId('earlier-specs'), {
    title: 'Bring back',
    most: MOST_EARLIER,
    labelOf,
    isSame: (a, b) => a === b,
    onTake: (text) => this.replace(text),
    onForget: () => this.store(),
  });

  constructor(
    starter: string,
    private readonly onChange: () => void,
  ) {
    const [text = starter, ...earlier] = recalled();
    this.starter = starter;
    this.field.value = text;
    this.shelf.hold(earlier);
    this.markLines([]);
    this.field.oninput = () => this.changed();
    byId('save-spec').onclick = () => save(textFile(this.name, this.text));
  }

  get text(): string {
    return this.field.value;
  }

  /** `name` is the one to save it under. */
  replace(text: string, name: string = SPEC_NAME): void {
    if (this.isOwnWork) this.shelf.put(this.text);
    this.field.value = text;
    this.name = name;
    this.shelf.remove(this.text);
    this.changed();
  }

  /** The same spec, with a change that the user did not type. */
  amend(text: string): void {
    this.replace(text, this.name);
  }

  startFrom(starter: string): void {
    this.replace(starter);
    this.starter = starter;
    this.store();
  }

  /** The editor is as tall as its text, so its lines and their numbers stay level. */
  markLines(faulty: readonly number[]): void {
    this.field.rows = this.text.split('\n').length + 1;
    byId('gutter').replaceChildren(
      ...Array.from({ length: this.field.rows - 1 }, (_, k) =>
        make('div', { className: faulty.includes(k + 1) ? 'faulty' : '' }, String(k + 1)),
      ),
    );
  }

  select(line: number): void {
    const lines = this.text.split('\n');
    const start = lines.slice(0, line - 1).reduce((total, text) => total + text.length + 1, 0);
    this.field.focus({ preventScroll: true });
    this.field.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    byId('gutter').children[line - 1]?.scrollIntoView({ block: 'nearest' });
  }

  private get isOwnWork(): boolean {
    return this.text.trim() !== '' && this.text !== this.starter;
  }

  private changed(): void {
    this.markLines([]);
    this.store();
    this.onChange();
  }

  private store(): void {
    const texts = [this.text, ...this.shelf.items];
    keep('specs', texts, 'localStorage');
    setAtRisk('specs', !keep('specs', texts) && (this.isOwnWork || texts.length > 1));
  }
}
