import type { Series, Use } from '@hurstlab/core';
import { Runner, withoutFrame, type DataCase, type Hooks, type Plan, type Progress } from '@hurstlab/harness';
import { ROLLING_ESTIMATOR } from '@hurstlab/library';
import {
  SPEC_NAME,
  type Analysed,
  type Finished,
  type Order,
  type Requests,
  type Settings,
  type Upload,
} from '../protocol/messages.ts';
import { webContainer, type Folder } from './container.ts';
import { extentOf } from './survey.ts';
import { AS_CONTROLS } from './wording.ts';

const OPTIONS = { out: 'page', outsideCode: false } as const;

/** The spec that `hurstlab fit` or `hurstlab generate` makes of the same choices. */
function specOf(file: Upload, { data, analysis, generate, followUps, horizon, rolling }: Settings): object {
  return {
    name: file.name,
    data: { file: file.name, ...data },
    ...(generate ? { generate } : { analysis }),
    ...(followUps && { followUps }),
    ...(rolling && { methods: { [ROLLING_ESTIMATOR]: { estimator: ROLLING_ESTIMATOR } }, rolling }),
    ...(horizon !== undefined && { forecast: { horizon } }),
  };
}

function inputsOf(order: Order): { spec: string | object; uploads: Upload[]; hooks: Hooks } {
  if ('file' in order)
    return { spec: specOf(order.file, order.settings), uploads: [order.file], hooks: { wording: AS_CONTROLS } };
  const uploads = [{ name: SPEC_NAME, bytes: new TextEncoder().encode(order.spec) }, ...order.files];
  return { spec: SPEC_NAME, uploads, hooks: {} };
}

const singleCases = (plan: Plan): DataCase[] => withoutFrame(plan).cases.filter((source) => source.kind === 'data');

function analysedIn(plan: Plan): Analysed[] {
  const told = (series: Series, transform: readonly Use[]): Analysed => ({
    ...extentOf(series),
    transform: transform.map(({ use }) => use),
  });
  const [first] = plan.cases;
  return first.kind === 'frame'
    ? first.frame.series.map((series) => told(series, first.transform))
    : singleCases(plan).map(({ series, transform }) => told(series, transform));
}

export async function run(order: Order, onProgress: (progress: Progress) => void): Promise<Finished> {
  const { spec, uploads, hooks } = inputsOf(order);
  const folder: Folder = { outputs: new Map() };
  let planned: Pick<Finished, 'analysed' | 'warnings'> = { analysed: [], warnings: [] };
  const onPlanned: Hooks['onPlanned'] = ({ plan }) => {
    planned = { analysed: analysedIn(plan), warnings: (plan.warnings ?? []).map(({ message }) => message) };
    if (singleCases(plan).length > 1) folder.tasks = [];
  };
  // One series is done before a helper would have started.
  const isQuick = 'settings' in order && !order.settings.isPanel && !order.settings.rolling;
  await webContainer(uploads, folder)
    .get(Runner)
    .run(spec, { ...OPTIONS, jobs: isQuick ? 1 : undefined, onProgress }, { ...hooks, onPlanned });
  const tasks = folder.tasks && new Blob(folder.tasks.flatMap((line) => [line, '\n']));
  return { ...planned, outputs: folder.outputs, tasks };
}

export async function showSeries({ order, tasks, name, choice }: Requests['series']['input']): Promise<Finished> {
  const { spec, uploads, hooks } = inputsOf(order);
  const folder: Folder = { outputs: new Map(), tasks: (await tasks.text()).trimEnd().split('\n') };
  let analysed: Analysed[] = [];
  const onPlanned: Hooks['onPlanned'] = ({ plan }) => (analysed = analysedIn(plan).filter((one) => one.name === name));
  await webContainer(uploads, folder)
    .get(Runner)
    .showSeries(spec, { name, choice }, OPTIONS, { ...hooks, onPlanned });
  return { outputs: folder.outputs, analysed, warnings: [] };
}
