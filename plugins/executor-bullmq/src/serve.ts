import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { messageOf, WorkerLost, type Executor, type Workers } from '@hurstlab/core';
import {
  announceWorker,
  HEARTBEAT_MS,
  jobKey,
  PREFIX,
  QUEUE,
  sendReply,
  unpack,
  type Piece,
  type Verdict,
} from './protocol.ts';
import { Server } from './server.ts';

/** The work is on other threads, so this one is free to renew a short lock, and a dead worker's pieces return soon. */
const LOCK_MS = 3000;
/** A piece that so many workers died holding is taken to be the cause. */
const MOST_DEATHS = 3;

export interface Service {
  readonly url: string;
  /** How many pieces to take at once. */
  readonly threads: number;
  /** Opened once for each run. To refuse a run it throws, with a message that completes "the worker refused the work:". */
  readonly executor: Executor;
  readonly log: (line: string) => void;
}

/** The worker's side of the queue. Resolves once it is connected, and serves until the process ends. */
export async function serveQueue({ url, threads, executor, log }: Service): Promise<void> {
  const server = new Server(url);
  const redis = await server.connect();
  const { Worker } = await import('bullmq');
  const runs = new Map<string, Promise<Workers>>();
  const id = randomUUID();

  async function open(run: string): Promise<Workers> {
    const job = await redis.get(jobKey(run));
    if (job === null) throw new Error('its run has ended.');
    const workers = await executor.open(unpack(job));
    log(`Working on run ${run}.`);
    return workers;
  }

  async function attempt(workers: Promise<Workers>, { work, seconds }: Piece): Promise<Verdict> {
    try {
      return { answer: await (await workers).run(unpack(work), seconds) };
    } catch (error) {
      if (error instanceof WorkerLost) return { lost: error.message };
      return { refusal: `the worker on ${hostname()} refused the work: ${messageOf(error)}` };
    }
  }

  async function take(piece: Piece, deaths: number): Promise<void> {
    const { run } = piece;
    if (!(await redis.exists(jobKey(run)))) return;
    const workers = runs.get(run) ?? open(run);
    runs.set(run, workers);
    const verdict = deaths < MOST_DEATHS ? await attempt(workers, piece) : { lost: `ended ${deaths} worker processes` };
    // Work that was stopped because its run had gone is no fault of the task.
    if (runs.get(run) !== workers) return;
    if ('refusal' in verdict) report(verdict.refusal);
    await sendReply(redis, run, { ...verdict, id: piece.id });
  }

  async function beat(): Promise<void> {
    await announceWorker(redis, id, threads);
    for (const [run, workers] of runs) {
      if (await redis.exists(jobKey(run))) continue;
      runs.delete(run);
      workers.then((opened) => opened.close()).catch(() => {});
    }
  }

  let lastReport = '';
  function report(line: string): void {
    if (line !== lastReport) log(`warning: ${line}`);
    lastReport = line;
  }
  const reportFault = (error: unknown): void => report(`${server.name}: ${server.causeOf(error)}.`);

  new Worker<Piece>(QUEUE, ({ data, stalledCounter }) => take(data, stalledCounter), {
    connection: redis,
    prefix: PREFIX,
    concurrency: threads,
    lockDuration: LOCK_MS,
    stalledInterval: HEARTBEAT_MS,
    runRetryDelay: HEARTBEAT_MS,
    // BullMQ would fail such a piece without a reply, so `take` does the counting.
    maxStalledCount: 1e6,
  }).on('error', reportFault);
  await beat().catch(reportFault);
  setInterval(() => redis.status === 'ready' && beat().catch(reportFault), HEARTBEAT_MS);
  log(`Ready: taking work from ${server.name}, ${threads} at a time.`);
}
