import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { describeValue, InputError, isRecord, Type, validate, type Plugin, type Registry } from '@hurstlab/core';
import {
  buildPlan,
  inlineExecutor,
  RunDirectory,
  runPlan,
  SpecSource,
  taskCount,
  threadExecutor,
  toJson,
  type Planned,
  type Progress,
  type Result,
  type Run,
} from '@hurstlab/harness';
import { csvFiles } from '@hurstlab/report';
import { createRegistry, METHOD_DEFAULTS, VERSION } from './built-ins.ts';
import { reportFiles } from './report-directory.ts';

export interface SpecOptions {
  /** Overrides, each `PATH=VALUE` with a dotted path and a YAML value. */
  readonly set?: readonly string[];
  /** Plugins beside the built-in ones. Objects cannot cross to other threads, so the run stays on this one. */
  readonly plugins?: readonly Plugin[];
}

export interface RunOptions extends SpecOptions {
  /** A directory for result.json, report.html, the tables and the draws. Without it nothing is written. */
  readonly out?: string;
  /** Worker threads; by default one a core. The result does not depend on it. */
  readonly jobs?: number;
  readonly onProgress?: (progress: Progress) => void;
}

const RUN_OPTIONS = Type.Object(
  {
    set: Type.Optional(Type.Array(Type.String())),
    plugins: Type.Optional(Type.Array(Type.Unknown())),
    out: Type.Optional(Type.String({ minLength: 1 })),
    jobs: Type.Optional(Type.Integer({ minimum: 1, maximum: 1024 })),
    onProgress: Type.Optional(Type.Unknown()),
  },
  { additionalProperties: false },
);

/** The bundle puts the worker beside every other file. */
const WORKER = new URL('./worker.js', import.meta.url);

export function planSpec(
  spec: string | object,
  { set = [], plugins }: SpecOptions = {},
): Planned & { registry: Registry } {
  const given = spec instanceof URL && spec.protocol === 'file:' ? fileURLToPath(spec) : spec;
  const source = typeof given === 'string' ? SpecSource.fromFile(given) : SpecSource.fromObject(given);
  for (const assignment of set) source.set(assignment);
  const registry = createRegistry(plugins);
  return { ...buildPlan(source, registry, METHOD_DEFAULTS), registry };
}

interface Hooks {
  /** Gives even a single job a worker, so that the caller can answer a signal during a long fit. */
  readonly keepThreadFree?: boolean;
  /** Makes the result's `conclusion`, before anything is written. */
  readonly conclude?: (result: Result) => string[];
}

export async function runSpec(
  spec: string | object,
  options: RunOptions = {},
  { keepThreadFree = false, conclude }: Hooks = {},
): Promise<Run> {
  validate(RUN_OPTIONS, isRecord(options) ? { ...options, plugins: [] } : options, 'option of run');
  const { plugins = [], out, jobs, onProgress } = options;
  if (onProgress !== undefined && typeof onProgress !== 'function')
    throw new InputError(`"onProgress" must be a function, but found ${describeValue(onProgress)}.`);
  if (plugins.length > 0 && (jobs ?? 1) > 1)
    throw new InputError('plugin objects cannot cross to worker threads. Set jobs to 1.');
  const { plan, resolvedSpec, registry } = planSpec(spec, options);
  if (taskCount(plan) === 0)
    throw new InputError(`${typeof spec === 'string' ? spec : 'the spec'} has nothing to run. Add methods or tests.`);
  const directory = out === undefined ? undefined : new RunDirectory(out);
  const threads =
    plugins.length > 0
      ? 1
      : Math.min(
          jobs ?? availableParallelism(),
          plan.methods.some(({ spreads }) => spreads) ? Infinity : taskCount(plan),
        );
  const executor =
    threads > 1 || (keepThreadFree && plugins.length === 0)
      ? threadExecutor(WORKER, threads)
      : inlineExecutor(registry);
  const finished = await runPlan(plan, { registry, executor, version: VERSION, onProgress });
  if (conclude) finished.result.conclusion = conclude(finished.result);
  if (directory) {
    const specText = directory.specText(resolvedSpec);
    const files = new Map([
      ['spec.yaml', specText],
      ...csvFiles(finished.result, finished.draws),
      ['timings.json', toJson(finished.timings)],
      ['result.json', toJson(finished.result)],
    ]);
    // The results first, so that they outlast an interruption while the charts are drawn.
    directory.write(files);
    directory.write(new Map([...files, ...(await reportFiles(registry, plan, finished, specText))]));
  }
  return finished;
}

/** Runs a spec, given as the path or file URL of a YAML file or as an object, and returns what result.json holds. */
export async function run(spec: string | object, options?: RunOptions): Promise<Result> {
  return (await runSpec(spec, options)).result;
}
