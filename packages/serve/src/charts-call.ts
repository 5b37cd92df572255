import {
  REPORT_DATA_VERSION,
  type JointFitResult,
  type JointVerdictResult,
  type Timings,
  type VerdictResult,
} from '@hurstlab/harness';
import { chartDataWith, type NotedFit } from '@hurstlab/library';
import { picturesOf, type Drawing } from '@hurstlab/report';
import type { Arguments, Caller, Reply } from './messages.ts';
import { open } from './series-calls.ts';
import { asResult, asRow, levelOf } from './views.ts';

// A client asks for a result's charts only when it shows them, since drawing takes longer than most fits.

/** A `fit` or a `verdict`, with the series that it is of, as if a run had made it. */
async function drawingOfSeries({ fit, method, verdict, ...given }: Arguments, caller: Caller): Promise<Drawing> {
  const stored = fit as NotedFit | undefined;
  const origin = stored?.model ? { fit } : { transform: stored?.transform ?? given.transform };
  const { catalogue, values, options, label } = await open('charts', { ...given, ...origin }, caller);
  const series = await chartDataWith(catalogue, values, options, label);
  const result = asResult(levelOf(given), {
    series: [{ name: series.name, n: values.length, missing: 0 }],
    fits: stored && [asRow(stored, series.name, String(method))],
    verdicts: verdict ? [verdict as VerdictResult] : undefined,
  });
  return { result, data: { formatVersion: REPORT_DATA_VERSION, series: [series], citations: [] } };
}

/** These hold all that their charts show, as a run's result does. Only a study's charts read the timings. */
function drawingOfJoint({ jointFit, jointVerdict, ...given }: Arguments): Drawing {
  const sections = jointFit
    ? { jointFits: [jointFit as JointFitResult] }
    : { jointVerdicts: [jointVerdict as JointVerdictResult] };
  return {
    result: asResult(levelOf(given), sections),
    data: { formatVersion: REPORT_DATA_VERSION, series: [], citations: [] },
    timings: {} as Timings,
  };
}

/** Of a run, `drawing` is what its reply held. */
export async function chartsCall({ which, drawing, result, ...ofSeries }: Arguments, caller: Caller): Promise<Reply> {
  const all =
    typeof drawing === 'string'
      ? { ...JSON.parse(drawing), result }
      : (ofSeries.jointFit ?? ofSeries.jointVerdict)
        ? drawingOfJoint(ofSeries)
        : await drawingOfSeries(ofSeries, caller);
  const format = caller.language === 'r' ? 'shapes' : 'svg';
  return { result: await picturesOf(all, format, which as number[] | undefined), warnings: [] };
}
