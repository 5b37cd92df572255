// The priors of d and of the short-run terms, cut into cells that are halved wherever the posterior lies.
import { normalCdf } from '@hurstlab/numerics';

/** A point that stands for a box of parameters, whose prior probability is `mass`. A box of no width is one value. */
export interface Cell {
  readonly centre: readonly number[];
  readonly width: number;
  readonly mass: number;
}

export type Family = 'none' | 'ar' | 'ma' | 'arma' | 'ar2';

export interface ShortRunCell extends Cell {
  readonly family: Family;
}

/** (1 − φ₁B − φ₂B²) x = (1 + θB) ε. */
export interface ShortRun {
  readonly phi: readonly number[];
  readonly theta: number;
}

export interface Grid {
  /** In rising order. */
  readonly memories: readonly Cell[];
  readonly shortRuns: readonly ShortRunCell[];
}

/** How many draws from the posterior use each cell. */
export type Visits = Readonly<Record<keyof Grid, Int32Array>>;

export const [LEAST_D, MOST_D] = [-0.6, 1.6];
/** Of the first cells with one parameter. Those with two are twice as wide. */
export const COARSEST = 0.1;
/** A free d is uniform with this probability, and otherwise normal. */
const [UNIFORM_SHARE, USUAL_D, USUAL_SD] = [0.5, 0.25, 0.25];
/** A d that never changes is often exactly 0 or 1. */
const WHOLE_NUMBERS: readonly Cell[] = [
  { centre: [0], width: 0, mass: 0.25 },
  { centre: [1], width: 0, mass: 0.1 },
];
/** An AR term and d are easily mistaken for each other, so a change of d beside one is held to more evidence. */
const FAMILY_MASSES: Readonly<Record<Family, { constant: number; changing: number }>> = {
  none: { constant: 0.38, changing: 0.6 },
  ar: { constant: 0.38, changing: 0.2 },
  ma: { constant: 0.1, changing: 0.08 },
  arma: { constant: 0.07, changing: 0.06 },
  ar2: { constant: 0.07, changing: 0.06 },
};
/** A lone AR term is positive with this probability. */
const POSITIVE_AR = 0.8;
/** Short-run terms keep this over n from ±1, or the second if that is less. A nearer root is a change of d by another name. */
const [CLEARANCE, WIDEST_CLEARANCE] = [50, 0.05];
/** No more cells are halved at one time. */
const MOST_HALVED = 40;
/** A cell that the posterior has passed over is dropped once it is this many times too wide. */
const STALE = 6;
/** So is a d this far beyond all that were visited. */
const MARGIN = 0.25;

const centresOf = (from: number, to: number, width: number): number[] =>
  Array.from({ length: Math.round((to - from) / width) }, (_, k) => from + (k + 0.5) * width);

/** Cells of one width, for a free d in that range. */
export function memoryCells(from: number, to: number, width: number): Cell[] {
  const normalBelow = (d: number): number => normalCdf((d - USUAL_D) / USUAL_SD);
  return centresOf(from, to, width).map((d) => ({
    centre: [d],
    width,
    mass:
      (UNIFORM_SHARE * width) / (MOST_D - LEAST_D) +
      (1 - UNIFORM_SHARE) * (normalBelow(d + width / 2) - normalBelow(d - width / 2)),
  }));
}

/** Partial autocorrelations and the MA coefficient are uniform on each side of 0. */
function shortRunCells(side: 'constant' | 'changing', n: number): ShortRunCell[] {
  const bound = 1 - Math.min(WIDEST_CLEARANCE, CLEARANCE / n);
  const leaning = (family: Family, first: number): number =>
    family === 'ar' ? 2 * (first > 0 ? POSITIVE_AR : 1 - POSITIVE_AR) : 1;
  const singles = centresOf(-1, 1, COARSEST).map((value) => [value]);
  const pairs = centresOf(-1, 1, 2 * COARSEST).flatMap((first, _, all) => all.map((second) => [first, second]));
  const cellsOf = (family: Family, centres: number[][]): ShortRunCell[] =>
    centres.map((centre) => ({
      family,
      centre: centre.map((value) => bound * value),
      width: bound * centre.length * COARSEST,
      mass: (FAMILY_MASSES[family][side] * leaning(family, centre[0])) / centres.length,
    }));
  return [
    ...cellsOf('none', [[]]),
    ...cellsOf('ar', singles),
    ...cellsOf('ma', singles),
    ...cellsOf('arma', pairs),
    ...cellsOf('ar2', pairs),
  ];
}

export function shortRunOf({ family, centre: [first = 0, second = 0] }: ShortRunCell): ShortRun {
  if (family === 'ma') return { phi: [0, 0], theta: first };
  if (family === 'ar2') return { phi: [first * (1 - second), second], theta: 0 };
  return { phi: [first, 0], theta: second };
}

const byCentre = (a: Cell, b: Cell): number => a.centre[0] - b.centre[0];

function coarsestMemories(isConstant: boolean): Cell[] {
  const free = memoryCells(LEAST_D, MOST_D, COARSEST);
  const share = WHOLE_NUMBERS.reduce((left, { mass }) => left - mass, 1);
  return isConstant
    ? [...free.map((cell) => ({ ...cell, mass: share * cell.mass })), ...WHOLE_NUMBERS].sort(byCentre)
    : free;
}

export function coarsestGrid(isConstant: boolean, n: number): Grid {
  return { memories: coarsestMemories(isConstant), shortRuns: shortRunCells(isConstant ? 'constant' : 'changing', n) };
}

function halved<C extends Cell>(cell: C): C[] {
  const centres = cell.centre.reduce<number[][]>(
    (starts, value) => starts.flatMap((start) => [-1, 1].map((side) => [...start, value + (side * cell.width) / 4])),
    [[]],
  );
  return centres.map((centre) => ({ ...cell, centre, width: cell.width / 2, mass: cell.mass / centres.length }));
}

/** Halves the most visited cells that are wider than `width`. */
function refined<C extends Cell>(cells: readonly C[], visits: ArrayLike<number>, width: number): C[] {
  const chosen = new Set(
    cells
      .flatMap((cell, k) => (visits[k] > 0 && cell.width > width ? [k] : []))
      .sort((a, b) => visits[b] - visits[a])
      .slice(0, MOST_HALVED),
  );
  return cells.flatMap((cell, k) => {
    if (chosen.has(k)) return halved(cell);
    return visits[k] === 0 && cell.width > STALE * width * cell.centre.length ? [] : [cell];
  });
}

export function refinedGrid({ memories, shortRuns }: Grid, visits: Visits, width: number): Grid {
  const visited = memories.flatMap(({ centre }, g) => (visits.memories[g] > 0 ? centre : []));
  const [least, most] = [Math.min(...visited) - MARGIN, Math.max(...visited) + MARGIN];
  return {
    memories: refined(memories, visits.memories, width)
      .filter(({ centre: [d] }) => d > least && d < most)
      .sort(byCentre),
    shortRuns: refined(shortRuns, visits.shortRuns, width),
  };
}

/** With the coarsest cells of d again, wherever the grid has dropped all its own. */
export function widened(grid: Grid, isConstant: boolean): Grid {
  const isLost = ({ centre: [d], width }: Cell): boolean =>
    !grid.memories.some((own) => (own.width === 0) === (width === 0) && Math.abs(own.centre[0] - d) <= width / 2);
  return { ...grid, memories: [...grid.memories, ...coarsestMemories(isConstant).filter(isLost)].sort(byCentre) };
}
