import {
  firstLineOf,
  InputError,
  isShortage,
  isTransient,
  WorkerLost,
  type Frame,
  type Model,
  type Registry,
  type Simulation,
  type Spread,
  type Use,
} from '@hurstlab/core';
import type { Fitted, Subject } from '@hurstlab/inference';
import { memoise } from '@hurstlab/numerics';
import {
  isDrawn,
  isJointCase,
  isStudy,
  planFor,
  sampleAt,
  seriesCount,
  withoutFrame,
  type DataCase,
  type FrameCase,
  type Plan,
  type PlannedAnalysis,
  type PlannedMethod,
  type SimulatedCase,
} from '../plan/plan.ts';
import { conductAnalysis, PreparedAnalysis } from './analysis-task.ts';
import { chartSeries } from './charts.ts';
import { encodeOutcomes } from './encoding.ts';
import { FollowUps, type FollowedUp } from './follow-ups.ts';
import { JointSteps, type JointOccasion } from './joint-task.ts';
import { runMethod } from './method-task.ts';
import { simulationFor, type Occasion } from './occasion.ts';
import { forStudy, type Outcome, type Untimed } from './outcome.ts';
import { ownerOf } from './owners.ts';
import { PreparedMethod, type Surroundings } from './prepared-method.ts';
import { prepareTest, type PreparedTest } from './prepared-test.ts';
import { frameSource, seriesRandom, seriesSource, windowOf } from './series-source.ts';
import { viewed } from './series-view.ts';
import { proceduresOf, type Batch, type BatchAnswer, type PieceAnswer, type Step, type Work } from './work.ts';

/** Gives a method the means to spread its fit over the workers. */
export type SpreadFor = (method: PlannedMethod) => Spread;

/** Does a plan's tasks. An outcome depends on the plan and the task's coordinates only, apart from its time. */
export class TaskRunner {
  private readonly surroundings: Surroundings;
  private readonly sourceOf: (caseIndex: number) => (replication: number) => Subject;
  private readonly framesOf: (caseIndex: number) => (replication: number) => Frame;
  private readonly proceduresOf: (caseIndex: number) => readonly Step[];
  /** The latest under each name. One that lasts from series to series keeps what it has worked out. */
  private readonly methods: Map<string, { text: string; prepared: PreparedMethod }> = new Map();
  private latest: PreparedMethod | undefined;
  private readonly tests: Map<string, PreparedTest> = new Map();
  private readonly followUps: FollowUps;
  private readonly jointSteps: JointSteps;
  private analysis: PreparedAnalysis | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly registry: Registry,
  ) {
    const seriesInAll = withoutFrame(plan).cases.reduce((total, source) => total + seriesCount(source), 0);
    this.surroundings = {
      level: plan.level,
      seed: plan.seed,
      seriesCount: seriesInAll,
      seedName: (plan.cases[0] as DataCase | undefined)?.seedName,
    };
    this.followUps = new FollowUps(plan, registry);
    this.sourceOf = memoise(
      (caseIndex: number) => seriesSource(registry, plan, plan.cases[caseIndex] as DataCase | SimulatedCase),
      1,
    );
    this.framesOf = memoise(
      (caseIndex: number) => frameSource(registry, plan.seed, plan.cases[caseIndex] as FrameCase | SimulatedCase),
      1,
    );
    this.jointSteps = new JointSteps(registry);
    this.proceduresOf = memoise((caseIndex: number) => proceduresOf(plan, caseIndex), 1);
  }

  /** A worker's part: a piece, a batch or a bundle. */
  async work(work: Work): Promise<PieceAnswer | BatchAnswer | BatchAnswer[]> {
    if ('batches' in work) {
      const answers: BatchAnswer[] = [];
      for (const batch of work.batches) answers.push(await this.answer(batch));
      return answers;
    }
    if (!('input' in work)) return this.answer(work);
    try {
      return { output: this.prepared(work.method).piece(work.input) };
    } catch (error) {
      if (isShortage(error)) return { error: firstLineOf(error), isShortage: true };
      return { error: this.causeOf(error, { kind: 'method', method: work.method }) };
    }
  }

  async run({ caseIndex, tasks, step }: Batch, spreadFor?: SpreadFor): Promise<Outcome[]> {
    const { plan } = this;
    const procedures = this.proceduresOf(caseIndex);
    const isJoint = isJointCase(plan.cases[caseIndex]);
    const occasionAt = memoise(
      (position: number) => (isJoint ? this.jointOccasion(caseIndex, position) : this.occasion(caseIndex, position)),
      1,
    );
    const outcomes: Outcome[] = [];
    for (const task of tasks) {
      const outcome = await this.attempt(
        step ?? procedures[task % procedures.length],
        caseIndex,
        () => occasionAt(Math.floor(task / procedures.length)),
        spreadFor,
      );
      outcomes.push(isStudy(plan) ? forStudy(outcome) : outcome);
    }
    return outcomes;
  }

  /** For a library call: what a task does with the method on the plan's first series, but a failure is thrown. */
  fit(method: PlannedMethod): Promise<Untimed> {
    return runMethod(this.prepared(method), this.followUps, this.occasion(0, 0), firstLineOf);
  }

  /** Likewise, with a joint method on the plan's frame. */
  fitJoint(method: PlannedMethod): Promise<Untimed> {
    return this.jointSteps.perform({ kind: 'method', method }, this.jointOccasion(this.plan.cases.length - 1, 0));
  }

  /** Likewise, one built-in follow-up alone: of a fit that is given, or else of the method's. */
  async followUp(reference: Use, source: Fitted | PlannedMethod): Promise<FollowedUp> {
    const occasion = this.occasion(0, 0);
    const fitted =
      'fit' in source ? source : await this.prepared(source).estimate(occasion.subject.series, occasion.random);
    return this.followUps.only(reference, fitted, occasion, firstLineOf);
  }

  /** The outcome of a method on the plan's first series, with the charts that it lacks if that series was not drawn. */
  async withCharts(method: PlannedMethod, outcome: Outcome): Promise<Outcome> {
    const { fit, model, charts } = outcome;
    if (!fit || charts) return outcome;
    const occasion = this.prepared(method).asRequested(this.occasion(0, 0));
    if (!occasion.isDrawn) return outcome;
    const fitted = { fit, model: model && this.registry.create('model', model) };
    const drawn = await this.followUps.only(
      { use: this.plan.defaults.followUps.charts },
      fitted,
      occasion,
      firstLineOf,
    );
    return { ...outcome, charts: drawn.charts };
  }

  /** The series that `generate` asks for, of a fit to the whole of a case. `method` is the one that made it, if that is known. */
  generated(caseIndex: number, fitted: Required<Fitted>, method?: PlannedMethod): Simulation {
    const occasion = this.occasion(caseIndex, 0);
    const { length, after } = this.plan.generate ?? {};
    const seen = method ? this.prepared(method).asRequested(occasion) : occasion;
    return simulationFor(seen, fitted, { length, after, original: true });
  }

  /** For a library call: those series from the method, or else from the first that the plan's analysis asks for, with the fit's warnings. */
  async fitAndGenerate(stated?: PlannedMethod): Promise<Simulation> {
    const occasion = this.occasion(0, 0);
    const method = stated ?? (await this.preparedAnalysis().plan(occasion)).methods[0];
    const prepared = this.prepared(method);
    const { fit, model } = await prepared.estimate(prepared.asRequested(occasion).subject.series, occasion.random);
    const simulation = this.generated(0, { fit, model: model as Model }, method);
    return { ...simulation, warnings: [...(fit.warnings ?? []), ...simulation.warnings] };
  }

  private async answer(batch: Batch): Promise<BatchAnswer> {
    const began = performance.now();
    return { encoded: encodeOutcomes(await this.run(batch)), seconds: secondsSince(began) };
  }

  private occasion(caseIndex: number, position: number): Occasion {
    const { plan } = this;
    const source = plan.cases[caseIndex];
    const { kind, index } = sampleAt(source, position);
    return {
      plan,
      subject: kind === 'window' ? windowOf(source as DataCase, index) : this.sourceOf(caseIndex)(index),
      random: seriesRandom(plan.seed, source, index),
      isDrawn: isDrawn(plan, caseIndex),
      isWindow: kind === 'window',
    };
  }

  private jointOccasion(caseIndex: number, replication: number): JointOccasion {
    const source = this.plan.cases[caseIndex];
    return {
      plan: planFor(this.plan, source),
      frame: this.framesOf(caseIndex)(replication),
      random: seriesRandom(this.plan.seed, source, replication),
    };
  }

  private async attempt(
    step: Step,
    caseIndex: number,
    occasionOf: () => Occasion | JointOccasion,
    spreadFor?: SpreadFor,
  ): Promise<Outcome> {
    if (step.kind === 'analysis') return this.analyse(caseIndex, occasionOf);
    let began = performance.now();
    try {
      const occasion = occasionOf();
      began = performance.now();
      const done =
        'frame' in occasion
          ? this.jointSteps.perform(step, occasion)
          : this.perform(step, caseIndex, occasion, spreadFor);
      return { ...(await done), seconds: secondsSince(began) };
    } catch (error) {
      return {
        error: this.causeOf(error, step, planFor(this.plan, this.plan.cases[caseIndex])),
        transient: isTransient(error) || undefined,
        isShortage: isShortage(error) || undefined,
        seconds: secondsSince(began),
      };
    }
  }

  /** One step after the other, so that each is timed alone. */
  private analyse(caseIndex: number, occasionOf: () => Occasion | JointOccasion): Promise<Outcome> {
    let last: Promise<unknown> = Promise.resolve();
    return conductAnalysis(
      (step) => (last = last.then(() => this.attempt(step, caseIndex, occasionOf))) as Promise<Outcome>,
    );
  }

  private async perform(
    step: Exclude<Step, { kind: 'analysis' }>,
    caseIndex: number,
    occasion: Occasion,
    spreadFor?: SpreadFor,
  ): Promise<Untimed> {
    const { plan, registry } = this;
    if (step.kind === 'method')
      return runMethod(
        this.prepared(step.method),
        this.followUps,
        occasion,
        (error) => {
          // It would otherwise be stored as a warning on a sound fit.
          if (isShortage(error)) throw error;
          return this.causeOf(error, step);
        },
        spreadFor?.(step.method),
      );
    if (step.kind === 'test')
      return {
        test: this.preparedTest(step.test)(viewed(registry, occasion.subject.series, step.view), occasion.random),
      };
    if (step.kind === 'charts') return { seriesCharts: chartSeries(registry, plan, plan.cases[caseIndex] as DataCase) };
    return step.kind === 'plan'
      ? { requests: await this.preparedAnalysis().plan(occasion) }
      : { verdict: await this.preparedAnalysis().conclude(occasion, step) };
  }

  private preparedAnalysis(): PreparedAnalysis {
    return (this.analysis ??= new PreparedAnalysis(this.registry, this.plan.analysis as PlannedAnalysis));
  }

  private prepared(method: PlannedMethod): PreparedMethod {
    if (method === this.latest?.planned) return this.latest;
    const name = JSON.stringify([method.name, method.scenario, method.isRequested]);
    const text = JSON.stringify(method);
    let known = this.methods.get(name);
    if (known?.text !== text)
      this.methods.set(
        name,
        (known = { text, prepared: new PreparedMethod(this.registry, method, this.surroundings) }),
      );
    return (this.latest = known.prepared);
  }

  private preparedTest(test: Use): PreparedTest {
    const text = JSON.stringify(test);
    if (!this.tests.has(text)) this.tests.set(text, prepareTest(this.registry, test));
    return this.tests.get(text) as PreparedTest;
  }

  private causeOf(error: unknown, step: Step, plan: Plan = this.plan): string {
    if (error instanceof InputError) return error.message;
    const owner = ownerOf(step, plan, this.registry);
    return `${owner} ${error instanceof WorkerLost ? '' : 'failed: '}${firstLineOf(error)}`;
  }
}

/** To the microsecond, which keeps stored outcomes short. */
function secondsSince(began: number): number {
  return Math.round(1000 * (performance.now() - began)) / 1e6;
}
