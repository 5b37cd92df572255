import { join, resolve } from 'node:path';
import { InputError } from '@hurstlab/core';
import {
  completeTasks,
  readManifest,
  RunDirectory,
  runPlan,
  SPEC_FILE,
  TASK_LOG,
  TaskLog,
  type Manifest,
  type Run,
} from '@hurstlab/harness';
import { VERSION } from './built-ins.ts';
import { planSpec, type SpecOptions } from './plan-spec.ts';
import { runIdentity, writeRun } from './run.ts';

type Part = NonNullable<Manifest['shard']> & { readonly path: string };

function partsIn(paths: readonly string[]): Part[] {
  const parts = paths.map((path) => {
    const shard = readManifest(path)?.shard;
    if (!shard) throw new InputError(`${path} is not a shard. Give directories that run --shard wrote.`);
    return { ...shard, path };
  });
  const [first] = parts;
  for (const part of parts) {
    if (part.plan !== first.plan)
      throw new InputError(
        `${first.path} and ${part.path} are shards of different specs, data or versions. Run them again from one spec.`,
      );
    if (part.count !== first.count)
      throw new InputError(
        `${first.path} is one of ${first.count} shards and ${part.path} one of ${part.count}. Merge one set.`,
      );
    const twin = parts.find(({ index }) => index === part.index);
    if (twin !== part)
      throw new InputError(
        `${twin?.path} and ${part.path} are both shard ${part.index}/${part.count}. Give one of them.`,
      );
  }
  const missing = Array.from({ length: first.count }, (_, k) => k + 1).filter(
    (index) => !parts.some((part) => part.index === index),
  );
  if (missing.length > 0)
    throw new InputError(
      `of ${first.count} shards, these are missing: ${missing.join(', ')}. Run them, and give every directory.`,
    );
  return parts.sort((a, b) => a.index - b.index);
}

/** Gathers the shards of one run into a directory that is just what the whole run would have written. Computes no task. */
export async function mergeShards(
  paths: readonly string[],
  out: string,
  { outsideCode }: SpecOptions = {},
): Promise<Run> {
  const parts = partsIn(paths);
  if (parts.some(({ path }) => resolve(path) === resolve(out)))
    throw new InputError(`${out} is one of the shards. Merge into another directory.`);
  const planned = await planSpec(join(parts[0].path, SPEC_FILE), { outsideCode });
  if (runIdentity(planned) !== parts[0].plan) {
    throw new InputError(
      'the data, a plugin or hurstlab has changed since the shards were run. Put it back, or run them again.',
    );
  }
  const setting = { registry: planned.registry, version: VERSION };
  const logs = parts.map(({ path }) => new TaskLog(join(path, TASK_LOG)));
  const unfinished: string[] = [];
  for (const [k, shard] of parts.entries()) {
    const { done, total } = await completeTasks(planned.plan, { ...setting, log: logs[k], shard }, () => {});
    if (done < total) unfinished.push(`${shard.index} (${total - done} tasks left)`);
  }
  if (unfinished.length > 0)
    throw new InputError(`these shards are unfinished: ${unfinished.join(', ')}. Run them again, which resumes.`);

  const directory = new RunDirectory(out);
  try {
    // Whatever is there already stays, and a task that is stored twice counts once.
    directory.log.skipToEnd();
    for (const log of logs) for (const line of log.lines()) directory.log.appendLine(line);
    const finished = await runPlan(planned.plan, { ...setting, log: directory.log });
    await writeRun(directory, planned, finished);
    return finished;
  } finally {
    directory.close();
  }
}
