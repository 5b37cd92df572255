import { Catalogue, replyTo, TaskRunner, type Plan, type Progress, type Reply, type Work } from '@hurstlab/harness';
import type { Answer, Opening, Request, Requests } from '../protocol/messages.ts';
import { webContainer } from './container.ts';
import { ids } from './ids.ts';
import { run, showSeries } from './runs.ts';
import { survey } from './survey.ts';
import { faultsFor } from './wording.ts';

// What each Web Worker runs. The page starts one, which conducts its requests and starts helpers for the tasks of large ones.

/** Often enough for a bar to move, and seldom enough to leave the page idle. */
const PROGRESS_MS = 100;

async function answer(
  { kind, input }: Request,
  script: string,
  onProgress: (progress: Progress) => void,
): Promise<Requests[keyof Requests]['output']> {
  if (kind === 'run') return run(input, script, onProgress);
  if (kind === 'series') return showSeries(input);
  return kind === 'survey' ? survey(input) : ids();
}

function conduct(script: Blob): void {
  const address = URL.createObjectURL(script);
  const say = (message: Answer, transfer: Transferable[] = []): void => postMessage(message, { transfer });
  let reported = 0;
  const onProgress = (progress: Progress): void => {
    if (performance.now() - reported < PROGRESS_MS) return;
    reported = performance.now();
    say({ progress });
  };
  onmessage = ({ data: request }: MessageEvent<Request>) =>
    answer(request, address, onProgress).then(
      (output) => say({ output }, 'outputs' in output ? [...output.outputs.values()].map(({ buffer }) => buffer) : []),
      (error: unknown) => say({ faults: faultsFor(error) }),
    );
}

function help(plan: Plan): void {
  const runner = new TaskRunner(plan, webContainer().get(Catalogue).registry());
  onmessage = async ({ data: work }: MessageEvent<Work>) => postMessage(await replyTo(runner.work(work)));
  postMessage({ answer: 'ready' } satisfies Reply);
}

onmessage = ({ data }: MessageEvent<Opening>) => ('script' in data ? conduct(data.script) : help(data.job as Plan));
