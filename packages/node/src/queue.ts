import { serveQueue } from '@hurstlab/executor-bullmq';
import { guardedThreads, type WorkerOptions } from './workers/guarded-threads.ts';
import { workerThreads } from './workers/threads.ts';

export { queueAt } from '@hurstlab/executor-bullmq';

/** Serves a queue until the process ends. */
export async function startWorker(
  url: string,
  { log, ...options }: WorkerOptions & { log: (line: string) => void },
): Promise<void> {
  const { jobs: threads = workerThreads.cores } = options;
  await serveQueue({ url, threads, executor: await guardedThreads(options), log });
}
