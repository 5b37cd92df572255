import {
  describeValue,
  InputError,
  isRecord,
  Type,
  validate,
  type Executor,
  type Plugin,
  type Reference,
} from '@hurstlab/core';
import { inject, injectable } from 'inversify';
import type { Watch } from '../execution/activity.ts';
import { completeTasks, type Progress, type RunSetting } from '../execution/complete.ts';
import { inlineExecutor } from '../execution/inline-executor.ts';
import { TaskLog } from '../execution/task-log.ts';
import { isStudy, taskCount, type Plan } from '../plan/plan.ts';
import { Planner, type PlannedSpec, type PlanningHooks, type SpecOptions } from '../plan/planner.ts';
import type { Files } from '../services/files.ts';
import type { Release } from '../services/release.ts';
import { IN_MEMORY, type Shard, type Storage } from '../services/storage.ts';
import type { Threads } from '../services/threads.ts';
import { SERVICES } from '../services/tokens.ts';
import { runOneSeries } from './one-series.ts';
import { editedNote, runPlan, shortageWarning, type Run } from './run-plan.ts';
import { runIdentity, specText, withStore, writeRun, type Outputs } from './run-writer.ts';

export interface RunOptions extends SpecOptions {
  /** A directory for result.json, report.html, the tables and the draws. A run resumes from the tasks stored there. */
  readonly out?: string;
  /** Worker threads; by default one a core. The result does not depend on it. */
  readonly jobs?: number;
  /** Takes the place of the threads: the id of an executor, or `{ use: id, …options }`. */
  readonly executor?: Reference;
  /** Discards the tasks stored in `out`, as after a change that hurstlab cannot see. */
  readonly fresh?: boolean;
  readonly onProgress?: (progress: Progress) => void;
}

/** What an executor is given to carry to its workers. */
export interface Job {
  /** Of hurstlab. */
  readonly version: string;
  readonly plan: Plan;
}

/** What a platform adds. */
export interface Hooks extends PlanningHooks {
  /** Gives even a single job a worker, so that the caller can answer a signal during a long fit. */
  readonly keepThreadFree?: boolean;
  /** Plugin objects that the platform's threads make for themselves, so that the run may still use those. */
  readonly portable?: readonly Plugin[];
  /** Gathers the points of the charts, even with no `out`. */
  readonly wantsCharts?: boolean;
  /** Called before any work. */
  readonly onPlanned?: (planned: PlannedSpec) => void;
  readonly watch?: Watch;
  /** Takes the place of the threads, where it gives one. */
  readonly executorFor?: (planned: PlannedSpec) => Executor | undefined;
}

const RUN_OPTIONS = Type.Object(
  {
    set: Type.Optional(Type.Array(Type.String())),
    plugins: Type.Optional(Type.Array(Type.Unknown())),
    outsideCode: Type.Optional(Type.Boolean()),
    out: Type.Optional(Type.String({ minLength: 1 })),
    jobs: Type.Optional(Type.Integer({ minimum: 1, maximum: 1024 })),
    executor: Type.Optional(Type.Unknown()),
    fresh: Type.Optional(Type.Boolean()),
    onProgress: Type.Optional(Type.Unknown()),
  },
  { additionalProperties: false },
);

/** Takes a spec to its result, and stores it. */
@injectable()
export class Runner {
  constructor(
    @inject(Planner) private readonly planner: Planner,
    @inject(SERVICES.files) private readonly files: Files,
    @inject(SERVICES.storage) private readonly storage: Storage,
    @inject(SERVICES.threads) private readonly threads: Threads,
    @inject(SERVICES.outputs) private readonly outputs: Outputs,
    @inject(SERVICES.release) private readonly release: Release,
  ) {}

  async run(spec: string | object, options: RunOptions = {}, hooks: Hooks = {}): Promise<Run> {
    const planned = await this.plan(spec, options, hooks);
    const setting = this.settingFor(planned, options, hooks);
    if (options.out === undefined) return runPlan(planned.plan, { ...setting, scratch: IN_MEMORY });
    return withStore(this.storage, options.out, async (store) => {
      if (options.fresh) store.tasks.clear();
      // The source of a plugin object is not known, so nothing stored can be trusted to come from it.
      const log = options.plugins?.length || hooks.portable?.length ? undefined : new TaskLog(store.tasks);
      const run = await runPlan(planned.plan, { ...setting, log, scratch: store.scratch });
      return writeRun(store, this.outputs, planned.resolvedSpec, run);
    });
  }

  /**
   * Puts the outputs of one series in place of those of its panel, from the tasks stored in `out`. `choice` is what the
   * stored spec needs to read that series alone.
   */
  async showSeries(
    spec: string | object,
    { name, choice }: { readonly name: string; readonly choice?: object },
    options: RunOptions & { out: string },
    hooks: Hooks = {},
  ): Promise<Run> {
    const { plan, registry, resolvedSpec } = await this.plan(spec, options, hooks);
    const stated = { ...resolvedSpec, data: resolvedSpec.data && { ...resolvedSpec.data, ...choice } };
    return withStore(this.storage, options.out, async (store) => {
      const setting = { registry, files: this.files, version: this.release.version, scratch: store.scratch };
      const run = await runOneSeries(plan, name, { ...setting, log: new TaskLog(store.tasks) });
      return writeRun(store, this.outputs, stated, run);
    });
  }

  /** Does one shard's tasks and stores them, for `merge`. */
  async runShard(
    spec: string,
    shard: Shard,
    options: RunOptions & { out: string },
    hooks: Hooks = {},
  ): Promise<Progress & { shortages: number; notices: string[] }> {
    const planned = await this.plan(spec, options, hooks);
    const setting = this.settingFor(planned, options, hooks);
    const { version } = this.release;
    return withStore(this.storage, options.out, async (store) => {
      if (options.fresh) store.tasks.clear();
      const mark = { ...shard, plan: runIdentity(planned, this.files, version), version };
      const notices = store.write(specText(planned.resolvedSpec, store), new Map(), mark);
      const completion = await completeTasks(
        planned.plan,
        { ...setting, log: new TaskLog(store.tasks), shard },
        () => {},
      );
      const { shortages, total, edited } = completion;
      const lack = shortages > 0 ? [shortageWarning(shortages, total).message] : [];
      return { ...completion, notices: [...notices, ...edited.map(editedNote), ...lack] };
    });
  }

  private async plan(spec: string | object, options: RunOptions, hooks: Hooks): Promise<PlannedSpec> {
    validate(RUN_OPTIONS, isRecord(options) ? { ...options, plugins: [] } : options, 'option of run');
    const { onProgress } = options;
    if (onProgress !== undefined && typeof onProgress !== 'function')
      throw new InputError(`"onProgress" must be a function, but found ${describeValue(onProgress)}.`);
    const { portable = [] } = hooks;
    const loaded = portable.length > 0 ? { ...options, plugins: [...(options.plugins ?? []), ...portable] } : options;
    const planned = await this.planner.plan(spec, loaded, hooks);
    hooks.onPlanned?.(planned);
    if (taskCount(planned.plan) === 0)
      throw new InputError(
        `${typeof spec === 'string' ? spec : 'the spec'} has nothing to run. Add methods or tests, or an analysis.`,
      );
    return {
      ...planned,
      plan: { ...planned.plan, hasReport: options.out !== undefined || Boolean(hooks.wantsCharts) },
    };
  }

  private settingFor(planned: PlannedSpec, options: RunOptions, hooks: Hooks): RunSetting {
    return {
      registry: planned.registry,
      executor:
        this.namedExecutor(planned, options) ??
        hooks.executorFor?.(planned) ??
        this.localExecutor(planned, options, hooks),
      files: this.files,
      version: this.release.version,
      onProgress: options.onProgress,
      watch: hooks.watch,
    };
  }

  private namedExecutor({ registry }: PlannedSpec, { executor, jobs }: RunOptions): Executor | undefined {
    if (executor === undefined) return undefined;
    if (jobs !== undefined)
      throw new InputError('jobs counts threads of this process, so it has no effect beside an executor. Remove it.');
    const named = registry.create('executor', executor);
    return { open: (plan) => named.open({ version: this.release.version, plan: plan as Plan } satisfies Job) };
  }

  private localExecutor(
    { plan, registry }: PlannedSpec,
    { plugins = [], jobs }: RunOptions,
    { keepThreadFree }: Hooks,
  ): Executor {
    const hasTimeout = [...plan.methods, ...(plan.joint?.methods ?? [])].some(({ timeout }) => timeout);
    if (plugins.length > 0) {
      if ((jobs ?? 1) === 1 && !hasTimeout) return inlineExecutor(registry);
      throw new InputError(
        'plugin objects cannot cross to worker threads, which jobs and timeout need. Set jobs to 1 and drop timeout, or name their files under plugins in the spec.',
      );
    }
    // Starting a thread takes as long as most fits, so a program's lone fit gets none unless it asks.
    const wantsThreads = keepThreadFree || jobs !== undefined;
    const isDivisible =
      plan.methods.some(({ spreads }) => spreads === 'always' || (spreads && wantsThreads)) ||
      ((plan.analysis ?? plan.joint?.analysis) && !isStudy(plan));
    const count = Math.min(jobs ?? this.threads.cores, isDivisible ? Infinity : taskCount(plan));
    // Only a thread can be stopped, or can crash, on its own.
    const needsThread = count > 1 || keepThreadFree || hasTimeout || Boolean(plan.plugins?.length);
    return needsThread ? this.threads.executor(count) : inlineExecutor(registry);
  }
}
