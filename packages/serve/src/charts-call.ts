import { FORMAT_VERSION, REPORT_DATA_VERSION, type Result, type VerdictResult } from '@hurstlab/harness';
import { chartDataWith, RELEASE, type NotedFit } from '@hurstlab/library';
import { picturesOf, type Drawing } from '@hurstlab/report';
import type { Arguments, Caller, Reply } from './messages.ts';
import { open } from './series-calls.ts';
import { asRow, levelOf } from './views.ts';

// A client asks for a result's charts only when it shows them, since drawing takes longer than most fits.

/** A `fit` or a `verdict`, with the series that it is of, as if a run had made it. */
async function drawingOfSeries({ fit, method, verdict, ...given }: Arguments, caller: Caller): Promise<Drawing> {
  const stored = fit as NotedFit | undefined;
  const origin = stored?.model ? { fit } : { transform: stored?.transform ?? given.transform };
  const { catalogue, values, options, label } = await open('charts', { ...given, ...origin }, caller);
  const series = await chartDataWith(catalogue, values, options, label);
  const result: Result = {
    formatVersion: FORMAT_VERSION,
    level: levelOf(given),
    provenance: { hurstlab: RELEASE.version, plugins: [], seed: 0 },
    series: [{ name: series.name, n: values.length, missing: 0 }],
    fits: stored && [asRow(stored, series.name, String(method))],
    verdicts: verdict ? [verdict as VerdictResult] : undefined,
  };
  return { result, data: { formatVersion: REPORT_DATA_VERSION, series: [series], citations: [] } };
}

/** Of a run, `drawing` is what its reply held. */
export async function chartsCall({ which, drawing, result, ...ofSeries }: Arguments, caller: Caller): Promise<Reply> {
  const all =
    typeof drawing === 'string' ? { ...JSON.parse(drawing), result } : await drawingOfSeries(ofSeries, caller);
  const format = caller.language === 'r' ? 'shapes' : 'svg';
  return { result: await picturesOf(all, format, which as number[] | undefined), warnings: [] };
}
