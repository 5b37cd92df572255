import { InputError, KINDS, PLURALS, suggest } from '@hurstlab/core';
import { SERVICES, type Files } from '@hurstlab/harness';
import { describeId, listIds } from '@hurstlab/library';
import { container } from '@hurstlab/node';
import { readData, requireSeries } from '@hurstlab/readers';
import { chartsCall } from './charts-call.ts';
import { isJointCall, jointCall } from './joint-calls.ts';
import { snakeCase } from './languages.ts';
import type { Arguments, Caller, Reply } from './messages.ts';
import { runCall } from './run-call.ts';
import { open, SERIES_CALLS, seriesCall } from './series-calls.ts';
import { SIGNATURES } from './signatures.ts';
import { readingWords } from './wording.ts';

function readCall({ file, ...options }: Arguments, { language }: Caller): Reply {
  const data = readData(container.get<Files>(SERVICES.files), file as string, options, readingWords(language));
  return { result: requireSeries(data), warnings: data.warnings, notes: data.notes };
}

/** An id's options, the ids of a kind, or all ids. */
async function describeCall({ id, ...args }: Arguments, caller: Caller): Promise<Reply> {
  const { registry } = await open('describe', args, caller);
  const kind = KINDS.find((one) => [one, PLURALS[one]].some((name) => snakeCase(name) === id));
  return {
    result: id === undefined || kind ? listIds(registry, kind) : describeId(registry, String(id)),
    warnings: [],
  };
}

const OTHER_CALLS: Readonly<Record<string, (args: Arguments, caller: Caller) => Reply | Promise<Reply>>> = {
  analyseJoint: (args, caller) => jointCall('analyseJoint', args, caller),
  fitJoint: (args, caller) => jointCall('fitJoint', args, caller),
  isJoint: isJointCall,
  run: runCall,
  readSeries: readCall,
  charts: chartsCall,
  describe: describeCall,
};

export async function answer(call: string, args: Arguments, caller: Caller): Promise<Reply> {
  // Our own clients have a few calls more.
  const known = Object.keys(caller.language ? { ...SERIES_CALLS, ...OTHER_CALLS } : SIGNATURES);
  if (!known.includes(call)) throw new InputError(`unknown call "${call}". ${suggest(call, known)}`);
  return call in OTHER_CALLS ? OTHER_CALLS[call](args, caller) : seriesCall(call, args, caller);
}
