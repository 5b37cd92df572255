import { LOGGED_FIELDS, type Replications, type RollingRow, type Run, type Scenario } from '@hurstlab/harness';
import { csvCell, csvLine } from './csv.ts';
import { warningCodes } from './labels.ts';
import { distinct } from './lists.ts';

// Tables that may run to millions of rows, and so are made as they are written.

const ROWS_AT_ONCE = 4096;

function* inPieces(lines: Iterable<string>): Generator<string> {
  let [piece, count] = ['', 0];
  for (const line of lines) {
    piece += line;
    if (++count % ROWS_AT_ONCE > 0) continue;
    yield piece;
    piece = '';
  }
  yield piece;
}

export function scenarioKeys(rows: readonly { readonly scenario: Scenario }[]): string[] {
  return distinct(rows.flatMap(({ scenario }) => Object.keys(scenario)));
}

/** Cells that many lines share, each followed by a comma. */
export const lead = (cells: readonly unknown[]): string => cells.map((cell) => `${csvCell(cell)},`).join('');

function* residualLines({ result: { fits = [] }, residuals }: Run): Generator<string> {
  const keys = scenarioKeys(residuals.map(({ fit }) => fits[fit]));
  const isDated = residuals.some(({ times }) => times);
  yield csvLine([...keys, 'series', 'method', 'row', ...(isDated ? ['time'] : []), 'residual']);
  for (const { fit, values, times, firstRow = 1 } of residuals) {
    const { scenario, series, method } = fits[fit];
    const start = lead([...keys.map((key) => scenario[key]), series, method]);
    for (let t = 0; t < values.length; t++)
      yield `${start}${firstRow + t},${isDated ? `${csvCell(times?.[t])},` : ''}${csvCell(values[t])}\n`;
  }
}

function* rollingLines(rows: readonly RollingRow[]): Generator<string> {
  const keys = scenarioKeys(rows);
  const times = rows.some(({ time }) => time !== undefined) ? (['time'] as const) : [];
  const place = ['series', 'method', 'fromRow', 'toRow', ...times, 'status'] as const;
  yield csvLine([...keys, ...place, 'parameter', ...LOGGED_FIELDS, 'warnings', 'error']);
  for (const row of rows) {
    const start = lead([...keys.map((key) => row.scenario[key]), ...place.map((key) => row[key])]);
    const codes = warningCodes(row);
    for (const name of row.status === 'ok' ? Object.keys(row.parameters) : [''])
      yield start + csvLine([name, ...LOGGED_FIELDS.map((field) => row.parameters[name]?.[field]), codes, row.error]);
  }
}

function* replicationLines(all: readonly Replications[]): Generator<string> {
  const keys = scenarioKeys(all);
  yield csvLine([...keys, 'replication', 'method', 'parameter', 'truth', ...LOGGED_FIELDS]);
  for (const { scenario, method, parameter, truth = NaN, blocks } of all) {
    const [start, middle] = [lead(keys.map((key) => scenario[key])), lead([method, parameter, truth])];
    let replication = 0;
    for (const block of blocks()) {
      for (let at = 0; at < block.length; at += LOGGED_FIELDS.length) {
        let line = `${start}${++replication},${middle}${csvCell(block[at])}`;
        for (let k = 1; k < LOGGED_FIELDS.length; k++) line += `,${csvCell(block[at + k])}`;
        yield `${line}\n`;
      }
    }
  }
}

/** An origin is the last row that a forecast could see. */
function* backtestLines(all: Run['backtestForecasts']): Generator<string> {
  const keys = scenarioKeys(all);
  const isDated = all.some(({ series }) => series.times);
  const place = (name: string): string[] => (isDated ? [name, `${name}Time`] : [name]);
  yield csvLine([
    ...keys,
    'series',
    'method',
    ...place('origin'),
    'horizon',
    ...place('target'),
    'actual',
    'forecast',
    'lower',
    'upper',
  ]);
  for (const { series, method, scenario, horizon, first, track } of all) {
    const start = lead([...keys.map((key) => scenario[key]), series.name, method]);
    const at = (index: number): unknown[] => [
      (series.firstRow ?? 1) + index,
      ...(isDated ? [series.times?.[index]] : []),
    ];
    for (let k = 0, origin = first - 1; k < track.actual.length; k++, origin++) {
      const numbers = [track.actual, track.forecast, track.lower, track.upper].map((column) => column?.[k]);
      yield start + csvLine([...at(origin), horizon, ...at(origin + horizon), ...numbers]);
    }
  }
}

/** By name, those that the run has rows for. */
export function longTables(run: Run): Map<string, Iterable<string>> {
  const files = new Map<string, Iterable<string>>();
  if (run.residuals.length > 0) files.set('residuals.csv', inPieces(residualLines(run)));
  if (run.result.rolling) files.set('rolling.csv', inPieces(rollingLines(run.result.rolling)));
  if (run.replications.length > 0) files.set('replications.csv', inPieces(replicationLines(run.replications)));
  if (run.backtestForecasts.length > 0)
    files.set('backtest-forecasts.csv', inPieces(backtestLines(run.backtestForecasts)));
  return files;
}
