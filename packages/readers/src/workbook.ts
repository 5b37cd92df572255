import type { CellObject, WorkBook } from '@e965/xlsx';
import { counted, InputError, messageOf, suggest } from '@hurstlab/core';
import { startsWith, unlessDamaged, type Libraries } from './byte-source.ts';
import { folded, isValue } from './cells.ts';
import { isoDate } from './dates.ts';
import { cellName, checkSize, checkWidth, FEWEST_IN_A_SERIES, Grid, indices, sample } from './grid.ts';
import { listed, quote, Reading } from './reading.ts';
import { kindOfFormat, serialMoment, serialReader } from './serial-dates.ts';
import { cleanName } from './table.ts';

type Rows = readonly (readonly (CellObject | undefined)[] | undefined)[];

/** By the codes of ECMA-376, part 1, 18.17.3. */
const ERRORS: Readonly<Record<number, string>> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};

export const RECALCULATE = 'Open the workbook in Excel or LibreOffice, recalculate it and save it again';

export function isOldWorkbook(bytes: Uint8Array): boolean {
  return startsWith(bytes, '\xd0\xcf\x11\xe0');
}

const isUncomputed = (cell: CellObject): boolean => cell.f !== undefined && (cell.t === 'z' || cell.v === undefined);

/** A stored 0 is what a program that computes no formulas leaves in them. */
function checkFormulas(rows: Rows, grid: Grid, reading: Reading): void {
  let [count, zeros, uncomputed, first] = [0, 0, 0, ''];
  rows.forEach((row, r) =>
    row?.forEach((cell, c) => {
      if (cell?.f === undefined) return;
      count++;
      if (isUncomputed(cell)) {
        if (++uncomputed === 1) first = cellName(r + 1, c);
      } else if (cell.v === 0) {
        zeros++;
        first ||= cellName(r + 1, c);
      }
    }),
  );
  const fault = `${counted(uncomputed || zeros, 'formula')} with no stored value${uncomputed ? '' : ' but 0'}, from cell ${first}. ${RECALCULATE}.`;
  if (uncomputed > 0 && valuedRows(grid) === 0) throw new InputError(`${reading.source} has ${fault}`);
  if (uncomputed > 0 || (zeros === count && count > 1)) reading.warn('uncomputed-formulas', `The sheet has ${fault}`);
}

/** Estimated from a sample. */
function valuedRows(grid: Grid): number {
  const rows = sample(indices(grid.lines.length));
  return (grid.lines.length * rows.filter((row) => grid.row(row).some(isValue)).length) / (rows.length || 1);
}

function gridOf(book: WorkBook, rows: Rows, reading: Reading): Grid {
  checkSize(reading.source, rows.length, 0);
  const kinds = new Map<unknown, ReturnType<typeof kindOfFormat>>();
  const kindOf = (cell: CellObject | undefined): ReturnType<typeof kindOfFormat> => {
    if (cell?.t !== 'n') return undefined;
    if (!kinds.has(cell.z)) kinds.set(cell.z, kindOfFormat(String(cell.z ?? '')));
    return kinds.get(cell.z);
  };
  const serials: number[] = [];
  rows.forEach((row) => row?.forEach((cell) => kindOf(cell) === 'date' && serials.push(cell?.v as number)));
  const writer = `${book.Props?.Application} ${book.Props?.Author === 'openpyxl' ? 'openpyxl' : ''}`;
  const momentAt = serialReader(serials, Boolean(book.Workbook?.WBProps?.date1904), writer, reading);
  const textOf = (cell: CellObject | undefined, left: CellObject | undefined): string => {
    if (!cell) return '';
    if (isUncomputed(cell)) return `=${cell.f}`;
    if (cell.t === 'z' || cell.v === undefined) return '';
    if (cell.t === 'e') return ERRORS[cell.v as number] ?? '#ERROR!';
    if (cell.t === 'b') return cell.v ? 'TRUE' : 'FALSE';
    if (cell.v instanceof Date) return isoDate(cell.v.getTime());
    const [kind, number] = [kindOf(cell), Number(cell.v)];
    if (kind === 'date') return isoDate(momentAt(number));
    // Beside no date, a time is a duration, and so a value.
    if (kind === 'clock' && number < 1 && kindOf(left) === 'date')
      return new Date(serialMoment(number)).toISOString().slice(11, 19);
    return String(cell.v);
  };
  const grid = new Grid(reading.source, undefined, true);
  for (let r = reading.options.skip ?? 0; r < rows.length; r++) {
    const texts: string[] = [];
    checkWidth(reading.source, rows[r]?.length ?? 0);
    rows[r]?.forEach((cell, c, row) => {
      const text = textOf(cell, row[c - 1]);
      if (text !== '') texts[c] = text;
    });
    grid.add(texts, r + 1);
  }
  return grid;
}

/** The one that `sheet` names, or the visible one with the most rows of numbers. */
function chooseSheet(book: WorkBook, rowsOf: (name: string) => Rows, reading: Reading): string {
  const {
    source,
    options: { sheet },
  } = reading;
  const names = book.SheetNames;
  if (sheet !== undefined) {
    const chosen = names.find((name) => folded(name) === folded(String(sheet))) ?? names[Number(sheet) - 1];
    if (chosen === undefined)
      throw new InputError(
        `${source} has no sheet ${quote(String(sheet))}. ${suggest(String(sheet), names.map(cleanName))}`,
      );
    return chosen;
  }
  if (names.length === 1) return names[0];
  const hidden = names.filter((_, k) => book.Workbook?.Sheets?.[k]?.Hidden);
  const sizes = names.map((name) =>
    hidden.includes(name) ? -1 : valuedRows(gridOf(book, rowsOf(name), new Reading(source, reading.options))),
  );
  const best = names[sizes.indexOf(Math.max(...sizes))];
  if (hidden.length > 0 && Math.max(...sizes) <= 0)
    throw reading.question(
      `${source} has no numbers in a visible sheet`,
      `. To read a hidden one, name it with ${reading.option('sheet')}. ${suggest('', hidden.map(cleanName))}`,
      'sheet',
      hidden,
    );
  reading.note(
    `The sheet ${quote(best)} was read, as it has the most rows of numbers${hidden.length > 0 ? ' of those that are not hidden' : ''}. ${reading.toChange('sheet')}`,
  );
  const others = names.filter((name, k) => name !== best && sizes[k] >= FEWEST_IN_A_SERIES);
  if (others.length > 0)
    reading.warnOfLeftOut(
      `the sheet${others.length > 1 ? 's' : ''} ${listed(others)}`,
      `Choose one with ${reading.option('sheet')}`,
    );
  return best;
}

/** One sheet of an xlsx, xls or ods file. */
export function parseWorkbook(
  bytes: Uint8Array,
  isOpenDocument: boolean,
  { read }: Libraries['workbook'],
  reading: Reading,
): Grid {
  return unlessDamaged(reading.source, 'workbook', () => {
    let book: WorkBook;
    try {
      // A formula with no value is a stub. In OpenDocument so are the billion empty cells that end a sheet,
      // and dates are written out.
      book = read(bytes, {
        type: 'array',
        dense: true,
        cellNF: true,
        cellText: false,
        cellHTML: false,
        sheetStubs: !isOpenDocument,
        cellDates: isOpenDocument,
        UTC: true,
      });
    } catch (error) {
      // SheetJS gives its errors no code.
      const said = messageOf(error).toLowerCase();
      if (!said.includes('password') && !said.includes('encrypt')) throw error;
      throw new InputError(`${reading.source} is protected by a password. Save it without one.`);
    }
    const rowsOf = (name: string): Rows => {
      if (!book.Sheets[name]) throw new Error('a sheet could not be parsed');
      return book.Sheets[name]['!data'] ?? [];
    };
    const rows = rowsOf(chooseSheet(book, rowsOf, reading));
    const grid = gridOf(book, rows, reading);
    checkFormulas(rows, grid, reading);
    return grid;
  });
}
