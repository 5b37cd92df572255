import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { InputError, messageOf, WorkerLost, type Executor, type Workers } from '@hurstlab/core';
import type { Job } from 'bullmq';
import { MOST_DEATHS, recordHolder, silentHolders } from './holders.ts';
import {
  announceWorker,
  HEARTBEAT_MS,
  jobKey,
  PREFIX,
  QUEUE,
  sendReply,
  unpack,
  type Piece,
  type PieceOutcome,
} from './protocol.ts';
import { Server } from './server.ts';
import { Turns } from './turns.ts';

/** A silent worker's pieces return to the queue after this long. If it was only paused, they are done twice. */
const LOCK_MS = 30_000;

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
  const underWay = new Map<string, Promise<void>>();
  const turns = new Turns();
  const id = randomUUID();

  async function open(run: string, job: string): Promise<Workers> {
    const workers = await executor.open(unpack(job));
    log(`Working on run ${run}.`);
    return workers;
  }

  async function attempt(workers: Promise<Workers>, { work, seconds }: Piece): Promise<PieceOutcome> {
    try {
      return { answer: await (await workers).run(unpack(work), seconds) };
    } catch (error) {
      if (error instanceof WorkerLost) return { lost: error.message };
      return { refusal: `the worker on ${hostname()} refused the work: ${messageOf(error)}` };
    }
  }

  /** Nothing for a run whose job is not in Redis: it has ended, or will send its pieces again. */
  async function join(run: string): Promise<{ readonly workers: Promise<Workers> } | undefined> {
    const known = runs.get(run);
    if (known) return (await redis.exists(jobKey(run))) ? { workers: known } : undefined;
    const job = await redis.get(jobKey(run));
    if (job === null) return undefined;
    const workers = runs.get(run) ?? open(run, job);
    runs.set(run, workers);
    // `attempt` reports a refusal, but may not be the first to come.
    workers.catch(() => {});
    return { workers };
  }

  async function take(queued: Job<Piece>): Promise<void> {
    const piece = queued.data;
    const { run } = piece;
    const { workers } = (await join(run)) ?? {};
    if (!workers) return;
    const dead = await silentHolders(redis, queued, () => runs.get(run) === workers);
    // A piece has its last chance alone, so that it is not blamed for what ran beside it.
    const outcome =
      dead.length >= MOST_DEATHS
        ? { lost: `ended ${dead.length} worker processes` }
        : await turns.take(dead.length === MOST_DEATHS - 1, async () => {
            await recordHolder(queued, dead, id);
            return attempt(workers, piece);
          });
    // Work that was stopped because its run had gone is no fault of the task.
    if (runs.get(run) !== workers) return;
    if ('refusal' in outcome) report(outcome.refusal);
    await sendReply(redis, run, { ...outcome, id: piece.id });
  }

  /** After a pause the queue may hand a worker the very piece that it is still working on, which needs no thread. */
  function takeOnce(queued: Job<Piece>): Promise<void> {
    const key = queued.data.id;
    const earlier = underWay.get(key);
    if (earlier) {
      worker.concurrency++;
      return earlier.finally(() => worker.concurrency--);
    }
    const taken = take(queued).finally(() => underWay.delete(key));
    underWay.set(key, taken);
    return taken;
  }

  async function beat(): Promise<void> {
    await announceWorker(redis, id, threads);
    for (const [run, workers] of runs) {
      if ((await redis.exists(jobKey(run))) || runs.get(run) !== workers) continue;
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

  const failedStart = (error: unknown): never => {
    redis.disconnect();
    if (error instanceof InputError) throw error;
    throw new InputError(
      `the worker cannot take work from ${server.name} (${server.causeOf(error)}). It needs Redis 5 or later, with room, and a user who may write keys and run scripts.`,
    );
  };
  await server.requireNoEviction(redis).catch(failedStart);
  // The queue is made of scripts, whose refusal would otherwise show only later.
  await redis.eval('return 0', 0).catch(failedStart);
  // BullMQ waits for work on a second connection, which it would try to make for ever.
  await server
    .connect()
    .then((second) => second.quit())
    .catch(failedStart);
  // Before any piece is taken, so that no holder is unknown.
  await beat().catch(failedStart);
  const worker = new Worker<Piece>(QUEUE, takeOnce, {
    connection: redis,
    prefix: PREFIX,
    concurrency: threads,
    lockDuration: LOCK_MS,
    stalledInterval: HEARTBEAT_MS,
    runRetryDelay: HEARTBEAT_MS,
    // BullMQ counts a pause as a death, and would fail the piece without a reply, so `take` does the counting.
    maxStalledCount: 1e6,
  });
  try {
    await new Promise((resolve, reject) => worker.on('error', reject).waitUntilReady().then(resolve, reject));
  } catch (error) {
    void worker.close(true).catch(() => {});
    failedStart(error);
  }
  worker.on('error', reportFault);
  setInterval(() => redis.status === 'ready' && beat().catch(reportFault), HEARTBEAT_MS);
  log(`Ready: taking work from ${server.name}, ${threads} at a time.`);
}
