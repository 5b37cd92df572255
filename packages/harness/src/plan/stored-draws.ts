import { InputError } from '@hurstlab/core';
import { spacedIndices } from '@hurstlab/numerics';
import { csvRows, readText } from '@hurstlab/readers';
import type { Files } from '../services/files.ts';

/** As the estimator of a reused fit takes them. */
export interface StoredDraws {
  readonly chains: number;
  readonly columns: Record<string, number[]>;
}

const LARGEST_TABLE = 500e6;
/** They are written into a spec, whose size is limited. This is a multiple of what a forecast takes, so it takes the same ones. */
const MOST_DRAWS = 1000;
const DRAWS_PATH = /^draws\/[^/\\]+\.csv$/;

/** The columns of a table that a run wrote, by name. */
function readTable(files: Files, file: string): Map<string, string[]> {
  if (files.stampOf(file) === undefined)
    throw new InputError(
      `the draws are found through ${file}, which does not exist. Keep the run's whole directory, or run it again.`,
    );
  const [header = [], ...body] = csvRows(readText(files, file, LARGEST_TABLE).trimEnd());
  return new Map(header.map((name, column) => [name, body.map((row) => row[column] ?? '')]));
}

/** Evenly spaced draws of these parameters, from the file that fits.csv names for the fit at `index`. Undefined where it names none. */
export function readDraws(
  files: Files,
  folder: string,
  index: number,
  names: readonly string[],
): StoredDraws | undefined {
  const path = readTable(files, files.resolve('fits.csv', folder)).get('draws')?.[index] ?? '';
  if (!DRAWS_PATH.test(path)) return undefined;
  const file = files.resolve(path, folder);
  const table = readTable(files, file);
  const damaged = (fault: string): InputError => new InputError(`${file} ${fault}. Run that fit again.`);
  const columns = names.map((name): [string, number[]] => {
    const column = table.get(name)?.map((cell) => (cell === '' ? NaN : Number(cell)));
    if (!column?.length) throw damaged(`has no draws of ${name}`);
    const bad = column.findIndex((value) => !Number.isFinite(value));
    if (bad >= 0) throw damaged(`has no number for ${name} in draw ${bad + 1}`);
    return [name, spacedIndices(column.length, MOST_DRAWS).map((draw) => column[draw])];
  });
  const labels = table.get('.chain') ?? [];
  const chains = new Set(labels).size;
  if (labels.length % chains !== 0) throw damaged('does not hold chains of equal length');
  const staysInChains = Math.min(labels.length, MOST_DRAWS) % chains === 0;
  return { chains: staysInChains ? chains : 1, columns: Object.fromEntries(columns) };
}
