import { firstLineOf, InputError, messageOf, withDetail, type Detail, type Path } from '@hurstlab/core';
import {
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  stringify,
  visit,
  type Alias,
  type Document,
  type ScalarTag,
} from 'yaml';
import { DEEPEST_NESTING, MOST_ALIASES } from './limits.ts';
import { slipBehind } from './syntax.ts';

/** YAML 1.2 reads 10_000 as text, which nobody means. */
const GROUPED_INTEGER: ScalarTag = {
  tag: 'tag:yaml.org,2002:int',
  default: true,
  test: /^[-+]?\d+(_\d+)+$/,
  resolve: (text) => Number(text.replaceAll('_', '')),
};

export interface Parsed {
  readonly value: unknown;
  readonly text: string;
  readonly document: Document;
  /** An error that is led by NAME:LINE:COLUMN. */
  faultAt(offset: number, message: string, path?: Path, detail?: Detail): InputError;
}

/** `name` says in messages where the text came from. */
export function parseYaml(text: string, name: string): Parsed {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, {
    lineCounter,
    prettyErrors: false,
    merge: true,
    customTags: [GROUPED_INTEGER],
    logLevel: 'error',
  });
  const faultAt: Parsed['faultAt'] = (offset, message, path, detail) => {
    const { line, col } = lineCounter.linePos(offset);
    return withDetail(new InputError(`${name}:${line}:${col}: ${message}`, path), { ...detail, bare: message, line });
  };
  const [fault] = [...document.errors, ...document.warnings];
  if (fault?.code === 'RESOURCE_EXHAUSTION')
    throw new InputError(`${name}: the spec nests more than ${DEEPEST_NESTING} levels deep. Flatten it.`);
  if (fault) {
    const slip = slipBehind(fault, document, text);
    throw faultAt(slip?.offset ?? fault.pos[0], slip?.message ?? `this is not valid YAML: ${firstLineOf(fault)}.`);
  }
  try {
    return { value: document.toJS({ maxAliasCount: MOST_ALIASES }), text, document, faultAt };
  } catch (error) {
    const alias = aliasOfNothing(document);
    if (alias)
      throw faultAt(
        alias.range?.[0] ?? 0,
        `a leading * repeats what was marked with & above, and there is no &${alias.source}. Add it, or put this text in quotes.`,
      );
    if (error instanceof ReferenceError)
      throw new InputError(
        `${name}: the aliases stand for more than ${MOST_ALIASES} copies. Use each, or fewer aliases.`,
      );
    throw new InputError(`${name}: this is not valid YAML: ${messageOf(error)}.`);
  }
}

function aliasOfNothing(document: Document): Alias | undefined {
  let found: Alias | undefined;
  visit(document, { Alias: (_, alias) => void (found ??= alias.resolve(document) ? undefined : alias) });
  return found;
}

/** A value as YAML on one line. */
export function flowYaml(value: unknown): string {
  const style = { collectionStyle: 'flow', flowCollectionPadding: false, lineWidth: 0, blockQuote: false } as const;
  return stringify(value, { ...style, aliasDuplicateObjects: false }).trim();
}

/** Where the deepest part of the path that the file holds begins: its key in a mapping, or the item in a list. */
export function offsetOf(document: Document, path: Path): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const key of path) {
    if (isAlias(node)) node = node.resolve(document);
    const pair = isMap(node)
      ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === String(key))
      : undefined;
    const marker: unknown = pair ? pair.key : isSeq(node) ? node.items[Number(key)] : undefined;
    if (!isNode(marker)) break;
    offset = marker.range?.[0] ?? offset;
    node = pair ? pair.value : marker;
  }
  return offset;
}
