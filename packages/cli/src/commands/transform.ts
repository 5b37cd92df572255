import { InputError, type Series } from '@hurstlab/core';
import { Planner, type DataCase } from '@hurstlab/harness';
import { container } from '@hurstlab/node';
import { notesOf, warningLines } from '@hurstlab/report';
import { EXIT } from '../exit-codes.ts';
import { byFlag, dataOf } from '../flag-spec.ts';
import { AS_FLAGS } from '../read-flags.ts';
import { remark } from '../terminal.ts';
import { csvPieces, spareInputs, writeOutput } from '../write-output.ts';

interface TransformFlags extends Record<string, unknown> {
  readonly transform: string;
  readonly out?: string;
}

/** The series side by side, with NaN where one has no value at a time or row of another. */
function aligned(panel: readonly Series[]): { times?: readonly string[]; columns: Float64Array[] } {
  const [{ times, values }] = panel;
  if (panel.length === 1) return { times, columns: [values] };
  const keysOf = (series: Series): readonly string[] =>
    series.times ?? Array.from(series.values, (_, t) => String((series.firstRow ?? 1) + t));
  const keys = panel.map(keysOf);
  if (keys.every((own) => own.length === values.length && own.every((key, t) => key === keys[0][t])))
    return { times, columns: panel.map((series) => series.values) };
  if (keys.some((own) => new Set(own).size < own.length))
    throw new InputError(
      'the series have different times, and some repeat, so they cannot share one table. Transform one --column at a time.',
    );
  // Rows and years sort as numbers, and dates as text.
  const all = [...new Set(keys.flat())].sort((a, b) => Number(a) - Number(b) || (a < b ? -1 : 1));
  const rows = new Map(all.map((key, row) => [key, row]));
  const columns = panel.map((series, c) => {
    const column = new Float64Array(all.length).fill(NaN);
    keys[c].forEach((key, t) => (column[rows.get(key) as number] = series.values[t]));
    return column;
  });
  return { times: times && all, columns };
}

function csvOf(panel: readonly Series[]): Iterable<string> {
  const { times, columns } = aligned(panel);
  const header = [...(times ? ['time'] : []), ...panel.map(({ name }) => name)];
  return csvPieces(header, columns[0].length, (t) => [
    ...(times ? [times[t]] : []),
    ...columns.map((column) => column[t]),
  ]);
}

/** Writes the series that a fit with the same flags would analyse. */
export async function transformCommand(file: string, flags: TransformFlags): Promise<void> {
  const { out } = flags;
  spareInputs(out, [file], 'the input');
  const { plan } = await container
    .get(Planner)
    .plan({ data: dataOf(file, flags) }, {}, { wording: AS_FLAGS })
    .catch((error: unknown) => Promise.reject(byFlag(error)));
  const cases = plan.cases as DataCase[];
  const sound = cases.filter(({ error }) => error === undefined);
  const all = cases.map(({ series }) => series);
  const remarks = [
    ...notesOf({ notes: plan.notes, series: all }).map((note) => `note: ${note}`),
    ...new Set(
      warningLines(
        [plan, ...sound].flatMap(({ warnings = [] }) => warnings),
        all,
      ),
    ),
    ...cases.flatMap(({ series, error }) =>
      error === undefined ? [] : `error: "${series.name}" is left out: ${error}`,
    ),
  ];
  for (const line of remarks) remark(line);
  if (sound.length < cases.length) process.exitCode = EXIT.noResult;
  if (sound.length > 0) await writeOutput(out, csvOf(sound.map(({ series }) => series)));
}
