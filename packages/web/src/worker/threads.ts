import { poolExecutor, type Spawn, type Threads } from '@hurstlab/harness';
import type { Answer } from '../protocol/messages.ts';

const MOST_WORKERS = 8;

/** A run that waits is reachable only through these ports' handlers, so they are kept from the garbage collector. */
const listening = new Set<MessagePort>();

/** The page starts the helper, since in Firefox a worker that another worker starts sometimes never runs. */
const spawn: Spawn = (job, onReply, onLost) => {
  const { port1: work, port2: theirWork } = new MessageChannel();
  const { port1: control, port2: theirControl } = new MessageChannel();
  work.onmessage = ({ data }) => onReply(data);
  control.onmessage = ({ data }: MessageEvent<string>) => onLost(`crashed its worker (${data})`);
  listening.add(work).add(control);
  postMessage({ helper: { work: theirWork, control: theirControl } } satisfies Answer, {
    transfer: [theirWork, theirControl],
  });
  work.postMessage(job);
  return {
    post: (piece) => work.postMessage(piece),
    end() {
      control.postMessage('end');
      for (const port of [work, control]) {
        port.onmessage = null;
        listening.delete(port);
      }
    },
  };
};

export const WEB_THREADS: Threads = {
  cores: Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 1),
  executor: (count) => poolExecutor(spawn, count),
};
