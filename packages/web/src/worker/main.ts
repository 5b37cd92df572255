import { Catalogue, replyTo, TaskRunner, type Plan, type Progress, type Reply, type Work } from '@hurstlab/harness';
import type { Answer, Opening, Request, Requests } from '../protocol/messages.ts';
import { webContainer } from './container.ts';
import { ids } from './ids.ts';
import { run, showSeries } from './runs.ts';
import { survey } from './survey.ts';
import { faultsFor } from './wording.ts';

// What each Web Worker runs. One conducts the page's requests, and asks for helpers for the tasks of large ones.

/** Often enough for a bar to move, and seldom enough to leave the page idle. */
const PROGRESS_MS = 100;

async function answer(
  { kind, input }: Request,
  onProgress: (progress: Progress) => void,
): Promise<Requests[keyof Requests]['output']> {
  if (kind === 'run') return run(input, onProgress);
  if (kind === 'series') return showSeries(input);
  return kind === 'survey' ? survey(input) : ids();
}

function conduct(request: Request): void {
  const say = (message: Answer, transfer: Transferable[] = []): void => postMessage(message, { transfer });
  let reported = 0;
  const onProgress = (progress: Progress): void => {
    if (performance.now() - reported < PROGRESS_MS) return;
    reported = performance.now();
    say({ progress });
  };
  answer(request, onProgress).then(
    (output) => say({ output }, 'outputs' in output ? [...output.outputs.values()].map(({ buffer }) => buffer) : []),
    (error: unknown) => say({ faults: faultsFor(error) }),
  );
}

/** A helper's port, held here so that it outlives the message that brought it. */
let port: MessagePort;

function help({ work }: Opening): void {
  port = work;
  port.onmessage = ({ data: plan }: MessageEvent<Plan>) => {
    const runner = new TaskRunner(plan, webContainer().get(Catalogue).registry());
    port.onmessage = async ({ data }: MessageEvent<Work>) => port.postMessage(await replyTo(runner.work(data)));
    port.postMessage({ answer: 'ready' } satisfies Reply);
  };
}

onmessage = ({ data }: MessageEvent<Opening | Request>) => ('work' in data ? help(data) : conduct(data));
