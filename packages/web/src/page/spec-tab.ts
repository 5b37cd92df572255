import { detailOf, InputError, type Fix } from '@hurstlab/core';
import { withFix } from '@hurstlab/harness';
import type { Fault, Finished, Order, Upload } from '../protocol/messages.ts';
import { offerAdvice } from './advice.ts';
import { alertBox, button, byId, make, sentence } from './dom.ts';
import { Editor } from './editor.ts';
import { Engine, faultsIn } from './engine.ts';
import { downloads, reportOf } from './results.ts';
import { linkSeriesRows } from './series-rows.ts';
import { Stage } from './stage.ts';
import { STARTERS } from './starters.ts';
import { subjectOf } from './subject.ts';

// The second tab: a spec is edited and run.

type SpecOrder = Extract<Order, { spec: string }>;

export class SpecTab {
  readonly editor: Editor = new Editor(Object.values(STARTERS)[0](), () => this.stage.markIfOld());
  private readonly engine: Engine = new Engine(byId('spec-progress'), () => {
    this.stage.tell(make('p', { role: 'status' }, 'Cancelled.'));
    byId('run').focus();
  });
  private readonly stage: Stage = new Stage(byId('spec-stage'), {
    asked: () => this.editor.text,
    oldNote: 'These results are old: the spec has changed since.',
    update: () => this.run(),
    stop: () => this.engine.stop(),
  });

  /** `filesFor` gives those that a spec may name, and `data` the section that the starters take from the first tab. */
  constructor(
    private readonly filesFor: (spec: string) => readonly Upload[],
    data: () => object | undefined,
  ) {
    for (const [label, starter] of Object.entries(STARTERS))
      byId('starters').append(
        button(label, () => {
          this.stage.tell();
          this.editor.startFrom(starter(data()));
        }),
      );
    byId('run').onclick = () => this.run();
    this.editor.field.onkeydown = ({ key, ctrlKey, metaKey }) => {
      if (key === 'Enter' && (ctrlKey || metaKey)) this.run();
    };
  }

  /** With a fix, it is run at once. */
  open(text: string, fix?: Fix): void {
    this.stage.tell();
    this.editor.replace(fix ? withFix(text, fix) : text);
    if (fix) this.run();
  }

  private apply(fix: Fix): void {
    try {
      this.editor.amend(withFix(this.editor.text, fix));
      this.run();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { bare = error.message, line } = detailOf(error);
      this.showFaults([{ text: bare, line }], true);
      this.stage.attend(true);
    }
  }

  /** Lines are marked only in the text that they were counted in. */
  private showFaults(faults: readonly Fault[], isOfThisText: boolean): void {
    const items = faults.map(({ text, line }) =>
      line
        ? make(
            'span',
            {},
            button(`Line ${line}`, () => this.editor.select(line)),
            ` ${sentence(text)}`,
          )
        : sentence(text),
    );
    if (isOfThisText) this.editor.markLines(faults.flatMap(({ line }) => line ?? []));
    this.stage.tell(...alertBox('The spec cannot run', items));
  }

  private run(): void {
    const order = { spec: this.editor.text, files: this.filesFor(this.editor.text) };
    this.editor.markLines([]);
    this.stage.tell();
    void this.present(order, this.engine.ask('run', order, 'Running…'));
  }

  /** `series` is named where it was opened from a panel. */
  private async present(order: SpecOrder, pending: Promise<Finished | undefined>, series?: string): Promise<void> {
    try {
      const finished = await pending;
      if (!finished) return;
      const results = { element: this.resultsOf(finished, order), asked: order.spec };
      if (series === undefined) this.stage.set({ results });
      else {
        results.element.prepend(make('h2', {}, subjectOf(series, finished.analysed, false)));
        this.stage.show(results);
      }
    } catch (error) {
      this.showFaults(faultsIn(error), order.spec === this.editor.text);
    }
    this.stage.attend(order.spec === this.editor.text);
  }

  private resultsOf({ outputs, analysed, tasks }: Finished, order: SpecOrder): HTMLElement {
    const element = reportOf(outputs, downloads(outputs, 'Spec with its defaults'));
    offerAdvice(element, (fix, stated) =>
      button(stated ? `Try ${stated}` : 'Add it to the spec', () => this.apply(fix)),
    );
    const names = analysed.map(({ name }) => name);
    if (tasks)
      linkSeriesRows(element, names, (name) => {
        this.stage.leaveTable();
        void this.present(order, this.engine.ask('series', { order, tasks, name }, 'Drawing the series…'), name);
      });
    return element;
  }
}
