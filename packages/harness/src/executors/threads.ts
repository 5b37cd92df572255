import type { Executor } from '@hurstlab/core';

/** A pool of worker threads. `entry` is a module whose default export does a batch, with the job as its `workerData`. */
export function threadExecutor(entry: URL, threads: number): Executor {
  return {
    async open(job) {
      const { Tinypool } = await import('tinypool');
      // Flags such as --input-type belong to the calling program, and would stop a worker from starting.
      const pool = new Tinypool({
        filename: entry.href,
        minThreads: threads,
        maxThreads: threads,
        workerData: job,
        execArgv: [],
      });
      return { concurrency: threads, run: (work) => pool.run(work), close: () => pool.destroy() };
    },
  };
}
