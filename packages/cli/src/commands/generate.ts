import { detailOf, InputError, mapFaults } from '@hurstlab/core';
import { Runner } from '@hurstlab/harness';
import { container, reportPath, withScratch } from '@hurstlab/node';
import { generatedCsv } from '@hurstlab/report';
import { AS_FIX_FLAGS, byFlag, flagValues, specOn } from '../flag-spec.ts';
import { onInterrupt } from '../interrupt.ts';
import { AS_FLAGS } from '../read-flags.ts';
import { printRun, printWarnings, withProgress } from '../show-run.ts';
import { remark } from '../terminal.ts';
import { spareInputs, writeOutput } from '../write-output.ts';

interface GenerateFlags extends Record<string, unknown> {
  readonly count: number;
  readonly length?: number;
  readonly after?: boolean;
  readonly demand?: number;
  readonly transform?: string;
  readonly model?: string;
  readonly estimator?: string;
  readonly plugin?: readonly string[];
  readonly seed?: number;
  readonly out?: string;
  readonly report?: string;
}

/** The analysis that chooses a model has no flag here. */
function unplaced(error: unknown): unknown {
  if (!(error instanceof InputError)) return error;
  return mapFaults(error, (fault) =>
    fault.path[0] === 'analysis' ? new InputError(detailOf(fault).bare ?? fault.message) : fault,
  );
}

/** Writes the series, and tells how the record stands among them: on standard error, if they take standard output. */
export async function generateCommand(file: string, flags: GenerateFlags): Promise<void> {
  const { count, length, after, demand, plugin, out, report } = flags;
  spareInputs(out, [file, ...(plugin ?? [])], 'an input');
  const [model, estimator] = flagValues(flags, ['model', 'estimator']);
  const spec = {
    ...specOn(file, flags),
    ...((model ?? estimator) !== undefined && { methods: { main: { model, estimator } } }),
    generate: { count, length, after, demand },
  };
  const run = await withProgress(report, (onProgress, watch) =>
    container
      .get(Runner)
      .run(
        spec,
        { out: report, onProgress },
        { keepThreadFree: true, wording: AS_FLAGS, watch, onPlanned: printWarnings },
      ),
  ).catch((error: unknown) => Promise.reject(byFlag(unplaced(error), { model, estimator })));
  printRun(run, { wording: AS_FIX_FLAGS, isTaken: out === undefined });
  if (run.generated.length === 0) return;
  onInterrupt(out === undefined ? 'Not all the series were written.' : `Nothing was written to ${out}.`);
  await withScratch((scratch) => writeOutput(out, generatedCsv(run, scratch, false)));
  if (out !== undefined) remark(`\nThe series are in ${out}.`);
  if (report !== undefined) remark(`The report is ${reportPath(report)}.`);
}
