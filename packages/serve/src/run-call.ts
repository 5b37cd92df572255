import { InputError, isRecord, KEBAB_CASE, Type, validate, type Registry } from '@hurstlab/core';
import { Runner, type Progress, type Result, type RunOptions } from '@hurstlab/harness';
import { callerPlugins, container, declareCallerEstimators, type CallerEstimator } from '@hurstlab/node';
import { conclusionLines, fitLabel, resultText } from '@hurstlab/report';
import { keepColumnOrder } from './column-order.ts';
import { loosenSpec } from './loosen.ts';
import type { Arguments, Caller, Reply } from './messages.ts';
import { runTables } from './tables.ts';
import { withoutCharts } from './views.ts';
import { cautionsOfRun } from './wording.ts';

type Spec = Record<string, unknown>;

const PROGRESS_MS = 100;

const FUNCTIONS = Type.Object({ estimators: Type.Record(Type.String(), Type.Array(Type.String())) });

/** A function's name, such as my_gph, need not be fit for an id. */
function estimatorsOf(given: unknown = {}): CallerEstimator[] {
  const { estimators } = validate(FUNCTIONS, { estimators: given }, 'argument');
  return Object.entries(estimators).map(([name, options], k) => ({
    id: KEBAB_CASE.test(name) ? name : `function-${k + 1}`,
    name,
    options,
  }));
}

/** Writes each function's id where the spec names it as an estimator, and gives any other function a method of its own. */
function includeFunctions(spec: Spec, functions: readonly CallerEstimator[]): void {
  const used = new Set<CallerEstimator>();
  const renamed = (node: unknown, isEstimator: boolean): unknown => {
    if (Array.isArray(node)) return node.map((item) => renamed(item, isEstimator));
    if (isRecord(node))
      return Object.fromEntries(
        Object.entries(node).map(([key, item]) => [
          key,
          renamed(item, key === 'estimator' || (isEstimator && (key === 'use' || key === 'each'))),
        ]),
      );
    const named = isEstimator && functions.find(({ name }) => name === node);
    if (named) used.add(named);
    return named ? named.id : node;
  };
  for (const key of ['methods', 'analysis']) if (key in spec) spec[key] = renamed(spec[key], false);
  for (const { id, name } of functions.filter((one) => !used.has(one))) {
    const methods = (spec.methods ??= {});
    if (!isRecord(methods)) return;
    if (Object.hasOwn(methods, name))
      throw new InputError(
        `the spec has a method "${name}" that does not use the function of that name. Rename one of them.`,
        ['estimators'],
      );
    methods[name] = { estimator: id };
  }
}

function atMostEvery(milliseconds: number, tell: (progress: Progress) => void): (progress: Progress) => void {
  let last = -Infinity;
  return (progress) => {
    if (progress.done < progress.total && performance.now() - last < milliseconds) return;
    last = performance.now();
    tell(progress);
  };
}

/** The method of one of a result's fits, led by its series in a panel. */
function labelOf({ series = [], fits = [] }: Result, position: number): string {
  const fit = fits[position];
  return (series.length > 1 ? `${fit.series}: ` : '') + fitLabel(fit);
}

function textOf(result: Result): string {
  const plain = <Row extends Pick<Result, 'blocks'>>(row: Row): Row => ({
    ...row,
    blocks: row.blocks && withoutCharts(row.blocks),
  });
  const { fits, tests, verdicts, jointFits, jointTests, jointVerdicts } = result;
  const tables = resultText({
    ...plain(result),
    fits: fits?.map(plain),
    tests: tests?.map(plain),
    verdicts: verdicts?.map(plain),
    jointFits: jointFits?.map(plain),
    jointTests: jointTests?.map(plain),
    jointVerdicts: jointVerdicts?.map(plain),
  });
  return [tables.trimEnd(), conclusionLines(result).join('\n')].filter(Boolean).join('\n\n');
}

/** A spec's `data`, with the given columns in place of its file. A column of times that the spec names comes first. */
function withData({ file, ...stated }: Spec, { values = {}, time }: Arguments): Spec {
  const lists = Object.entries(values as object).map(([name, column]) => [
    name,
    Array.from(column as ArrayLike<unknown>, (item) => (Number.isNaN(item) ? null : item)),
  ]);
  const isNamed = lists.some(([name]) => name === stated.time);
  return { ...stated, ...(time !== undefined && !isNamed && { time }), values: Object.fromEntries(lists) };
}

export async function runCall(
  { spec, data, estimators, ...options }: Arguments,
  { language, serial, tell }: Caller,
): Promise<Reply> {
  const functions = estimatorsOf(estimators);
  if (options.plugins !== undefined)
    throw new InputError('run takes its plugins from the spec. List their files there.', ['plugins']);
  if (functions.length > 0 && options.executor !== undefined)
    throw new InputError("an executor's workers cannot call your functions. Remove the one or the others.", [
      'executor',
    ]);
  declareCallerEstimators({ serial, estimators: functions });
  const amend = (stated: Spec): void => {
    if (language && typeof stated.plugins === 'string') stated.plugins = [stated.plugins];
    if (isRecord(data)) stated.data = withData(isRecord(stated.data) ? stated.data : {}, data);
  };
  const complete = (stated: Spec, registry: Registry): void => {
    if (language && typeof spec !== 'string') loosenSpec(stated, registry);
    if (isRecord(data)) keepColumnOrder(stated, data, registry);
    includeFunctions(stated, functions);
  };
  const {
    result,
    draws,
    reportData,
    timings,
    notices = [],
  } = await container
    .get(Runner)
    .run(
      spec as string | object,
      { ...(options as RunOptions), onProgress: atMostEvery(PROGRESS_MS, tell) },
      { amend, complete, portable: callerPlugins(), wantsCharts: language !== undefined },
    );
  return {
    result,
    warnings: cautionsOfRun(result, typeof spec === 'string', language),
    notes: [...(result.notes ?? []), ...notices],
    draws: draws.map((set) => ({ ...set, label: labelOf(result, set.fit) })),
    view: language && {
      text: textOf(result),
      ...runTables(result),
      drawing: JSON.stringify({ data: reportData, timings }),
    },
  };
}
