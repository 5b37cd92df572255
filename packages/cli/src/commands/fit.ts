import { join, parse } from 'node:path';
import { InputError, type Executor, type Registry } from '@hurstlab/core';
import { inlineExecutor, namesJoint, Runner, type Case, type PlannedSpec } from '@hurstlab/harness';
import { DEFAULT_ANALYSIS, ROLLING_ESTIMATOR } from '@hurstlab/library';
import { container, reportPath } from '@hurstlab/node';
import { STANDARD_INPUT } from '@hurstlab/readers';
import { AS_FIX_FLAGS, byFlag, flagValues, specOn } from '../flag-spec.ts';
import { AS_FLAGS, readFlagWords } from '../read-flags.ts';
import { printBrief } from '../show-brief.ts';
import { printRun, printWarnings, withProgress } from '../show-run.ts';
import { remark } from '../terminal.ts';

interface FitFlags extends Record<string, unknown> {
  readonly transform?: string;
  readonly model?: string;
  readonly estimator?: string;
  readonly analysis?: string;
  readonly plugin?: readonly string[];
  readonly horizon?: number;
  readonly window?: number;
  readonly step?: number;
  readonly jobs?: number;
  readonly seed?: number;
  readonly out?: string;
  readonly json?: boolean;
  readonly details?: boolean;
}

/** Each worker would hold its own copy of a series longer than this, and of its transforms' tables. */
const LONG = 200_000;

/** The default analysis of a series of up to so many values, without gaps, is over before a second worker would help. */
const SHORT = 20_000;

function isShortAndWhole(source: Case): boolean {
  return source.kind === 'data' && source.series.values.length <= SHORT && !source.series.values.some(Number.isNaN);
}

/** This thread does the work where workers would cost more than they save. */
function executorFor({ plan, registry }: PlannedSpec): Executor | undefined {
  // Only a thread can crash on its own.
  if (plan.plugins?.length) return undefined;
  const isLong = plan.cases.some((source) => source.kind === 'data' && source.series.values.length > LONG);
  const isQuick =
    plan.cases.length === 1 &&
    plan.methods.length === 0 &&
    !plan.joint &&
    (plan.analysis?.requests?.methods.every(({ model }) => !model) ?? isShortAndWhole(plan.cases[0]));
  return isLong || isQuick ? inlineExecutor(registry) : undefined;
}

/** The values of the flags that name a contribution. */
type Chosen = Readonly<Record<'model' | 'estimator' | 'analysis', unknown>>;

/** The default analysis takes the chosen method as its own, and otherwise advises the next command. */
function defaultAnalysis(file: string, flags: FitFlags, { model, estimator }: Chosen): object | undefined {
  if ((model ?? estimator) !== undefined)
    // A chosen method is fitted to the whole series along with its windows, which leaves the analysis nothing to add.
    return flags.window === undefined ? { use: DEFAULT_ANALYSIS, model, estimator } : undefined;
  const plugins = (flags.plugin ?? []).flatMap((path) => ['--plugin', path]);
  const transforms = flags.transform ? ['--transform', flags.transform] : [];
  return {
    use: DEFAULT_ANALYSIS,
    command: ['hurstlab', 'fit', file, ...readFlagWords(flags), ...plugins, ...transforms],
  };
}

/** The spec that the flags stand for. */
function specOf(file: string, flags: FitFlags, chosen: Chosen): object {
  const { horizon, window, step } = flags;
  const { model, estimator, analysis = DEFAULT_ANALYSIS } = chosen;
  const isDefault = analysis === DEFAULT_ANALYSIS;
  const main = (model ?? estimator) !== undefined && { main: { model, estimator } };
  const rolled = main || { [ROLLING_ESTIMATOR]: { estimator: ROLLING_ESTIMATOR } };
  return {
    ...specOn(file, flags),
    analysis: isDefault ? defaultAnalysis(file, flags, chosen) : analysis,
    ...(main && !isDefault && { methods: main }),
    ...(window !== undefined && { methods: rolled, rolling: { window, step } }),
    ...(horizon !== undefined && { forecast: { horizon } }),
  };
}

/** Only the loaded plugins can tell that an estimator is a joint one. It then takes the place of the default analysis. */
function moveJointEstimator(
  spec: Record<string, unknown>,
  registry: Registry,
  { model, estimator, analysis }: Chosen,
): void {
  if (!namesJoint(registry, 'estimator', estimator)) return;
  if (model !== undefined) throw new InputError('a joint estimator takes no model. Remove --model.');
  if (spec.rolling) throw new InputError('a joint estimator is fitted once, to all the rows. Remove --window.');
  delete spec.methods;
  if (analysis === undefined) delete spec.analysis;
  else spec.analysis = analysis;
  spec.joint = { main: { estimator } };
}

export async function fitCommand(file: string, flags: FitFlags): Promise<void> {
  const { json, jobs, details } = flags;
  if (details && json)
    throw new InputError('--json prints all that there is, so --details adds nothing. Remove one of them.');
  if (flags.step !== undefined && flags.window === undefined)
    throw new InputError('--step moves a window, so it needs --window. Add that, or remove --step.');
  const [model, estimator, analysis] = flagValues(flags, ['model', 'estimator', 'analysis']);
  const chosen = { model, estimator, analysis };
  const spec = specOf(file, flags, chosen);
  const out = flags.out ?? (json ? undefined : `${file === STANDARD_INPUT ? 'stdin' : parse(file).name}-hurstlab`);
  const isBrief = process.stdout.isTTY && !details && !json;
  const run = await withProgress(
    out,
    (onProgress, watch) =>
      container.get(Runner).run(
        spec,
        { out, jobs, onProgress },
        {
          keepThreadFree: true,
          wording: AS_FLAGS,
          watch,
          complete: (stated, registry) => moveJointEstimator(stated, registry, chosen),
          onPlanned: isBrief ? undefined : printWarnings,
          executorFor: jobs ? undefined : executorFor,
        },
      ),
    isBrief,
  ).catch((error: unknown) => Promise.reject(byFlag(error, chosen)));
  if (isBrief)
    return printBrief(
      run,
      AS_FIX_FLAGS,
      reportPath(out as string),
      (model ?? estimator) === undefined ? undefined : 'main',
    );
  printRun(run, { json, wording: AS_FIX_FLAGS });
  if (out && !json)
    remark(`\nThe report is ${reportPath(out)}. To change the analysis, edit ${join(out, 'spec.yaml')} and run it.`);
}
