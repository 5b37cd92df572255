import type { Finished, Preview, Survey, Unread } from '../protocol/messages.ts';
import { chooser } from './chooser.ts';
import { ask, entriesOf, fill, question, TOGETHER } from './controls.ts';
import { alertBox, attend, button, byId, make, row, sentence } from './dom.ts';
import { Engine, faultsIn } from './engine.ts';
import { fileResults, type Enquiry, type OpenSpec } from './file-results.ts';
import { addGapMark, optionFields, optionsIn, questionBox } from './reading-options.ts';
import { firstTicks, isForegone, MOST_TOGETHER_UNASKED, seriesNamed } from './selection.ts';
import { choiceOf, settingsFor } from './settings.ts';
import { Stage, type Results } from './stage.ts';
import { currentStep, showStep, type Step } from './steps.ts';
import { keep } from './storage.ts';
import { faultsOf } from './unread.ts';
import { keepChoices, type Work } from './work.ts';

// The first tab: from a file, through any question and the choice of a series, to the answer.

const asked = (): string => JSON.stringify([question(), entriesOf('controls'), entriesOf('reading-form')]);

export class FileTab {
  private work: Work | undefined;
  private readonly reading: HTMLFormElement = byId('reading-form');
  private readonly engine: Engine = new Engine(byId('file-progress'), () => this.showCancelled());
  private readonly update = (): void => void this.proceed();
  private readonly stage: Stage = new Stage(byId('stage'), {
    asked,
    oldNote: 'These results are old: the settings have changed since.',
    update: this.update,
    stop: () => this.engine.stop(),
  });

  constructor(private readonly openSpec: OpenSpec) {
    this.engine.start();
    byId('reading-fields').append(...optionFields());
    for (const form of [byId('controls'), this.reading]) {
      form.oninput = () => this.noteChoices();
      form.onsubmit = (event) => {
        event.preventDefault();
        this.update();
      };
    }
    byId('questions').onchange = () => this.turnToQuestion();
    byId('other-series').onclick = () => {
      if (this.chosen.length > 1 && question() !== TOGETHER && this.stage.scene.results) this.leaveTable();
      this.offerSeries();
    };
  }

  /** The data section of a spec for the series that is chosen, if just one is. */
  get data(): object | undefined {
    const { chosen, work } = this;
    if (chosen.length !== 1) return undefined;
    return { file: work?.file.name, ...settingsFor(chosen, { ...optionsIn(this.reading), ...chosen[0].choice }).data };
  }

  /** Takes up work on a file, or with none goes back to the start. The work that it leaves can be taken up again. */
  turnTo(work: Work | undefined): void {
    this.engine.stop();
    if (this.work) this.work.left = { scene: this.stage.scene, question: question() };
    this.work = work;
    byId('file-name').textContent = work?.file.name ?? '';
    fill('controls', work?.choices.controls ?? {});
    fill('reading-form', work?.choices.reading ?? {});
    if (work?.left) ask(work.left.question);
    this.stage.set(work?.left?.scene ?? {});
    if (!work) return this.enter('start');
    if (this.stage.scene.results) this.enter('analysing');
    else this.update();
  }

  refuse(name: string, fault: string): void {
    byId('file-name').textContent = name;
    this.showFaults('refused', [fault]);
  }

  private get survey(): Survey | undefined {
    return this.work?.surveyed?.survey;
  }

  private get chosen(): readonly Preview[] {
    return seriesNamed(this.survey, this.work?.choices.names ?? []);
  }

  private noteChoices(names?: readonly string[]): void {
    const work = this.work as Work;
    work.choices = {
      reading: entriesOf('reading-form'),
      controls: entriesOf('controls'),
      names: names ?? work.choices.names,
    };
    keepChoices(work);
    keep('question', question());
    this.stage.markIfOld();
  }

  private choose(series: readonly { name: string }[]): void {
    this.noteChoices(series.map(({ name }) => name));
  }

  private enter(step: Step, ...messages: HTMLElement[]): void {
    showStep(step, this.survey, this.chosen, this.stage.scene.results?.subject);
    this.stage.tell(...messages);
    if (messages.length > 0) attend(byId('file-bar'));
  }

  private showFaults(step: Step, faults: readonly (Node | string)[]): void {
    const title = step === 'analysing' ? 'This cannot be analysed' : 'This file cannot be read';
    this.enter(step, ...alertBox(title, faults));
  }

  private showError(step: Step, error: unknown): void {
    this.showFaults(
      step,
      faultsIn(error).map(({ text }) => sentence(text)),
    );
  }

  private showCancelled(): void {
    const again = button('Start again', this.update);
    this.enter(currentStep(), row(make('span', { role: 'status' }, 'Cancelled.'), again));
    again.focus();
  }

  private turnToQuestion(): void {
    keep('question', question());
    if (!this.work) return;
    if (currentStep() === 'choosing') return this.offerSeries();
    if (question() === TOGETHER && this.chosen.length > MOST_TOGETHER_UNASKED) {
      if (this.stage.scene.results) this.leaveTable();
      return this.offerSeries();
    }
    this.update();
  }

  /** Reads the file if the way to read it has changed, and goes as far towards an answer as the user's choices allow. */
  private async proceed(): Promise<void> {
    const work = this.work as Work;
    this.noteChoices();
    if (work.surveyed?.by !== JSON.stringify(optionsIn(this.reading)) && !(await this.read(work))) return;
    const survey = this.survey as Survey;
    const { series, unread } = survey;
    if (series.length === 0) return this.showFaults('reading', faultsOf(unread, this.mend));
    const isTogether = question() === TOGETHER;
    if (isTogether && series.length === 1 && unread.length === 0)
      return this.enter(
        'reading',
        ...alertBox('This file has only one series', ['It takes two to move together. Choose another question.']),
      );
    if (isForegone(survey, this.chosen, isTogether)) this.choose(series);
    if (this.chosen.length < (isTogether ? 2 : 1)) this.offerSeries();
    else await this.analyse();
  }

  /** Whether it came to a survey. */
  private async read(work: Work): Promise<boolean> {
    const options = optionsIn(this.reading);
    work.surveyed = undefined;
    work.ticked.clear();
    this.enter('reading');
    try {
      const found = await this.engine.ask('survey', { file: work.file, options }, 'Reading the file…');
      if (found && 'option' in found)
        this.enter(
          'reading',
          questionBox(found, (choice) => this.settle(found.option, choice)),
        );
      else if (found) work.surveyed = { survey: found, by: JSON.stringify(options) };
    } catch (error) {
      this.showError('reading', error);
    }
    return work === this.work && work.surveyed !== undefined;
  }

  private settle(option: string, choice: string): void {
    (this.reading.elements.namedItem(option) as HTMLInputElement).value = choice;
    this.update();
  }

  private readonly mend = (column: Unread): void => {
    addGapMark(this.reading, column.badCell as string);
    const { names } = (this.work as Work).choices;
    // Above an answer, the button is offered only for a column that a panel lacks.
    if (currentStep() === 'analysing') this.noteChoices([...names, column.name]);
    else this.choose(question() === TOGETHER ? [] : [column]);
    this.update();
  };

  private offerSeries(): void {
    const [{ ticked }, survey] = [this.work as Work, this.survey as Survey];
    const isTogether = question() === TOGETHER;
    if (ticked.size === 0) for (const one of firstTicks(survey, this.chosen, isTogether)) ticked.add(one);
    const start = (chosen: readonly Preview[]): void => {
      this.choose(chosen);
      this.update();
    };
    const onTogether = (chosen: readonly Preview[]): void => {
      ask(TOGETHER);
      start(chosen);
    };
    this.engine.stop();
    this.choose([]);
    this.stage.show(undefined);
    this.enter('choosing', chooser(survey, { isTogether, ticked, onEach: start, onTogether, mend: this.mend }));
  }

  private async analyse(): Promise<void> {
    const { chosen } = this;
    const choice = choiceOf(chosen, this.survey as Survey);
    if (!choice)
      return this.showFaults('analysing', [
        'These series differ in both their group and their column. Tick the same columns in each group.',
      ]);
    showStep('analysing', this.survey, chosen);
    this.stage.tell();
    const settings = settingsFor(chosen, { ...optionsIn(this.reading), ...choice });
    const enquiry = { order: { file: (this.work as Work).file, settings }, chosen, asked: asked() };
    const doing = settings.analysis === TOGETHER ? 'Looking for lasting relations…' : 'Weighing the explanations…';
    if (await this.present(enquiry, this.engine.ask('run', enquiry.order, doing))) attend(byId('file-bar'));
  }

  /** Whether it came to results. */
  private async present(enquiry: Enquiry, pending: Promise<Finished | undefined>): Promise<boolean> {
    const finished = await pending.catch((error: unknown) => void this.showError('analysing', error));
    if (!finished) return false;
    const { tasks } = finished;
    const results = fileResults(finished, enquiry, {
      isOnDisk: (this.work as Work).isOnDisk,
      unread: faultsOf(this.survey?.unread ?? [], this.mend),
      update: this.update,
      openSpec: this.openSpec,
      openSeries: (series, name) => void this.openSeries(enquiry, tasks, series, name),
    });
    // A new panel takes the place of the one that there was a way back to.
    if (tasks) this.stage.set({ results });
    else this.stage.show(results);
    this.enter('analysing');
    return true;
  }

  /** Series that were analysed together have no `tasks` of their own, so the first question is then asked of it. */
  private async openSeries(panel: Enquiry, tasks: Blob | undefined, series: Preview, name: string): Promise<void> {
    this.leaveTable();
    this.choose([series]);
    if (!tasks) {
      ask('memory');
      return this.proceed();
    }
    this.enter('analysing');
    const input = { order: panel.order, tasks, name, choice: series.choice };
    const pending = this.engine.ask('series', input, 'Drawing the series…');
    if (await this.present({ ...panel, chosen: [series] }, pending)) this.stage.attend(false);
  }

  private leaveTable(): void {
    const [{ chosen }, [panelQuestion]] = [this, JSON.parse((this.stage.scene.results as Results).asked)];
    this.stage.leaveTable(() => {
      ask(panelQuestion);
      this.choose(chosen);
      this.enter('analysing');
    });
  }
}
