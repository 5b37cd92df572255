import { availableParallelism } from 'node:os';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { firstLineOf, InputError } from '@hurstlab/core';
import { poolExecutor, replyTo, type Reply, type Spawn, type Threads } from '@hurstlab/harness';
import { addressCap, threadsWithinCap } from './address-space.ts';

/** The bundle puts the worker beside every other file. */
const WORKER = new URL('./worker.js', import.meta.url);

/** In place of the 512 MB of addresses that a thread reserves for compiled code. */
const CAPPED_CODE_MB = 64;

export function startThread(file: URL, data: unknown): Worker {
  const resourceLimits = addressCap() < Infinity ? { codeRangeSizeMb: CAPPED_CODE_MB } : undefined;
  // Flags such as --input-type belong to the calling program, and would stop a worker from starting.
  return new Worker(file, { workerData: data, execArgv: [], resourceLimits });
}

/** For a thread. Standard output is kept for results, so whatever a plugin prints goes to standard error. */
export function divertOutput(): void {
  process.stdout.write = process.stderr.write.bind(process.stderr);
}

const spawn: Spawn = (job, onReply, onLost) => {
  const worker = startThread(WORKER, job)
    .on('message', onReply)
    .on('error', (error) => onLost(`crashed its worker (${firstLineOf(error)})`))
    .on('exit', (code) => onLost(`ended its worker with exit code ${code}`));
  return {
    post: (work) => worker.postMessage(work),
    end() {
      // A thread that is stuck outside JavaScript may never end, so nothing waits for it.
      worker
        .removeAllListeners()
        .on('error', () => {})
        .unref();
      void worker.terminate();
    },
  };
};

export const workerThreads: Threads = {
  get cores(): number {
    return Math.min(availableParallelism(), threadsWithinCap().surely);
  },
  executor(count) {
    // A thread that finds no room ends the whole process.
    const { atMost } = threadsWithinCap();
    if (count > atMost)
      throw new InputError(
        `${count} threads do not fit in the ${(addressCap() / 2 ** 30).toFixed(1)} GB that ulimit -v allows. Set jobs to ${atMost} at most, or raise the limit.`,
      );
    return poolExecutor(spawn, count);
  },
};

/** The worker's side. `open` turns the job into the function that does its work. */
export async function serveThread(open: (job: unknown) => Promise<(work: unknown) => Promise<unknown>>): Promise<void> {
  divertOutput();
  const answer = await open(workerData);
  const reply = (message: Reply): void => parentPort?.postMessage(message);
  parentPort?.on('message', (work: unknown) => {
    // An answer that cannot be copied to another thread is a failure too.
    void replyTo(answer(work))
      .then(reply)
      .catch((error: unknown) => replyTo(Promise.reject(error)).then(reply));
  });
  reply({ answer: 'ready' });
}
