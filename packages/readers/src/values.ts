import { InputError, withDetail } from '@hurstlab/core';
import { isFormula, isGap, isNumber, parseNumber, UNIT_SIGN, type Decimal } from './cells.ts';
import { indices, sample } from './grid.ts';
import { quote, type Reading } from './reading.ts';
import { blankSentinels } from './sentinels.ts';
import { cellPlace, cellsOf, someCells, type Table } from './table.ts';
import { RECALCULATE } from './workbook.ts';

/** Once one decimal mark leads by this many cells, the rest are not looked at. */
const DECISIVE_LEAD = 50;

/** `marks` are further marks of a gap. */
export function holdsNumbers(table: Table, column: number, marks: readonly string[] = []): boolean {
  const some = someCells(table, column).filter((cell) => !isGap(cell) && !marks.includes(cell));
  return some.length > 0 ? some.filter(isNumber).length >= some.length / 4 : cellsOf(table, column).some(isNumber);
}

/** The decimal mark of most of the cells that can be read in one way only. */
function evidentDecimal(cells: readonly string[]): Decimal | undefined {
  let commaLead = 0;
  let isEvident = false;
  for (const cell of cells) {
    if (!/[.,]/.test(cell)) continue;
    const vote = Number(Number.isNaN(parseNumber(cell, 'point'))) - Number(Number.isNaN(parseNumber(cell, 'comma')));
    isEvident ||= vote !== 0;
    commaLead += vote;
    if (Math.abs(commaLead) > DECISIVE_LEAD) break;
  }
  return isEvident ? (commaLead > 0 ? 'comma' : 'point') : undefined;
}

function guessDecimal(table: Table, column: number, cells: readonly string[], reading: Reading): Decimal {
  const { source, option } = reading;
  const own = evidentDecimal(cells);
  if (own) return own;
  const open = cells.findIndex(
    (cell) => (cell.includes(',') || (table.delimiter === ';' && cell.includes('.'))) && isNumber(cell),
  );
  if (open < 0) return 'point';
  const others = evidentDecimal(sample(indices(table.header.length), 20).flatMap((other) => someCells(table, other)));
  if (others) return others;
  const [a, b] = (['point', 'comma'] as const).map(
    (decimal) => `${parseNumber(cells[open], decimal)} (${option('decimal', decimal)})`,
  );
  throw reading.question(
    `${cellPlace(table, open, column, source)}: ${quote(cells[open])} in column ${quote(table.header[column])} may be ${a} or ${b}`,
    `. Say which with ${option('decimal')}.`,
    'decimal',
    ['point', 'comma'],
  );
}

/** A column of TRUE and FALSE alone is a dummy variable. One of them among numbers is a fault. */
function withSwitchesAsNumbers(cells: string[]): string[] {
  const isSwitch = (cell: string): boolean => /^(true|false)$/i.test(cell);
  if (!cells.every((cell) => isSwitch(cell) || isGap(cell))) return cells;
  return cells.map((cell) => (isSwitch(cell) ? String(Number(/t/i.test(cell))) : cell));
}

/** Such as 6.9*, which is an estimate. */
function withoutFootnotes(cells: string[], marks: ReadonlySet<string>, name: string, reading: Reading): string[] {
  const isNoted = (cell: string): boolean => /\d ?[*#†]+$/.test(cell) && !marks.has(cell);
  const first = cells.find(isNoted);
  if (first === undefined) return cells;
  reading.note(`a number with a footnote's mark, such as ${quote(first)}, was read as that number.`, name);
  return cells.map((cell) => (isNoted(cell) ? cell.replace(/ ?[*#†]+$/, '') : cell));
}

/** A column's numbers, with NaN for its gaps. */
export function readValues(table: Table, column: number, reading: Reading): Float64Array {
  const { source, options } = reading;
  const name = table.header[column];
  const marks = new Set([options.na ?? []].flat().map(String));
  const marked = new Set([...marks].filter(Boolean).map(Number));
  const cells = withoutFootnotes(withSwitchesAsNumbers(cellsOf(table, column)), marks, name, reading);
  const decimal = options.decimal ?? guessDecimal(table, column, cells, reading);
  const values = new Float64Array(cells.length);
  const gapMarks = new Set<string>();
  cells.forEach((cell, row) => {
    const value = marks.has(cell) ? NaN : parseNumber(cell, decimal);
    values[row] = marked.has(value) ? NaN : value;
    if (Number.isFinite(value) || marks.has(cell)) return;
    if (isFormula(cell) && table.place)
      throw new InputError(
        `${cellPlace(table, row, column, source)}: the formula in column ${quote(name)} has no stored value. ${RECALCULATE}.`,
      );
    if (!isGap(cell))
      throw withDetail(
        new InputError(
          `${cellPlace(table, row, column, source)}: ${quote(cell)} in column ${quote(name)} is not a number${isNumber(cell) && Number.isNaN(value) ? ` with a decimal ${decimal}` : ''}. Correct it, or name it in ${reading.option('na')} if it marks a gap.`,
        ),
        { badCell: cell },
      );
    gapMarks.add(cell);
  });
  for (const mark of gapMarks) if (!/^(NA|NaN|)$/.test(mark)) reading.note(`${quote(mark)} was read as a gap.`, name);
  if (!options.decimal && (decimal === 'comma' || cells.some((cell) => cell.includes(','))))
    reading.note(
      `commas were read as ${decimal === 'comma' ? 'decimal marks' : 'thousands separators'}. ${reading.toChange('decimal')}`,
      name,
    );
  const sign = sample(cells)
    .map((cell) => UNIT_SIGN.exec(cell)?.[0])
    .find(Boolean);
  if (sign) reading.note(`the sign ${sign} was dropped, and the numbers were not rescaled.`, name);
  if (options.sentinels !== false) blankSentinels(values, table.gapCodes ?? [], name, reading);
  return values;
}
