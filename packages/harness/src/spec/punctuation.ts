import { CST, Lexer } from 'yaml';
import type { Slip } from './outline.ts';

const CLOSING: Readonly<Record<string, string>> = { '{': '}', '[': ']' };
/** What the lexer adds to the text's own tokens. */
const MARKERS: readonly string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR];

interface Token {
  readonly offset: number;
  readonly text: string;
}

/** Without plain text, in which a quote or a bracket means nothing. */
function signsOf(source: string): Token[] {
  const signs: Token[] = [];
  let [offset, last] = [0, ''];
  for (const text of new Lexer().lex(source)) {
    if (last !== CST.SCALAR) signs.push({ offset, text });
    if (!MARKERS.includes(text)) offset += text.length;
    last = text;
  }
  return signs;
}

/** A quote that runs over lines has most likely been closed by one that was meant to open. */
function openQuote({ offset, text }: Token, source: string, faultAt: number): Slip | undefined {
  const [mark] = text;
  if (mark !== '"' && mark !== "'") return undefined;
  const isAtFault = !source.slice(offset + text.length, faultAt).includes('\n');
  if (text.length > 1 && text.endsWith(mark) && !(isAtFault && text.includes('\n'))) return undefined;
  return { offset, message: `the quote that opens here is not closed. Add ${mark} at the end of the text.` };
}

function openBracket({ offset, text }: Token): Slip {
  return {
    offset,
    message: `this ${text} is not closed. Add ${CLOSING[text]} before any comment or, if it goes on below, indent those lines further.`,
  };
}

/** Any quote or bracket that has no partner by `faultAt`, and whether that place is inside brackets. */
export function punctuationUpTo(source: string, faultAt: number): { slip?: Slip; isInBrackets: boolean } {
  const open: Token[] = [];
  for (const sign of signsOf(source)) {
    const { offset, text } = sign;
    const innermost = open.at(-1);
    if (offset > faultAt) break;
    let slip = text === CST.FLOW_END && innermost ? openBracket(innermost) : openQuote(sign, source, faultAt);
    if (text === '{' || text === '[') open.push(sign);
    if (text === '}' || text === ']') {
      if (!innermost) slip = { offset, message: `this ${text} closes nothing. Remove it, or add the opening bracket.` };
      else if (CLOSING[innermost.text] === text) open.pop();
      else {
        const message = `a ${innermost.text} is still open at this ${text}. Close it with ${CLOSING[innermost.text]}.`;
        slip = { offset, message };
      }
    }
    if (slip) return { slip, isInBrackets: open.length > 0 };
  }
  const innermost = open.at(-1);
  const isAtEnd = source.slice(faultAt).trim() === '';
  return { slip: innermost && isAtEnd ? openBracket(innermost) : undefined, isInBrackets: open.length > 0 };
}
