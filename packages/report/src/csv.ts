import { formatValue, type Block, type Draws } from '@hurstlab/core';
import type { FitDraws, Result } from '@hurstlab/harness';
import { gathered, ownersIn, pointsOf, tablesOnly, type Owner } from './blocks.ts';
import { findingKinds, warningCodes } from './labels.ts';
import { printable } from './format.ts';
import { distinct } from './lists.ts';

type Row = Readonly<Record<string, unknown>>;

const LONGEST_STEM = 60;
/** On Windows these are devices, whatever follows the dot. */
const DEVICE_NAME = /^(con|prn|aux|nul|(com|lpt)\d)$/i;

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function csvCell(value: unknown): string {
  if (value === undefined) return '';
  if (typeof value === 'number') return Number.isNaN(value) ? 'NA' : String(value);
  const text = printable(formatValue(value).replace(/^(?!-[\d.]+$)[=+\-@\t\r]/, "'$&"));
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvLine(cells: readonly unknown[]): string {
  return `${cells.map(csvCell).join(',')}\n`;
}

/** One column for each key of any row, with a scenario or an order spread over columns of its own. */
function tidyCsv(rows: readonly Row[]): string {
  const flat: Row[] = rows.map(({ scenario, order, ...rest }) => ({
    ...(scenario as Row),
    ...rest,
    ...(order as Row),
  }));
  const header = distinct(flat.flatMap((row) => Object.keys(row).filter((key) => row[key] !== undefined)));
  return csvLine(header) + flat.map((row) => csvLine(header.map((key) => row[key]))).join('');
}

function prefixed(prefix: string, fields: object = {}): Row {
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [`${prefix}.${key}`, value]));
}

/** In the layout that R's `posterior` reads. */
function drawsCsv({ chains, columns }: Draws): string {
  const values = Object.values(columns);
  const length = values[0].length / chains;
  const lines = Array.from(values[0], (_, i) =>
    csvLine([Math.floor(i / length) + 1, (i % length) + 1, i + 1, ...values.map((column) => column[i])]),
  );
  return csvLine(['.chain', '.iteration', '.draw', ...Object.keys(columns)]) + lines.join('');
}

/** A file for `name` in a folder, and none of those that are `taken`, which it joins. */
function freePath(folder: string, name: string, taken: Set<string>): string {
  const stem = name
    .replace(/[^\p{L}\p{N}_-]+/gu, '_')
    .slice(0, LONGEST_STEM)
    .replace(DEVICE_NAME, '$&_');
  let path = `${folder}/${stem}.csv`;
  // Some file systems do not tell upper case from lower.
  for (let copy = 2; taken.has(path.toLowerCase()); copy++) path = `${folder}/${stem}-${copy}.csv`;
  taken.add(path.toLowerCase());
  return path;
}

/** In folders, where no name that a plugin chooses can be that of one of our own tables. */
function blockFiles(result: Result): [path: string, text: string][] {
  const ofPanel = result.blocks ? [{ label: '', blocks: result.blocks }] : [];
  const [owners, taken] = [[...ofPanel, ...ownersIn(result)], new Set<string>()];
  const leadOf = ({ scenario, series, method, test }: Owner): Row => ({ ...scenario, series, method, test });
  const folders = { tables: tablesOnly, charts: (block: Block) => (block.kind === 'chart' ? [pointsOf(block)] : []) };
  return Object.entries(folders).flatMap(([folder, tablesIn]) =>
    gathered(owners, tablesIn, leadOf).map(({ name, columns, rows }): [string, string] => [
      freePath(folder, name, taken),
      [columns, ...rows].map((row) => csvLine(Array.from(row, (cell) => cell ?? undefined))).join(''),
    ]),
  );
}

/** The file for the draws of each fit that has them, by the fit's index. */
function drawsPaths({ fits = [], series: all }: Result, draws: readonly FitDraws[]): Map<number, string> {
  const paths = new Map<number, string>();
  const taken = new Set<string>();
  for (const { fit } of draws) {
    const { series, method } = fits[fit];
    paths.set(fit, freePath('draws', all?.length === 1 ? method : `${series}-${method}`, taken));
  }
  return paths;
}

/** The rows of each table, by the name of its file. */
function tablesOf(result: Result, drawsPathOf: ReadonlyMap<number, string>): Record<string, readonly Row[]> {
  const { fits = [], tests = [], study = [], rejections = [], selections = [], problems = [] } = result;
  return {
    fits: fits.map(
      ({ scenario, series, method, status, error, logLikelihood, criteria, likelihoodOf, order, warnings }, i) => ({
        scenario,
        series,
        method,
        status,
        logLikelihood,
        ...criteria,
        order,
        warnings: warningCodes({ warnings }) || undefined,
        error,
        draws: drawsPathOf.get(i),
        likelihoodOf,
      }),
    ),
    estimates: fits.flatMap(({ scenario, series, method, parameters }) =>
      Object.entries(parameters).map(([parameter, estimate]) => ({ scenario, series, method, parameter, ...estimate })),
    ),
    tests: tests.map((test) => ({ ...test, warnings: warningCodes(test) || undefined, blocks: undefined })),
    diagnostics: fits.flatMap(({ scenario, series, method, diagnostics = [] }) =>
      diagnostics.map((diagnostic) => ({ scenario, series, method, ...diagnostic })),
    ),
    plots: fits.flatMap(({ scenario, series, method, plots = [] }) =>
      plots.flatMap(({ title, lines }) =>
        lines.flatMap((line) =>
          line.x.map((x, i) => ({ scenario, series, method, plot: title, line: line.name, x, y: line.y[i] })),
        ),
      ),
    ),
    clusters: (result.clusters ?? []).flatMap(({ scenario, method, parameter, groups }) =>
      groups.flatMap(({ cluster, centre, members }) =>
        members.map(({ series, estimate }) => ({ scenario, series, method, parameter, estimate, cluster, centre })),
      ),
    ),
    orders: fits.flatMap(({ scenario, series, method, orders = [] }) =>
      orders.map((order) => ({ scenario, series, method, order })),
    ),
    forecasts: fits.flatMap(({ scenario, series, method, forecast = [] }) =>
      forecast.map(({ original, median, ...step }) => ({
        scenario,
        series,
        method,
        ...step,
        ...prefixed('original', original),
        median,
      })),
    ),
    backtest: (result.backtest ?? []).map(({ dm, warnings, cw, mcs, mcsShare, qlike, scale, ...row }) => ({
      ...row,
      ...prefixed('dm', dm),
      warnings: warnings?.join(' ') || undefined,
      qlike,
      ...prefixed('cw', cw),
      ...prefixed('mcs', mcs),
      mcsShare,
      scale,
    })),
    verdicts: (result.verdicts ?? []).map(
      ({ probabilities, d, findings, conclusion, subject, reach, trend, change, ...row }) => ({
        ...row,
        ...prefixed('probability', probabilities),
        ...prefixed('d', d),
        findings: findingKinds({ findings }) || undefined,
        conclusion: conclusion.join(' '),
        warnings: row.warnings && warningCodes({ warnings: row.warnings }),
        next: undefined,
        blocks: undefined,
        subject,
        ...prefixed('reach', reach),
        ...prefixed('trend.perRow', trend?.perRow),
        ...prefixed('trend.perYear', trend?.perYear),
        'trend.probabilityRising': trend?.probabilityRising,
        'change.probability': change?.probability,
      }),
    ),
    changes: (result.verdicts ?? []).flatMap(({ series, change }) =>
      (change?.points ?? []).map(({ before, after, ...point }) => ({
        series,
        ...point,
        ...prefixed('before', before),
        ...prefixed('after', after),
      })),
    ),
    findings: (result.verdicts ?? []).flatMap(({ series, findings = [] }) =>
      findings.map((finding) => ({ series, ...finding })),
    ),
    paired: result.paired ?? [],
    leaders: result.leaders ?? [],
    'verdict-rates': result.verdictRates ?? [],
    wins: result.wins ?? [],
    'forecast-scores': result.forecastScores ?? [],
    'bayes-factors': result.bayesFactors ?? [],
    study,
    rejections,
    selections,
    problems: problems.map((problem) => ({ ...problem, fixes: undefined })),
  };
}

/** The CSV files of a run directory, by name. */
export function csvFiles(result: Result, draws: readonly FitDraws[]): Map<string, string> {
  const paths = drawsPaths(result, draws);
  const files = new Map(draws.map((set) => [paths.get(set.fit)!, drawsCsv(set)]));
  for (const [name, rows] of Object.entries(tablesOf(result, paths)))
    if (rows.length > 0) files.set(`${name}.csv`, tidyCsv(rows));
  return new Map([...files, ...blockFiles(result)]);
}
