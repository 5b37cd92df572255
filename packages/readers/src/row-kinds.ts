import { InputError } from '@hurstlab/core';
import { isFormula, isGap, isNumber, isPlainNumber, isValue, shapeOf } from './cells.ts';
import { checkWidth, commonest, indices, sample, stepsOf, type Grid } from './grid.ts';
import { timeNumber } from './numeric-times.ts';
import type { Reading } from './reading.ts';
import { TIME_NAME } from './time-columns.ts';

/** A number gone wrong, which is to be reported rather than passed over as a title or a footer. */
const SPOILT_NUMBER = /^[+-]?(\d[\w.,/-]*|inf(inity)?)$|^#/i;
/** Such as "5.2 p" or "<0.1". */
const MARKED_NUMBER = /^[<>~(]? ?[+-]?\d[\d.,]* ?\D{0,3}$/;
const FRACTION = /^-?\d+[.,]\d+$/;
/** A table narrower than this has no row so much shorter than the rest that it cannot be data. */
const WIDE = 4;
const SEARCHED_FOR_NAMES = 100;

/** Tells rows of data from titles, headers and footers. Above all, a row with a time and a value is data. */
export class RowKinds {
  /** That of most rows of data. */
  readonly width: number;
  /** The column that dates the rows, if one does. */
  readonly key: number | undefined;
  /** Those that mostly hold numbers or dates. */
  readonly columns: readonly number[];
  private readonly body: readonly number[];
  private readonly marks: readonly string[];
  private readonly isFirstFull: boolean;
  private readonly isTime: (cell: string) => boolean;

  /** `filled` are the rows that are not blank. */
  constructor(
    private readonly grid: Grid,
    private readonly filled: readonly number[],
    { source, options }: Reading,
  ) {
    const valued = sample(filled).filter((row) => grid.row(row).some(isValue));
    if (valued.length === 0)
      throw new InputError(`${source} has no rows of data. It needs a row of numbers for each time.`);
    // The first quarter may still be titles with numbers in them.
    this.body = valued.slice(Math.floor(valued.length / 4));
    const widths = this.body.map((row) => grid.width(row));
    this.width = grid.delimiter ? commonest(widths) : Math.max(...widths);
    checkWidth(source, this.width);
    this.marks = [options.na ?? []].flat().map(String);
    this.columns = indices(this.width).filter((column) => {
      const cells = this.cellsOf(column);
      return cells.filter(isValue).length > cells.filter(this.isText).length;
    });
    this.isFirstFull = this.columns.length > 1 && this.cellsOf(this.columns[0]).every(isValue);
    this.key = this.width > 1 ? this.findKey() : undefined;
    this.isTime = this.key === undefined ? (): boolean => false : timeTest(this.cellsOf(this.key));
  }

  readonly isData = (row: number): boolean => {
    if (this.isRecord(row)) return true;
    const cells = this.columns.map((column) => this.grid.cell(row, column));
    const texts = cells.filter(this.isText).length;
    if (cells.length > 0 && isValue(cells[0])) return texts <= cells.filter(isValue).length;
    if (cells.length > 0 && SPOILT_NUMBER.test(cells[0])) return texts === 1 && this.grid.width(row) === this.width;
    // pandas heads an unnamed series ",0".
    return texts === 0 && cells.some(Boolean) && !(this.isFirstFull && row === this.filled[0]);
  };

  hasTime(row: number): boolean {
    return this.key !== undefined && this.isTime(this.grid.cell(row, this.key));
  }

  /** Whether a user should hear of its being left out. A word in place of its time makes it a fact about the table. */
  looksLikeData(row: number, mayBeWorded: boolean): boolean {
    const isWorded = /^\D+$/.test(this.grid.cell(row, this.key ?? this.columns[0] ?? 0));
    const mayBeMarked = this.key === undefined || this.hasTime(row);
    const holdsValue = (cell: string, column: number): boolean =>
      column !== this.key && (isNumber(cell) || (mayBeMarked && MARKED_NUMBER.test(cell)));
    return (mayBeWorded || !isWorded) && !this.isSentence(row) && this.grid.row(row).some(holdsValue);
  }

  /** Columns may be named by whole numbers, but hardly by fractions, or beside something like a time. */
  isDoubtfulHeader(row: number): boolean {
    const cells = this.columns.filter((column) => column !== this.key).map((column) => this.grid.cell(row, column));
    const hasDigits = this.key !== undefined && /^\d/.test(this.grid.cell(row, this.key));
    return hasDigits
      ? cells.some(isNumber) && this.grid.cell(row, this.key) !== '0'
      : cells.length > 0 && cells.every((cell) => FRACTION.test(cell));
  }

  /** A line of units, or the first and last years above a table of years. */
  isPreamble(row: number, next: number): boolean {
    if (this.key === undefined) return false;
    const cells = this.grid.row(row);
    const isUnits = isGap(cells[this.key] ?? '') && cells.every((cell) => !isNumber(cell) || /^10*$/.test(cell));
    const isRange = this.grid.usedWidth(row) === 2 && cells[0] === this.grid.cell(next, 0) && this.isTime(cells[1]);
    return isUnits || (isRange && this.width >= WIDE && this.key === 0 && this.grid.usedWidth(next) > 2);
  }

  /** A short line at the foot that passes for data only because it begins with a number. */
  isFootnote(row: number): boolean {
    if (this.key === undefined || this.width < WIDE || this.isRecord(row)) return false;
    const hasText = this.columns.some((column) => this.isText(this.grid.cell(row, column)));
    return this.grid.usedWidth(row) < this.width && (hasText || !this.hasTime(row));
  }

  /** The number that stands alone below a table of years, to say what marks a gap. */
  gapCodeIn(row: number): number | undefined {
    const cell = this.grid.cell(row, 0);
    const isAlone = this.key === 0 && this.width >= WIDE && this.grid.usedWidth(row) === 1 && !this.hasTime(row);
    return isAlone && isPlainNumber(cell) && /^(-|99)/.test(cell) ? Number(cell) : undefined;
  }

  private isRecord(row: number): boolean {
    return (
      this.hasTime(row) &&
      this.grid.row(row).some((cell, column) => column !== this.key && isNumber(cell)) &&
      !this.isSentence(row)
    );
  }

  /** Where spaces part the cells, they also part a sentence, which may hold a year or two. */
  private isSentence(row: number): boolean {
    if (this.grid.delimiter !== ' ') return false;
    const isStrayWord = (cell: string, column: number): boolean =>
      (this.columns.includes(column) || column >= this.width) && /\p{L}{2}/u.test(cell) && this.isText(cell);
    const cells = this.grid.row(row);
    const fits = this.columns.every((column) => column === this.key || isNumber(cells[column] ?? ''));
    return (
      !(fits && this.hasTime(row)) &&
      !cells.some((cell) => FRACTION.test(cell)) &&
      cells.filter(isStrayWord).length >= 2
    );
  }

  private readonly isText = (cell: string): boolean =>
    !isValue(cell) &&
    !(this.grid.isSheet && isFormula(cell) && this.width > 1) &&
    !isGap(cell) &&
    !this.marks.includes(cell);

  private cellsOf(column: number): string[] {
    return this.body.map((row) => this.grid.cell(row, column));
  }

  /** A column of dates; or one of numbers that looks like years, is named as a time, or comes first and only rises. */
  private findKey(): number | undefined {
    const mostly =
      (test: (cell: string) => boolean) =>
      (column: number): boolean => {
        const cells = sample(this.cellsOf(column), 20);
        return cells.filter(test).length > 0.6 * cells.length;
      };
    const head = this.filled.slice(0, SEARCHED_FOR_NAMES).filter((row) => !this.grid.row(row).some(isValue));
    const varied = this.columns.filter((column) => new Set(this.cellsOf(column)).size > 1);
    // A date that never changes is a stamp.
    const candidates = varied.length > 0 && this.body.length > 2 ? varied : this.columns;
    const first = candidates.slice(0, 1);
    const rises = (column: number): boolean =>
      this.body.length > 8 && stepsOf(this.cellsOf(column).map(timeNumber)).every((step) => step > 0);
    return (
      candidates.find(mostly((cell) => isValue(cell) && !isNumber(cell))) ??
      first.find(mostly((cell) => shapeOf(cell).endsWith('digits'))) ??
      candidates.find((column) => head.some((row) => TIME_NAME.test(this.grid.cell(row, column)))) ??
      first.find((column) => this.columns.length > 1 && rises(column))
    );
  }
}

/** Whether a cell is a time like these: a date among dates, or a number of their shape or near their range. */
function timeTest(cells: readonly string[]): (cell: string) => boolean {
  const numbers = cells.map(timeNumber).filter(Number.isFinite);
  if (numbers.length < cells.length / 2) return (cell) => isValue(cell) && !isNumber(cell);
  const middle = numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
  // The median distance, which a stray number among them does not move.
  const spread = numbers.map((number) => Math.abs(number - middle)).sort((a, b) => a - b)[numbers.length >> 1];
  const shape = shapeOf(String(middle));
  return (cell) =>
    Math.abs(timeNumber(cell) - middle) <= 8 * Math.max(1, spread) || (shape !== 'number' && shapeOf(cell) === shape);
}
