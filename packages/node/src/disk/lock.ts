import { readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname } from 'node:path';
import { InputError } from '@hurstlab/core';
import { onceFree, writeFailure } from './writing.ts';

const HEARTBEAT_MS = 20_000;
/** A holder on another machine is taken for dead after this long without a heartbeat. */
const SILENCE_MS = 300_000;
/** The time that a holder may take to write its name. */
const UNSIGNED_MS = 2000;

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

interface Lock {
  readonly signature: string;
  readonly touched: number;
}

const ownSignature = (): string => `${process.pid} ${hostname()}`;

/** The time is read last, so that a lock which is replaced in between looks new and not stale. */
function readLock(file: string): Lock | undefined {
  try {
    return onceFree(() => ({ signature: readFileSync(file, 'utf8'), touched: statSync(file).mtimeMs }));
  } catch (error) {
    // A network file system says ESTALE of a file that another machine has just removed.
    if (['ENOENT', 'ESTALE'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw writeFailure(file, error);
  }
}

const isOwn = (file: string): boolean => readLock(file)?.signature === ownSignature();

/** Who holds the lock, if anyone alive does. On this machine that is known at once, so a killed run can be resumed at once. */
function holderOf({ signature, touched }: Lock): string | undefined {
  const age = Date.now() - touched;
  const [pid, host] = signature.split(' ');
  if (host === undefined) return age < UNSIGNED_MS ? 'just starting' : undefined;
  const isAlive = host === hostname() ? isRunning(Number(pid)) : age < SILENCE_MS;
  return isAlive ? `process ${pid} on ${host}` : undefined;
}

const refusal = (file: string, holder: string): InputError =>
  new InputError(
    `another run (${holder}) is writing to ${dirname(file)}. Wait for it, or choose another directory; if it is gone, delete ${file}.`,
  );

function create(file: string): boolean {
  try {
    // On Windows a name stays taken for a moment after its file is removed.
    onceFree(() => writeFileSync(file, ownSignature(), { flag: 'wx' }));
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw writeFailure(file, error);
  }
}

/**
 * No file system removes a file only if it is unchanged. So the look and the removal are done under a second lock,
 * which is taken over in the same way if its holder died there.
 */
function removeIfUnchanged(file: string, stale: Lock): void {
  const guard = `${file}.takeover`;
  take(guard);
  try {
    const found = readLock(file);
    if (found?.signature === stale.signature && found.touched === stale.touched) rmSync(file, { force: true });
  } finally {
    rmSync(guard, { force: true });
  }
}

function take(file: string): void {
  for (let attempt = 0; !create(file); attempt++) {
    const found = readLock(file);
    // Whoever wins the race for a lock that was just freed is its holder.
    const holder = (found && holderOf(found)) ?? (attempt > 0 && 'just starting');
    if (holder) throw refusal(file, holder);
    if (found) removeIfUnchanged(file, found);
  }
}

/** Gives back a lock of this process. One that another run has taken over since is left alone. */
export function releaseLock(file: string): void {
  if (isOwn(file)) rmSync(file, { force: true });
}

/** Takes the lock, and returns what gives it back. */
export function acquireLock(file: string): () => void {
  take(file);
  const beat = (): void => {
    try {
      if (isOwn(file)) utimesSync(file, new Date(), new Date());
    } catch {
      // Many beats fit in the silence that is allowed, so one that fails must not end the run.
    }
  };
  const heartbeat = setInterval(beat, HEARTBEAT_MS).unref();
  const release = (): void => {
    clearInterval(heartbeat);
    process.off('exit', release);
    releaseLock(file);
  };
  process.on('exit', release);
  return release;
}
