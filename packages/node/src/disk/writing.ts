import {
  closeSync,
  existsSync,
  lstatSync,
  mkdirSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { InputError, messageOf } from '@hurstlab/core';

/** A virus scanner or an indexer lets go of a file within this time, and a spreadsheet does not. */
const [HELD_TRIES, HELD_PAUSE_MS] = [10, 50];

/** Windows lets no file be replaced or removed while another program has it open. */
export function isHeld(error: unknown): boolean {
  const { code = '' } = error as NodeJS.ErrnoException;
  return code === 'EBUSY' || (process.platform === 'win32' && code === 'EPERM');
}

export function onceFree<Result>(action: () => Result): Result {
  for (let tries = 1; ; tries++) {
    try {
      return action();
    } catch (error) {
      if (!isHeld(error) || tries === HELD_TRIES) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, HELD_PAUSE_MS);
    }
  }
}

export function remove(file: string): void {
  try {
    onceFree(() => rmSync(file, { force: true }));
  } catch (error) {
    throw writeFailure(file, error);
  }
}

export function writeFailure(file: string, error: unknown): InputError {
  if (isHeld(error))
    return new InputError(
      `cannot write ${file}: another program has it open, or it is read-only. What was stored is safe: close it and run the same command again.`,
    );
  const isFull = ['ENOSPC', 'EDQUOT', 'EFBIG'].includes((error as NodeJS.ErrnoException).code ?? '');
  return new InputError(
    isFull
      ? `cannot write ${file}: there is no room left. What was stored is safe: free some space and run the same command again.`
      : `cannot write ${file} (${messageOf(error)}). Choose another place.`,
  );
}

/** Writes beside the file and renames, so that a reader never sees half of it. It pauses after each piece. */
function* replacing(file: string, pieces: Iterable<string>): Generator<void> {
  const temporary = `${file}.${process.pid}.tmp`;
  const discard = (): void => void (existsSync(temporary) && rmSync(temporary));
  process.on('exit', discard);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(temporary, '');
    for (const piece of pieces) yield writeFileSync(temporary, piece, { flag: 'a' });
    onceFree(() => renameSync(temporary, file));
  } catch (error) {
    discard();
    throw error instanceof InputError ? error : writeFailure(file, error);
  } finally {
    process.off('exit', discard);
  }
}

export function writeAtomically(file: string, pieces: string | Iterable<string>): void {
  const steps = replacing(file, typeof pieces === 'string' ? [pieces] : pieces);
  while (!steps.next().done);
}

/** Links are followed this far, as by the system. */
const MOST_LINKS = 40;

/** Writes to a place that the user named: through a symbolic link, and straight into a pipe or a device. Ctrl-C gets through. */
export async function writeNamedFile(file: string, pieces: Iterable<string>): Promise<void> {
  try {
    const isDevice = statSync(file, { throwIfNoEntry: false })?.isFile() === false;
    const steps = isDevice ? streaming(file, pieces) : replacing(targetOf(file), pieces);
    while (!steps.next().done) await setImmediate();
  } catch (error) {
    throw error instanceof InputError ? error : writeFailure(file, error);
  }
}

function targetOf(file: string): string {
  let target = file;
  for (let links = 0; links < MOST_LINKS && lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink(); links++)
    target = resolve(realpathSync(dirname(target)), readlinkSync(target));
  return target;
}

function* streaming(file: string, pieces: Iterable<string>): Generator<void> {
  const descriptor = openSync(file, 'w');
  try {
    for (const piece of pieces) yield writeFileSync(descriptor, piece);
  } finally {
    closeSync(descriptor);
  }
}

/** Whether two paths lead to one file, by whatever links. */
export function isSameFile(a: string, b: string): boolean {
  try {
    const [first, second] = [a, b].map((file) => statSync(file, { bigint: true }));
    // Some drives on Windows number no file.
    if (first.ino === 0n) return first.isFile() && realpathSync.native(a) === realpathSync.native(b);
    return first.isFile() && first.ino === second.ino && first.dev === second.dev;
  } catch {
    return false;
  }
}
