import { describeValue, InputError, isRecord } from '@hurstlab/core';
import { namesJoint } from '@hurstlab/harness';
import { analyseJointWith, fitJointWith, type Columns } from '@hurstlab/library';
import { jointFitView, jointVerdictView } from './joint-views.ts';
import type { Arguments, Caller, Reply } from './messages.ts';
import { open } from './series-calls.ts';
import { requireFinite, timeWarnings } from './series-checks.ts';
import { cautionOf } from './wording.ts';

// The library's functions on several series at once.

const isNamed = (item: unknown): item is { name: string; values: unknown } =>
  isRecord(item) && typeof item.name === 'string';

/** A list keeps its order, whereas the keys of an object that look like numbers are sorted. */
function columnsOf({ values, times }: Arguments): Columns {
  const given: unknown = isRecord(values)
    ? Object.entries(values).map(([name, own]) => ({ name, values: own }))
    : values;
  if (!Array.isArray(given) || given.length === 0 || !given.every(isNamed))
    throw new InputError(
      `expected two or more series, as a list of { name, values } or as lists by name, but found ${describeValue(values)}.`,
      ['values'],
    );
  const columns = new Map<string, unknown>();
  for (const { name, values: own } of given) {
    if (columns.has(name)) throw new InputError(`two series are called "${name}". Rename one.`, ['values']);
    requireFinite(own, times, name);
    columns.set(name, own);
  }
  // The library checks the values.
  return columns as Columns;
}

export async function jointCall(call: 'fitJoint' | 'analyseJoint', given: Arguments, caller: Caller): Promise<Reply> {
  const { language } = caller;
  if (given.name !== undefined) throw new InputError('each series has a name of its own. Remove name.', ['name']);
  const { catalogue, options, args } = await open(call, given, caller);
  const [columns, ofTimes] = [columnsOf(given), timeWarnings(given.times)];
  const replyOf = <Row extends { warnings?: Reply['warnings'] }>(
    result: Row,
    view: (row: Row, args: Arguments) => object,
  ): Reply => ({
    result,
    warnings: [...ofTimes, ...(result.warnings ?? [])].map(({ code, message }) =>
      cautionOf({ code, message }, call, language),
    ),
    view: language && view(result, args),
  });
  return call === 'fitJoint'
    ? replyOf(await fitJointWith(catalogue, columns, options), jointFitView)
    : replyOf(await analyseJointWith(catalogue, columns, options), jointVerdictView);
}

/** A client's `analyse` asks this of a frame, since a plugin may bring the analysis. */
export async function isJointCall({ analysis, plugins }: Arguments, caller: Caller): Promise<Reply> {
  const { registry } = await open('analyse', { plugins }, caller);
  return { result: namesJoint(registry, 'analysis', analysis), warnings: [] };
}
