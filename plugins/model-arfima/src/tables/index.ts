import { fractionalVariance, type Gram } from '@hurstlab/numerics';
import type { Process } from '../autocovariance.ts';
import { GramFromRows } from './gram-from-rows.ts';
import { Panel } from './panel.ts';
import { Layout, RowMaker, type Rows } from './rows.ts';

/** Below this length the direct likelihood costs no more than one from tables. */
const SHORTEST = 96;
/** Each column is paired with every other, so many regressors are better whitened. */
const MOST_COLUMNS = 16;
/** Rows this long reach roots of 0.985. Beyond a quarter of the series they save nothing. */
const MOST_LAGS = 2048;
/** The grid of panels that covers every d. */
const WIDTH = 0.125;
/** Closer to ½ than this, the weight of a constant is too small to interpolate. */
const CLEARANCE = 1e-5;
/** So many narrow panels in one cell of the grid have cost as much as the whole cell. */
const MOST_NARROW = 2;

/** A narrow panel's rows are this many times as long as its first use needs. */
const SPARE_LAGS = 4;

/** Enough nodes for a panel. At worst a row grows as n^(2d); a likelihood that matters is analytic within ½ of d. */
function nodeCount(halfWidth: number, n: number, worstError: number): number {
  for (let count = 2, worst = 2; ; count += 2) {
    worst *= (halfWidth * Math.log(n)) ** 2 / (count * (count - 1));
    if (worst <= worstError && 2 * n * halfWidth ** count <= 1e-7) return count;
  }
}

/** The panels of one series, which all its orders share. Each is built when it is first wanted. */
class Tables {
  readonly lags: number;
  readonly layout: Layout;
  readonly evaluator: GramFromRows;
  private maker: RowMaker | undefined;
  private readonly grid: Map<number, Panel> = new Map();
  private readonly narrow: Panel[] = [];
  /** Values of d that were asked for where there was no panel. */
  private readonly visited: number[] = [];
  private readonly rows: Rows;
  private readonly filled: { panel?: Panel; d: number; ends: number; edges: number } = { d: NaN, ends: 0, edges: 0 };

  constructor(private readonly columns: readonly Float64Array[]) {
    this.lags = Math.min(MOST_LAGS, columns[0].length >> 2);
    this.layout = new Layout(columns.length);
    this.evaluator = new GramFromRows(this.layout, this.lags);
    this.rows = this.layout.allocate(this.lags);
  }

  gridPanel(d: number): Panel {
    const cell = Math.floor(d / WIDTH);
    if (!this.grid.has(cell))
      this.grid.set(cell, this.build(cell * WIDTH, (cell + 1) * WIDTH, 2e-7 / this.columns[0].length, this.lags));
    return this.grid.get(cell) as Panel;
  }

  /**
   * For a search, which stays within a standard error or so of where it starts: a narrow panel, once it returns to a
   * place. A single look is cheaper without.
   */
  searchPanel(d: number, lags: number): Panel | undefined {
    const cell = Math.floor(d / WIDTH);
    const known =
      this.narrow.find((panel) => panel.lower <= d && d <= panel.upper && lags <= panel.lags) ?? this.grid.get(cell);
    if (known) return known;
    const n = this.columns[0].length;
    const reach = Math.min(WIDTH / 2, Math.max(1.2 / Math.sqrt(n), 60 / n));
    if (!this.visited.some((other) => Math.abs(other - d) < reach)) {
      this.visited.push(d);
      return undefined;
    }
    const inCell = this.narrow.filter(({ lower, upper }) => Math.floor((lower + upper) / 2 / WIDTH) === cell);
    if (inCell.length >= MOST_NARROW) return this.gridPanel(d);
    const upper = Math.min(0.5, d + reach);
    const worstError = Math.min(1e-8, 2e-10 * (n / 1000) ** 2);
    const panel = this.build(upper - 2 * reach, upper, worstError, Math.min(this.lags, SPARE_LAGS * lags));
    this.narrow.push(panel);
    return panel;
  }

  /** The first entries of each row. A search often moves φ or θ alone, and they are then still there. */
  rowsAt(panel: Panel, d: number, endLags: number, edgeLags: number): Rows {
    const { filled, rows, layout } = this;
    if (filled.panel !== panel || filled.d !== d)
      [filled.panel, filled.d, filled.ends, filled.edges] = [panel, d, 0, 0];
    panel.interpolate(rows, 'ends', d, filled.ends, endLags * layout.endWidth);
    panel.interpolate(rows, 'edges', d, filled.edges, edgeLags * layout.edgeWidth);
    filled.ends = Math.max(filled.ends, endLags * layout.endWidth);
    filled.edges = Math.max(filled.edges, edgeLags * layout.edgeWidth);
    return rows;
  }

  private build(lower: number, upper: number, worstError: number, lags: number): Panel {
    this.maker ??= new RowMaker(this.columns, this.lags);
    const count = nodeCount((upper - lower) / 2, this.columns[0].length, Math.max(1e-12, worstError));
    return new Panel(this.maker, lower, upper, count, lags);
  }
}

/** The Gram matrix of the columns under ARFIMA, at a cost that does not depend on their length. */
export function tabulatedGram(
  columns: readonly Float64Array[],
  isSteady: boolean,
  shared: (key: string, make: () => Tables) => Tables = (_, make) => make(),
): (process: Process) => Gram | undefined {
  if (columns[0].length < SHORTEST || columns.length > MOST_COLUMNS) return () => undefined;
  const tables = shared('hurstlab:arfima tables', () => new Tables(columns));
  return ({ d, phi, theta }) => {
    if (!(d >= -1.5 && d < 0.5 - CLEARANCE)) return undefined;
    const lags = tables.evaluator.prepare(phi, theta);
    if (lags > tables.lags) return undefined;
    const panel = isSteady ? tables.gridPanel(d) : tables.searchPanel(d, lags);
    if (!panel) return undefined;
    const rows = tables.rowsAt(panel, d, lags, tables.evaluator.edgeLags);
    return tables.evaluator.gram(rows, Math.log(fractionalVariance(d)));
  };
}
