import { defineExecutor, definePlugin, Type, type Plugin, type Use } from '@hurstlab/core';
import { openRun } from './queued-run.ts';
import { Server } from './server.ts';

export { serveQueue } from './serve.ts';

const bullmq = defineExecutor({
  id: 'bullmq',
  description: 'Hands the work to hurstlab workers on any machine, through Redis; chosen by run --queue',
  options: Type.Object({
    url: Type.String({ description: 'redis://[[USER]:PASSWORD@]HOST[:PORT][/DB], or rediss:// for TLS' }),
    concurrency: Type.Optional(
      Type.Integer({
        minimum: 1,
        description: "Pieces of work under way at once; by default the workers' threads at the start, and at least 16",
      }),
    ),
  }),
  create({ url, concurrency }) {
    const server = new Server(url);
    return { open: (job) => openRun(server, job, concurrency) };
  },
});

/** The executor that `run --queue` stands for. */
export function queueAt(url: string, concurrency?: number): Use {
  return { use: bullmq.id, url, concurrency };
}

export const bullmqPlugin: Plugin = definePlugin({ name: 'executor-bullmq', contributions: [bullmq] });
