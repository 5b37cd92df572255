import { serveQueue } from '@hurstlab/executor-bullmq';
import { localExecutor, type WorkerOptions } from './workers/local-executor.ts';
import { workerThreads } from './workers/threads.ts';

export { queueAt } from '@hurstlab/executor-bullmq';

/** Serves a queue until the process ends. */
export async function startWorker(
  url: string,
  { log, ...options }: WorkerOptions & { log: (line: string) => void },
): Promise<void> {
  const { jobs: threads = workerThreads.cores } = options;
  await serveQueue({ url, threads, executor: await localExecutor(options), log });
}
