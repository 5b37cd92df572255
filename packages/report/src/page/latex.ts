import { numericColumns, textOf, type Cell, type Table } from '../table.ts';

// Tables that any LaTeX compiles, with no package.

/** A tabular cannot break across pages, and TeX holds all of it in memory. So a longer table becomes several. */
const MOST_ROWS = 40;

const paired = (marks: string, commands: string, wrap: (name: string) => string): [string, string][] =>
  commands.split(' ').map((name, k) => [[...marks][k], wrap(name)]);
const inMaths = (name: string): string => `$\\${name}$`;

const MARKS: ReadonlyMap<string, string> = new Map([
  ...[...'{}$&#_%'].map((mark): [string, string] => [mark, `\\${mark}`]),
  // At the start of a row these would be read as arguments of the \\ before.
  ...[...'[]*'].map((mark): [string, string] => [mark, `{${mark}}`]),
  ...paired(
    '\\~^<>|…£°ßæÆøØłŁœŒ',
    'textbackslash textasciitilde textasciicircum textless textgreater textbar dots pounds textdegree ss ae AE o O l L oe OE',
    (name) => `\\${name}{}`,
  ),
  ...paired('“”‘’–—"', "`` '' ` ' -- --- ''", String),
  ...paired('−²³½', '- ^2 ^3 \\frac12', (formula) => `$${formula}$`),
  ...paired('±×·≤≥≠≈∞µ', 'pm times cdot leq geq neq approx infty mu', inMaths),
  ...paired(
    'αβγδεζηθικλμνξπρστυφχψω',
    'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega',
    inMaths,
  ),
  ...paired('ΓΔΘΛΞΠΣΦΨΩ', 'Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega', inMaths),
]);

/** The combining accents that every font has. */
const ACCENTS: ReadonlyMap<string, string> = new Map(
  paired(
    '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327',
    '` \' ^ ~ = u . " r H v c',
    String,
  ),
);

function escapeMark(mark: string): string {
  const known = MARKS.get(mark);
  if (known !== undefined) return known;
  if (mark <= '~') return mark;
  const [letter, accent, more] = mark.normalize('NFD');
  if (letter <= 'z' && ACCENTS.has(accent) && !more) return `{\\${ACCENTS.get(accent)}{${letter}}}`;
  // XeTeX and LuaTeX read any letter. pdfTeX would stop at it, and prints its number.
  const code = (mark.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
  return `{\\ifdefined\\Umathcode ${mark}\\else(U+${code})\\fi}`;
}

function escapeLatex(text: string): string {
  return [...text.normalize().replace(/[\p{Cc}\p{Cf}\p{Z}]/gu, ' ')].map(escapeMark).join('');
}

export function tableLatex(table: Table): string {
  const cellOf = (cell: Cell): string =>
    typeof cell === 'object' ? escapeLatex(cell.text).replace(/^-/, '$$-$$') : escapeLatex(textOf(cell));
  const line = (row: readonly Cell[]): string => `${row.map(cellOf).join(' & ')} \\\\`;
  const alignment = numericColumns(table)
    .map((isNumeric) => (isNumeric ? 'r' : 'l'))
    .join('');
  return Array.from({ length: Math.max(1, Math.ceil(table.rows.length / MOST_ROWS)) }, (_, k) =>
    [
      `\\begin{tabular}{${alignment}}`,
      '\\hline',
      line(table.header),
      '\\hline',
      ...table.rows.slice(k * MOST_ROWS, (k + 1) * MOST_ROWS).map(line),
      '\\hline',
      '\\end{tabular}',
      '',
    ].join('\n'),
  ).join('\n');
}
