import { SPEC_NAME, type Fault, type Outputs, type Preview, type Survey, type Upload } from '../protocol/messages.ts';
import { chooser, extentOf } from './chooser.ts';
import { alertBox, attend, box, button, byId, make, sentence } from './dom.ts';
import { Engine, faultsIn } from './engine.ts';
import { offerFixes } from './fixes.ts';
import { optionFields, optionsIn, questionBox } from './reading-options.ts';
import { downloads, reportParts, textOf } from './results.ts';
import { choiceOf, jointSettingsFor, settingsFor } from './settings.ts';
import { namesOf } from './tick-list.ts';

// The first tab: from a file, through any question and the choice of a series, to the answer.

/** The controls that have no meaning for several series together. */
const FOR_ONE_SERIES = ['question', 'check', 'window'];

/** A user who has just asked for a forecast should not have to look for it. */
function raiseForecast(isJoint: boolean): void {
  const pictures = document.querySelectorAll(
    `#report [role=img]${isJoint ? '[aria-label^="Forecast of "]' : '[aria-label=Forecast]'}`,
  );
  const charts = [...pictures].slice(0, isJoint ? undefined : 1).flatMap((one) => one.closest('figure') ?? []);
  document.querySelector('#report .answer')?.prepend(...charts);
}

/** A column that could not be read may be the one that the user wants, so no other is analysed in its place unasked. */
function hasChoice({ series, faults }: Survey): boolean {
  return series.length + faults.length > 1;
}

export class FileTab {
  file: Upload | undefined;
  /** Whether the user has the data as a file. */
  private isOnDisk: boolean = false;
  private survey: Survey | undefined;
  /** Undefined for all the series, or for those `together`. */
  private chosen: Preview | undefined;
  /** Empty unless the question is whether these move together. */
  private together: readonly Preview[] = [];
  private readonly stage: HTMLElement = byId('stage');
  private readonly controls: HTMLFormElement = byId('controls');
  private readonly reading: HTMLFormElement = byId('reading-form');
  private readonly engine: Engine = new Engine(byId('file-progress'), () => this.showCancelled());

  /** `onSpec` opens a spec in the other tab. */
  constructor(private readonly onSpec: (text: string) => void) {
    this.engine.start();
    byId('reading-fields').append(...optionFields());
    for (const [form, action] of [
      [this.controls, () => this.analyse()],
      [this.reading, () => this.read()],
    ] as const)
      form.onsubmit = (event) => {
        event.preventDefault();
        void action();
      };
    byId('question').onchange = () => void this.analyse();
    byId('other-series').onclick = () => this.offerSeries();
    byId('other-file').onclick = () => {
      this.engine.stop();
      this.enter('start');
      byId('choose').focus();
    };
  }

  async open(file: Upload, isOnDisk: boolean): Promise<void> {
    this.file = file;
    this.isOnDisk = isOnDisk;
    this.controls.reset();
    this.reading.reset();
    byId<HTMLDetailsElement>('reading').open = false;
    await this.read();
  }

  refuse(name: string, fault: string): void {
    this.engine.stop();
    this.file = undefined;
    byId('file-name').textContent = name;
    this.showFaults('refused', 'This file cannot be read', [{ text: fault }]);
  }

  /** Which parts of the tab are shown follows from the step, in the style sheet. */
  private enter(step: 'start' | 'refused' | 'reading' | 'choosing' | 'analysing', ...content: HTMLElement[]): void {
    byId('file-tab').dataset.step = step;
    byId('other-series').hidden = step !== 'analysing' || !hasChoice(this.survey as Survey);
    byId('series-name').textContent = step === 'analysing' ? this.subject() : '';
    byId('report').replaceChildren();
    this.stage.replaceChildren(...content);
    if (content.length > 0) attend(byId('file-bar'));
  }

  private subject(): string {
    if (this.together.length > 0) return `Together: ${namesOf(this.together)}`;
    return this.chosen ? `${this.chosen.name}: ${extentOf(this.chosen)}` : 'Every series';
  }

  private showFaults(step: 'refused' | 'reading' | 'analysing', title: string, faults: readonly Fault[]): void {
    this.enter(
      step,
      ...alertBox(
        title,
        faults.map(({ text }) => sentence(text)),
      ),
    );
  }

  private showCancelled(): void {
    const again = button('Start again', () => void (this.survey ? this.analyse() : this.read()));
    this.stage.replaceChildren(
      make('div', { className: 'row' }, make('span', { role: 'status' }, 'Cancelled.'), again),
    );
    again.focus();
  }

  private async read(): Promise<void> {
    const file = this.file as Upload;
    byId('file-name').textContent = file.name;
    this.survey = undefined;
    this.together = [];
    this.enter('reading');
    try {
      const found = await this.engine.ask('survey', { file, options: optionsIn(this.reading) }, 'Reading the file…');
      if (!found) return;
      if ('option' in found)
        return this.enter(
          'reading',
          questionBox(found, (choice) => this.settle(found.option, choice)),
        );
      this.survey = found;
      if (hasChoice(found)) this.offerSeries();
      else await this.choose(found.series[0]);
    } catch (error) {
      this.showFaults('reading', 'This file cannot be read', faultsIn(error));
    }
  }

  private settle(option: string, choice: string): void {
    (this.reading.elements.namedItem(option) as HTMLInputElement).value = choice;
    void this.read();
  }

  private offerSeries(): void {
    this.engine.stop();
    this.enter(
      'choosing',
      chooser(this.survey as Survey, {
        onChoice: (chosen) => void this.choose(chosen),
        onTogether: (ticked) => void this.choose(undefined, ticked),
        ticked: this.together,
      }),
    );
  }

  private choose(chosen: Preview | undefined, together: readonly Preview[] = []): Promise<void> {
    this.chosen = chosen;
    this.together = together;
    for (const id of FOR_ONE_SERIES) byId<HTMLInputElement>(id).disabled = together.length > 0;
    byId('other-series').textContent = together.length > 0 ? 'Other series' : 'Another series';
    const [from, to] = chosen ? (chosen.times ?? ['1', String(chosen.count)]) : ['first', 'last'];
    byId<HTMLInputElement>('from').placeholder = from;
    byId<HTMLInputElement>('to').placeholder = to;
    return this.analyse();
  }

  private async analyse(): Promise<void> {
    const file = this.file as Upload;
    const [reading, isJoint, choice] = [optionsIn(this.reading), this.together.length > 0, choiceOf(this.together)];
    if (!choice)
      return this.showFaults('analysing', 'This cannot be analysed', [
        { text: 'These series differ in both their group and their column. Tick the same columns in each group.' },
      ]);
    this.enter('analysing');
    try {
      const settings = isJoint
        ? jointSettingsFor(choice, reading)
        : settingsFor(this.chosen, this.survey as Survey, reading);
      const doing = isJoint ? 'Looking for lasting relations…' : 'Weighing the explanations…';
      const outputs = await this.engine.ask('analyse', { file, settings }, doing);
      if (outputs) this.showAnswer(outputs, file);
    } catch (error) {
      this.showFaults('analysing', 'This cannot be analysed', faultsIn(error));
    }
  }

  private showAnswer(outputs: Outputs, file: Upload): void {
    const { conclusion, rest } = reportParts(outputs);
    for (const part of [conclusion ?? [], rest].flat()) offerFixes(part, () => void this.analyse());
    // A panel's answer is its table, and a failed analysis has only its warnings.
    const lead = (this.chosen || this.together.length > 0) && conclusion ? [conclusion] : rest.splice(0, 1);
    this.enter(
      'analysing',
      ...lead,
      ...box('warnings', 'Check the data', this.chosen ? (this.survey as Survey).warnings.slice(0, 3) : []),
    );
    const saving = downloads(outputs, this.isOnDisk ? undefined : file);
    saving.append(button('Edit as a spec', () => this.onSpec(textOf(outputs, SPEC_NAME))));
    const hint = make(
      'p',
      { className: 'quiet' },
      `To repeat this on the command line, keep the spec beside ${file.name} and run `,
      make('code', {}, `hurstlab run ${SPEC_NAME}`),
      '.',
    );
    byId('report').replaceChildren(saving, hint, ...rest);
    raiseForecast(this.together.length > 0);
  }
}
