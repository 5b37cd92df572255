import { detailOf, faultsOf, InputError, messageOf, trimGaps } from '@hurstlab/core';
import { Runner, SERVICES, type Files, type Progress } from '@hurstlab/harness';
import { thinSeries } from '@hurstlab/inference';
import { ROLLING_ESTIMATOR } from '@hurstlab/library';
import { AS_KEYS, READ_OPTIONS, surveyData, type Column, type Question, type Wording } from '@hurstlab/readers';
import { SPEC_NAME, type Fault, type Preview, type Request, type Requests, type Survey } from '../protocol/messages.ts';
import { webContainer } from './container.ts';

/** Enough for a plot the size of a thumb. */
const PREVIEW_POINTS = 200;

const AS_CONTROLS: Wording = (key, value) => {
  if (key === 'from' || key === 'to') return AS_KEYS(key === 'from' ? 'From' : 'To', value);
  return key in READ_OPTIONS.properties && key !== 'column'
    ? `the reading option “${AS_KEYS(key, value)}”`
    : `${AS_KEYS(key, value)}, in a spec,`;
};

function previewOf(column: Column): Preview {
  const series = trimGaps(column);
  const { points } = thinSeries(series);
  // Thinned points come in pairs, the least and greatest of a stretch, so an odd stride keeps some of each.
  const stride = Math.ceil(points.length / PREVIEW_POINTS) | 1;
  return {
    name: series.name,
    count: series.values.length,
    times: series.times && [series.times[0], series.times[series.times.length - 1]],
    points: points.filter((_, k) => k % stride === 0),
    choice: column.choice ?? {},
  };
}

function survey({ file, options }: Requests['survey']['input']): Survey | Question {
  const found = surveyData(webContainer([file]).get<Files>(SERVICES.files), file.name, options, AS_CONTROLS);
  if ('option' in found) return found;
  const faultOf = ({ name, values, fault }: Column): string | undefined =>
    fault ?? (values.every(Number.isNaN) ? `"${name}" has no values.` : undefined);
  const faults = found.columns.flatMap((column) => faultOf(column) ?? []);
  if (faults.length === found.columns.length) throw new InputError(faults[0]);
  return {
    series: found.columns.filter((column) => !faultOf(column)).map(previewOf),
    faults,
    notes: found.notes,
    warnings: found.warnings.map(({ message }) => message),
  };
}

/** The spec that `hurstlab fit` or `hurstlab generate` makes of the same choices. */
function specOf({ file, settings }: Requests['analyse']['input']): object {
  const { data, analysis, generate, followUps, horizon, rolling } = settings;
  return {
    name: file.name,
    data: { file: file.name, ...data },
    ...(generate ? { generate } : { analysis }),
    ...(followUps && { followUps }),
    ...(rolling && { methods: { [ROLLING_ESTIMATOR]: { estimator: ROLLING_ESTIMATOR } }, rolling }),
    ...(horizon !== undefined && { forecast: { horizon } }),
  };
}

/** `script` is the address from which helpers start. */
export async function answer(
  { kind, input }: Request,
  script: string,
  onProgress: (progress: Progress) => void,
): Promise<unknown> {
  if (kind === 'survey') return survey(input);
  const outputs = new Map<string, Uint8Array>();
  const uploads =
    kind === 'run' ? [{ name: SPEC_NAME, bytes: new TextEncoder().encode(input.spec) }, ...input.files] : [input.file];
  // One series is done before a helper would have started.
  const isQuick = kind === 'analyse' && input.settings.data.column !== 'all' && !input.settings.rolling;
  await webContainer(uploads, outputs, script)
    .get(Runner)
    .run(
      kind === 'run' ? SPEC_NAME : specOf(input),
      {
        out: 'page',
        outsideCode: false,
        jobs: isQuick ? 1 : undefined,
        onProgress,
      },
      kind === 'run' ? {} : { wording: AS_CONTROLS },
    );
  return outputs;
}

const NOT_HERE = 'which this page does not allow. Remove that, or run the spec with the hurstlab command.';

/** In words that suit a page. */
export function faultsFor(error: unknown): Fault[] {
  if (!(error instanceof InputError)) return [{ text: `Something went wrong: ${messageOf(error)}` }];
  return faultsOf(error).map((fault) => {
    const { bare = fault.message, line, forbidden } = detailOf(fault);
    return { text: forbidden ? `${forbidden}, ${NOT_HERE}` : bare, line };
  });
}
