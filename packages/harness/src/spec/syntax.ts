import { isScalar, visit, type Document, type ErrorCode, type YAMLError } from 'yaml';
import { indentedBelowValue, outOfLine } from './indentation.ts';
import { labelOf, outlineOf, positionAt, shortened, type Line, type Slip } from './outline.ts';
import { punctuationUpTo } from './punctuation.ts';

// The parser says what it could not do, and where it gave up. A writer needs to know what to change, and where.

export const BACKSLASH_ADVICE: string =
  'a backslash in double quotes starts an escape. Put a Windows path in single quotes.';

const ENOUGH_TO_TELL: Partial<Record<ErrorCode, string>> = {
  BAD_DQ_ESCAPE: BACKSLASH_ADVICE,
  TAB_AS_INDENT: 'this line is indented with a tab. Use spaces, two for each level.',
  MULTIPLE_DOCS: 'a line of --- starts a second document, and a spec is only one. Remove it, or split the file.',
};

const ABOUT_A_SIGN: readonly ErrorCode[] = ['BAD_SCALAR_START', 'TAG_RESOLVE_FAILED', 'BAD_ALIAS', 'BAD_DIRECTIVE'];

function inQuotes({ key, value, text }: Line): string {
  const plain = (value ?? text).replace(/^'(.*)'$/, '$1');
  return `${key === undefined ? '' : `${shortened(key)}: `}${JSON.stringify(shortened(plain))}`;
}

/** For a line that should be `key: value`. */
export function missingColon({ offset, text }: Line): Slip {
  const slip = (message: string): Slip => ({ offset, message });
  if (/^(\/\/|\/\*|;)/.test(text)) return slip('a comment starts with #. Put that at the start of this line.');
  if (/^-\S/.test(text)) return slip(`a space must follow the dash. Write - ${shortened(text.slice(1))}`);
  const [, key, mark, value] = /^([^\s:=]*)\s*([:=]?)\s*(.*)/s.exec(text) as string[];
  const cause = { ':': 'a space must follow the colon', '=': 'a key takes a colon, and not =' }[mark];
  return slip(`${cause ?? 'a colon is missing'}. Write ${shortened(`${key}: ${value}`.trim())}`);
}

function colonInValue(line: Line, offset: number): Slip {
  const braces = `${line.key}: { ${shortened(line.value ?? '')} }`;
  const fix = line.value?.endsWith('}')
    ? 'Add the { that is missing'
    : /^[^\s:]+, \w+: /.test(line.value ?? '')
      ? 'Give each key a line of its own'
      : /^[a-z]\w*: \S/.test(line.value ?? '')
        ? `Write ${braces} if these are options, or put text in quotes`
        : `Put the text in quotes: ${inQuotes(line)}`;
  return { offset, message: `the value of ${labelOf(line)} holds a colon, which starts another key. ${fix}` };
}

function repeatedKey(document: Document, offset: number, lines: readonly Line[]): Slip {
  let message = 'this key is given twice. Remove or rename one.';
  visit(document, {
    Map(_, { items }) {
      const keys = items.map(({ key }) => key).filter(isScalar);
      const second = keys.find(({ range }) => range?.[0] === offset);
      const first = second && keys.find(({ value }) => value === second.value);
      if (!first) return;
      const { number } = lines[positionAt(lines, first.range?.[0] ?? 0)];
      message = `"${shortened(String(first.value))}" is given twice, first on line ${number}. Remove or rename one.`;
    },
  });
  return { offset, message };
}

function inBrackets(sign: string, offset: number): Slip {
  const message =
    sign === ','
      ? 'there is nothing before this comma. Remove it.'
      : 'a comma is missing here. Inside brackets, put one between every two entries, and quote text that holds a colon.';
  return { offset, message };
}

function onItsLine(
  { code, pos: [offset] }: YAMLError,
  source: string,
  lines: readonly Line[],
  runsOn: boolean,
): Slip | undefined {
  const above = positionAt(lines, offset);
  // The parser counts the comments and blank lines before a line as part of it.
  const isBelow = source.slice(lines[above].offset, offset + (code === 'BAD_INDENT' ? 2 : 0)).includes('\n');
  const position = Math.min(above + Number(isBelow), lines.length - 1);
  const line = lines[position];
  if (offset <= line.offset)
    return outOfLine(lines, position) ?? (line.key === undefined && !line.isItem ? missingColon(line) : undefined);
  if (runsOn && lines[position + 1]) return indentedBelowValue(lines, position);
  if (code === 'BLOCK_AS_IMPLICIT_KEY') return colonInValue(line, offset);
  if (code !== 'UNEXPECTED_TOKEN') return undefined;
  const fix = line.value?.startsWith('- ')
    ? `Write a list as ${line.key}: [a, b], or start its items on the next line.`
    : `Remove what does not belong, or put the whole text in quotes: ${inQuotes(line)}`;
  return { offset, message: `this cannot be read as one value. ${fix}` };
}

/** What to change for the first of a document's errors, which is `fault`. Undefined for one that people seldom make. */
export function slipBehind(fault: YAMLError, document: Document, source: string): Slip | undefined {
  const { code, pos } = fault;
  const [offset, sign, lines] = [pos[0], source[pos[0]], outlineOf(source)];
  const told = ENOUGH_TO_TELL[code];
  if (told) return { offset, message: told };
  if (lines.length === 0) return undefined;
  if (code === 'DUPLICATE_KEY') return repeatedKey(document, offset, lines);
  if (ABOUT_A_SIGN.includes(code))
    return { offset, message: `YAML gives a leading ${sign} a meaning of its own. Put this text in quotes.` };
  const { slip, isInBrackets } = punctuationUpTo(source, offset);
  if (slip) return slip;
  if (code === 'MISSING_CHAR' && sign === '#')
    return { offset, message: 'a comment needs a space before its #. Add one.' };
  if (isInBrackets) return inBrackets(sign, offset);
  const runsOn = document.errors.some((other) => other.code === 'MULTILINE_IMPLICIT_KEY' && other.pos[0] === offset);
  return onItsLine(fault, source, lines, runsOn);
}
