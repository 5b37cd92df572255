import type { Fault, Upload } from '../protocol/messages.ts';
import { alertBox, attend, button, byId, make } from './dom.ts';
import { Engine, faultsIn } from './engine.ts';
import { downloads, reportParts } from './results.ts';

// The second tab: a spec is edited and run.

const STARTERS: Readonly<Record<string, string>> = {
  'Compare three estimators': `name: Which estimator of d is best?
simulate:
  model: arfima
  parameters: { d: { each: [0.1, 0.4] } }
  n: 500
  replications: 100
methods:
  likelihood: { model: arfima, estimator: mle }
  local: { estimator: local-whittle }
  fluctuation: { estimator: dfa }
`,
  'Short memory taken for long': `name: How often is short memory taken for long?
simulate:
  model: { use: arfima, p: 1 }
  parameters: { d: 0, phi1: { each: [0, 0.5, 0.9] } }
  n: 500
  replications: 200
tests: [gph, local-whittle, kpss]
`,
};

export class SpecTab {
  private readonly editor: HTMLTextAreaElement = byId('editor');
  private readonly stage: HTMLElement = byId('spec-stage');
  private readonly engine: Engine = new Engine(byId('spec-progress'), () => {
    this.stage.replaceChildren(make('p', { role: 'status' }, 'Cancelled.'));
    byId('run').focus();
  });

  /** `files` gives those that a spec may name. */
  constructor(private readonly files: () => readonly Upload[]) {
    byId('starters').append(...Object.entries(STARTERS).map(([label, text]) => button(label, () => this.edit(text))));
    byId('run').onclick = () => void this.run();
    this.editor.oninput = () => this.numberLines();
    this.editor.onkeydown = ({ key, ctrlKey, metaKey }) => {
      if (key === 'Enter' && (ctrlKey || metaKey)) void this.run();
    };
    this.edit(Object.values(STARTERS)[0]);
  }

  edit(text: string): void {
    this.engine.stop();
    this.editor.value = text;
    this.stage.replaceChildren();
    this.numberLines();
  }

  /** The editor is as tall as its text, so its lines and their numbers stay level. */
  private numberLines(faulty: readonly number[] = []): void {
    this.editor.rows = this.editor.value.split('\n').length + 1;
    byId('gutter').replaceChildren(
      ...Array.from({ length: this.editor.rows - 1 }, (_, k) =>
        make('div', { className: faulty.includes(k + 1) ? 'faulty' : '' }, String(k + 1)),
      ),
    );
  }

  private select(line: number): void {
    const lines = this.editor.value.split('\n');
    const start = lines.slice(0, line - 1).reduce((total, text) => total + text.length + 1, 0);
    this.editor.focus();
    this.editor.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  }

  private showFaults(faults: readonly Fault[]): void {
    const items = faults.map(({ text, line }) =>
      line
        ? make(
            'span',
            {},
            button(`Line ${line}`, () => this.select(line)),
            ` ${text}`,
          )
        : text,
    );
    this.numberLines(faults.flatMap(({ line }) => line ?? []));
    this.stage.replaceChildren(...alertBox('The spec cannot run', items));
  }

  private async run(): Promise<void> {
    this.stage.replaceChildren();
    this.numberLines();
    try {
      const outputs = await this.engine.ask('run', { spec: this.editor.value, files: this.files() }, 'Running…');
      if (!outputs) return;
      const { conclusion, rest } = reportParts(outputs);
      this.stage.replaceChildren(...(conclusion ? [conclusion] : []), downloads(outputs), ...rest);
    } catch (error) {
      this.showFaults(faultsIn(error));
    }
    if (this.stage.firstElementChild) attend(this.stage.firstElementChild as HTMLElement);
  }
}
