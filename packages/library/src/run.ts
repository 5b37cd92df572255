import { availableParallelism } from 'node:os';
import { describeValue, InputError, isRecord, Type, validate, type Executor } from '@hurstlab/core';
import {
  cellKeys,
  completeTasks,
  hashOf,
  inlineExecutor,
  RunDirectory,
  runPlan,
  seriesCount,
  SPEC_FILE,
  taskCount,
  threadExecutor,
  toJson,
  type Progress,
  type Result,
  type Run,
  type Shard,
} from '@hurstlab/harness';
import { csvFiles } from '@hurstlab/report';
import { VERSION } from './built-ins.ts';
import { planSpec, type PlannedSpec, type SpecOptions } from './plan-spec.ts';
import { reportFiles } from './report-directory.ts';

export interface RunOptions extends SpecOptions {
  /** A directory for result.json, report.html, the tables and the draws. A run resumes from the tasks stored there. */
  readonly out?: string;
  /** Worker threads; by default one a core. The result does not depend on it. */
  readonly jobs?: number;
  readonly onProgress?: (progress: Progress) => void;
}

/** What the command line adds. */
export interface Hooks {
  /** Gives even a single job a worker, so that the caller can answer a signal during a long fit. */
  readonly keepThreadFree?: boolean;
  /** Takes the place of the threads. */
  readonly executorFor?: (planned: PlannedSpec) => Executor | Promise<Executor>;
  /** Makes the result's `conclusion`, before anything is written. */
  readonly conclude?: (result: Result) => string[];
}

const RUN_OPTIONS = Type.Object(
  {
    set: Type.Optional(Type.Array(Type.String())),
    plugins: Type.Optional(Type.Array(Type.Unknown())),
    outsideCode: Type.Optional(Type.Boolean()),
    out: Type.Optional(Type.String({ minLength: 1 })),
    jobs: Type.Optional(Type.Integer({ minimum: 1, maximum: 1024 })),
    onProgress: Type.Optional(Type.Unknown()),
  },
  { additionalProperties: false },
);

/** The bundle puts the worker beside every other file. */
export const WORKER: URL = new URL('./worker.js', import.meta.url);

async function planRun(spec: string | object, options: RunOptions): Promise<PlannedSpec> {
  validate(RUN_OPTIONS, isRecord(options) ? { ...options, plugins: [] } : options, 'option of run');
  const { onProgress } = options;
  if (onProgress !== undefined && typeof onProgress !== 'function')
    throw new InputError(`"onProgress" must be a function, but found ${describeValue(onProgress)}.`);
  const planned = await planSpec(spec, options);
  if (taskCount(planned.plan) > 0) return planned;
  throw new InputError(`${typeof spec === 'string' ? spec : 'the spec'} has nothing to run. Add methods or tests.`);
}

function localExecutor(
  { plan, registry }: PlannedSpec,
  { plugins = [], jobs }: RunOptions,
  keepThreadFree: boolean = false,
): Executor {
  const hasTimeout = plan.methods.some(({ timeout }) => timeout);
  if (plugins.length > 0) {
    if ((jobs ?? 1) === 1 && !hasTimeout) return inlineExecutor(registry);
    throw new InputError(
      'plugin objects cannot cross to worker threads, which jobs and timeout need. Set jobs to 1 and drop timeout, or name their files under plugins in the spec.',
    );
  }
  const threads = Math.min(
    jobs ?? availableParallelism(),
    plan.methods.some(({ spreads }) => spreads) ? Infinity : taskCount(plan),
  );
  // Only a thread can be stopped, or can crash, on its own.
  const needsThread = threads > 1 || keepThreadFree || hasTimeout || Boolean(plan.plugins?.length);
  return needsThread ? threadExecutor(WORKER, threads) : inlineExecutor(registry);
}

/** Writes every file of a finished run. */
export async function writeRun(
  directory: RunDirectory,
  { plan, registry, resolvedSpec }: PlannedSpec,
  finished: Run,
): Promise<void> {
  const specText = directory.specText(resolvedSpec);
  directory.write(
    new Map([
      ['result.json', toJson(finished.result)],
      [SPEC_FILE, specText],
      ...csvFiles(finished.result, finished.draws),
      ['timings.json', toJson(finished.timings)],
      ...(await reportFiles(registry, plan, finished, specText)),
    ]),
  );
}

export async function runSpec(spec: string | object, options: RunOptions = {}, hooks: Hooks = {}): Promise<Run> {
  const planned = await planRun(spec, options);
  const executor = (await hooks.executorFor?.(planned)) ?? localExecutor(planned, options, hooks.keepThreadFree);
  const directory = options.out === undefined ? undefined : new RunDirectory(options.out);
  try {
    // The source of a plugin object is not known, so nothing stored can be trusted to come from it.
    const log = options.plugins?.length ? undefined : directory?.log;
    const finished = await runPlan(planned.plan, {
      registry: planned.registry,
      executor,
      version: VERSION,
      log,
      onProgress: options.onProgress,
    });
    if (hooks.conclude) finished.result.conclusion = hooks.conclude(finished.result);
    if (directory) await writeRun(directory, planned, finished);
    return finished;
  } finally {
    directory?.close();
  }
}

/** A hash that all the shards of one run share. */
export function runIdentity({ plan, registry }: PlannedSpec): string {
  return hashOf([
    cellKeys(plan, registry, VERSION),
    plan.cases.map(seriesCount),
    plan.name,
    plan.backtest,
    plan.cluster,
  ]);
}

/** Does one shard's tasks and stores them, for `merge`. */
export async function runShard(
  spec: string,
  shard: Shard,
  options: RunOptions & { out: string },
  hooks: Hooks = {},
): Promise<Progress> {
  const planned = await planRun(spec, options);
  const executor = (await hooks.executorFor?.(planned)) ?? localExecutor(planned, options, true);
  const directory = new RunDirectory(options.out);
  try {
    directory.write(new Map([[SPEC_FILE, directory.specText(planned.resolvedSpec)]]), {
      ...shard,
      plan: runIdentity(planned),
    });
    const setting = {
      registry: planned.registry,
      executor,
      version: VERSION,
      log: directory.log,
      shard,
      onProgress: options.onProgress,
    };
    return await completeTasks(planned.plan, setting, () => {});
  } finally {
    directory.close();
  }
}

/** Runs a spec, given as the path or file URL of a YAML file or as an object, and returns what result.json holds. */
export async function run(spec: string | object, options?: RunOptions): Promise<Result> {
  return (await runSpec(spec, options)).result;
}
