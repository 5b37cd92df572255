import { randomUUID } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import { InputError, WorkerLost, type Workers } from '@hurstlab/core';
import type { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import {
  HEARTBEAT_MS,
  jobKey,
  liveThreads,
  pack,
  PATIENCE_BEATS,
  PREFIX,
  QUEUE,
  repliesKey,
  RUN_TTL_SECONDS,
  unpack,
  type Piece,
  type Reply,
} from './protocol.ts';
import type { Server } from './server.ts';

/** Leaves room for workers that join later. */
const LEAST_CONCURRENCY = 16;
/** A silence of Redis is mentioned after so many heartbeats. */
const NOTICE_BEATS = 5;
/** After a pause of Redis, its workers need a heartbeat to show that they are there. */
const VACANT_BEATS = 2;
const LISTEN_SECONDS = 30;
const CLEAN_UP_MS = 2000;

interface Pending {
  readonly piece: Piece;
  resolve(answer: unknown): void;
  reject(error: Error): void;
}

/** The run's side of the queue. A piece may be done twice, and the first reply counts. */
class QueuedRun implements Workers {
  private readonly id: string = randomUUID();
  private readonly pending: Map<string, Pending> = new Map();
  private readonly heartbeat: NodeJS.Timeout;
  private sent: number = 0;
  private missedBeats: number = 0;
  private vacantBeats: number = 0;
  private failure: Error | undefined;

  constructor(
    readonly concurrency: number,
    private readonly job: string,
    private readonly server: Server,
    private readonly redis: Redis,
    private readonly listener: Redis,
    private readonly queue: Queue<Piece>,
  ) {
    this.heartbeat = setInterval(() => this.guard(this.beat()), HEARTBEAT_MS);
    // Commands on one connection keep their order, so the job is there before any piece.
    this.guard(this.publish());
    this.guard(this.listen());
  }

  run(work: unknown, seconds?: number): Promise<unknown> {
    if (this.failure) return Promise.reject(this.failure);
    const piece = { run: this.id, id: `${this.id}-${this.sent++}`, work: pack(work), seconds };
    return new Promise((resolve, reject) => {
      this.pending.set(piece.id, { piece, resolve, reject });
      this.guard(this.enqueue(piece));
    });
  }

  async close(): Promise<void> {
    const unanswered = [...this.pending.keys()];
    this.fail(new Error('the workers have been closed'));
    clearInterval(this.heartbeat);
    // What cannot be removed now expires, or is dropped by the next worker.
    const removals = [
      this.redis.del(jobKey(this.id), repliesKey(this.id)),
      ...unanswered.map((id) => this.queue.remove(id)),
    ];
    await Promise.race([Promise.allSettled(removals), pause(CLEAN_UP_MS, undefined, { ref: false })]);
    this.listener.disconnect();
    this.redis.disconnect();
  }

  /** Adding a piece that the queue still holds does nothing. */
  private enqueue(piece: Piece): Promise<unknown> {
    return this.queue.add('piece', piece, { jobId: piece.id, removeOnComplete: true, removeOnFail: true, attempts: 3 });
  }

  /** With the queue's settings, without which it would keep a log of events. */
  private publish(): Promise<unknown> {
    return Promise.all([
      this.redis.set(jobKey(this.id), this.job, 'EX', RUN_TTL_SECONDS),
      this.redis.hset(this.queue.toKey('meta'), this.queue.metaValues),
    ]);
  }

  private async beat(): Promise<void> {
    const { name } = this.server;
    const patience = `${(PATIENCE_BEATS * HEARTBEAT_MS) / 1000} s`;
    const missed = this.missedBeats++;
    if (missed >= PATIENCE_BEATS) throw new Error(`no answer in ${patience}`);
    if (missed === NOTICE_BEATS) console.error(`Waiting: ${name} does not answer. The run gives it ${patience}.`);
    // An earlier beat is still waiting for its answer.
    if (missed > 0) return;
    const [isKept, threads] = await Promise.all([
      this.redis.expire(jobKey(this.id), RUN_TTL_SECONDS),
      liveThreads(this.redis),
    ]);
    if (this.failure) return;
    this.vacantBeats = threads > 0 ? 0 : this.vacantBeats + 1;
    if (this.vacantBeats === VACANT_BEATS)
      console.error(`Waiting: ${name} has no worker. Start one with hurstlab worker --queue URL.`);
    // The server was restarted, or this process was suspended.
    if (!isKept) await this.publish();
    this.missedBeats = 0;
    await this.resendMissing();
  }

  /** A restart loses pieces, a worker drops those whose job it cannot find, and a broken connection loses replies. */
  private async resendMissing(): Promise<void> {
    const pieces = [...this.pending.values()].map(({ piece }) => piece);
    const [isQueued, unread] = await Promise.all([
      Promise.all(pieces.map(({ id }) => this.redis.exists(this.queue.toKey(id)))),
      this.redis.llen(repliesKey(this.id)),
    ]);
    if (this.failure || unread > 0) return;
    const missing = pieces.filter(({ id }, i) => !isQueued[i] && this.pending.has(id));
    await Promise.all(missing.map((piece) => this.enqueue(piece)));
  }

  private async listen(): Promise<void> {
    while (!this.failure) {
      const popped = await this.listener.blpop(repliesKey(this.id), LISTEN_SECONDS);
      if (!popped) continue;
      const reply = unpack(popped[1]) as Reply;
      const waiting = this.pending.get(reply.id);
      if ('refusal' in reply) return this.fail(new InputError(reply.refusal));
      this.pending.delete(reply.id);
      if ('lost' in reply) waiting?.reject(new WorkerLost(reply.lost));
      else waiting?.resolve(reply.answer);
    }
  }

  private guard(action: Promise<unknown>): void {
    const { server } = this;
    action.catch((error: unknown) =>
      this.fail(
        new InputError(`${server.name} failed (${server.causeOf(error)}). Check it, and run the same command again.`),
      ),
    );
  }

  private fail(error: Error): void {
    this.failure ??= error;
    for (const { reject } of this.pending.values()) reject(this.failure);
  }
}

export async function openRun(server: Server, job: unknown, concurrency?: number): Promise<Workers> {
  const packed = pack(job);
  const redis = await server.connect();
  try {
    await server.requireNoEviction(redis);
    const { Queue } = await import('bullmq');
    const queue = new Queue<Piece>(QUEUE, { connection: redis, prefix: PREFIX, streams: { events: { maxLen: 0 } } });
    // The commands that fail report it.
    queue.on('error', () => {});
    const width = concurrency ?? Math.max(LEAST_CONCURRENCY, await liveThreads(redis));
    return new QueuedRun(width, packed, server, redis, await server.connect(), queue);
  } catch (error) {
    redis.disconnect();
    throw error;
  }
}
