import { counted } from '@hurstlab/core';
import { labelOf, shortened, type Line, type Slip } from './outline.ts';
import { METHOD, SIMULATE, SPEC } from './schema.ts';

// A parser stops where two lines disagree. These say which of them to move, and where to.

const USUAL_STEP = 2;

const opensBlock = (line: Line | undefined): line is Line => line?.value === '';
const isKeyOf = ({ properties }: { properties: object }, { key = '' }: Line): boolean => Object.hasOwn(properties, key);
const after = (indent: number): string => (indent === 0 ? 'at the left margin' : `after ${counted(indent, 'space')}`);
const levelWith = (line: Line): string => `${after(line.indent)}, level with ${labelOf(line)} on line ${line.number}`;

function move(line: Line, model: Line, alternative: string = ''): Slip {
  const fault = line.indent > model.indent ? 'too far' : 'too little';
  return {
    offset: line.offset,
    message: `${labelOf(line)} is indented ${fault}. Start it ${levelWith(model)}.${alternative}`,
  };
}

/** Where the line at `position` would start if it is the first of a block, going by the other blocks. */
function usualIndent(lines: readonly Line[], position: number): number | undefined {
  if (position === 0) return 0;
  const stepAt = (k: number): number => (opensBlock(lines[k - 1]) ? lines[k].indent - lines[k - 1].indent : 0);
  const other = lines.findIndex((_, k) => k !== position && stepAt(k) >= USUAL_STEP);
  const parent = lines[position - 1];
  return opensBlock(parent) ? parent.indent + (other < 0 ? USUAL_STEP : stepAt(other)) : undefined;
}

/** The line at `position` has its value, and yet the next is indented further. */
export function indentedBelowValue(lines: readonly Line[], position: number): Slip {
  const [before, line, next] = [lines[position - 1], lines[position], lines[position + 1]];
  const isOutOfBlock = before?.indent === next.indent && !isKeyOf(SPEC, line);
  if (isOutOfBlock || usualIndent(lines, position) === next.indent) return move(line, next);
  if (isKeyOf(SPEC, next))
    return move(next, lines.slice(0, position + 1).findLast(({ indent }) => indent === 0) ?? line);
  const mayBeOption = next.key !== undefined && !isKeyOf(SIMULATE, next) && !isKeyOf(METHOD, next);
  const takesOptions = mayBeOption && (line.key === 'model' || line.key === 'estimator');
  const asOption = ` If it is an option of ${line.value}, write ${line.key}: { use: ${line.value}, ${shortened(next.text)} }.`;
  return move(next, line, takesOptions ? asOption : '');
}

/** The line at `position` does not fit among those above it. Undefined if it does. */
export function outOfLine(lines: readonly Line[], position: number): Slip | undefined {
  const line = lines[position];
  // The last line so far of each block that is still open, from the innermost.
  const open: Line[] = [];
  for (const above of lines.slice(0, position).reverse())
    if (above.indent < (open.at(-1)?.indent ?? Infinity)) open.push(above);
  const deeper = open.findLast(({ indent }) => indent > line.indent);
  const outer = open.find(({ indent }) => indent <= line.indent);
  if (outer?.indent === line.indent) return amongItsLevel(line, outer, deeper);
  if (!deeper) return outer && !opensBlock(outer) ? indentedBelowValue(lines, position - 1) : undefined;
  const usual = usualIndent(lines, lines.indexOf(deeper));
  if (usual === line.indent) return move(deeper, line);
  if (usual !== undefined && usual < line.indent && deeper === open[0] && opensBlock(deeper))
    return { offset: deeper.offset, message: `${labelOf(deeper)} is indented too far. Start it ${after(usual)}.` };
  const isOuter = !outer || (outer.indent === 0 && isKeyOf(SPEC, line));
  if (isOuter) return move(line, outer ?? deeper);
  return move(
    line,
    deeper,
    line.isItem ? '' : ` If it is no part of ${labelOf(outer)}, start it ${after(outer.indent)}.`,
  );
}

/** A list's items and a mapping's keys cannot stand side by side. */
function amongItsLevel(line: Line, sibling: Line, deeper: Line | undefined): Slip | undefined {
  if (line.isItem === sibling.isItem) return undefined;
  if (line.isItem && deeper?.isItem) return move(line, deeper);
  const beside = `${labelOf(sibling)} on line ${sibling.number}`;
  return {
    offset: line.offset,
    message: line.isItem
      ? `a dash starts an item of a list, but this line stands beside the key ${beside}. Remove the dash.`
      : `this line stands in a list, beside ${beside}. Start it with a dash and a space, or indent it less.`,
  };
}
