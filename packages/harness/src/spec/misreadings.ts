import type { Path } from '@hurstlab/core';
import { isScalar, type Document } from 'yaml';
import { indentedBelowValue } from './indentation.ts';
import { outlineOf, positionAt, shortened, type Slip } from './outline.ts';
import { DATA, METHOD, SIMULATE, SPEC } from './schema.ts';
import { missingColon } from './syntax.ts';

// Some slips leave valid YAML that means something else. They come to light only when what they made is refused.

const has = ({ properties }: { properties: object }, key: unknown): boolean => Object.hasOwn(properties, String(key));

/** The keys that each section takes. Those of `methods` stand one level further in. */
const SECTIONS: Readonly<Record<string, { properties: object }>> = {
  ...Object.fromEntries(Object.entries(SPEC.properties).filter(([, section]) => 'properties' in section)),
  data: DATA,
  simulate: SIMULATE,
  methods: METHOD,
};

/** Keys or items that were read as one text, since they stand on lines of their own but lack a colon or are out of line. */
function readAsText(document: Document, source: string, path: Path): Slip | undefined {
  const node = document.getIn(path, true);
  if (!isScalar(node) || node.type !== 'PLAIN' || !node.range || typeof node.value !== 'string') return undefined;
  const lines = outlineOf(source);
  const [first, last] = [positionAt(lines, node.range[0]), positionAt(lines, node.range[1] - 1)];
  if (lines[first].isItem && last > first && lines[first + 1].isItem) return indentedBelowValue(lines, first);
  const standsAlone = lines[first].offset === node.range[0] && /[\s:=]|^-/.test(node.value);
  return standsAlone ? missingColon(lines[first]) : undefined;
}

/** What is wrong with the way in which a refused key is written, if anything. */
function misspacedKey(key: string): string | undefined {
  if (/^\s/.test(key))
    return 'this line is indented with no-break spaces, as in text from a web page. Type plain spaces in their place.';
  return /^\w+[:=]\S/.test(key)
    ? `a key needs a colon and then a space. Write ${shortened(key.replace(/[:=]/, ': '))}`
    : undefined;
}

/** The slip behind a refusal of what stands at `path` and `offset`, where there is one to tell in its place. */
export function misreading(document: Document, source: string, path: Path, offset: number): Slip | undefined {
  const key = String(path.at(-1));
  const isBare = /^\s/.test(key) || (document.hasIn(path) && !document.getIn(path));
  const message = isBare ? misspacedKey(key) : undefined;
  return message ? { offset, message } : readAsText(document, source, path);
}

/** For a refused key that would be known at another depth, a sentence that says so. */
export function otherDepth(spec: Readonly<Record<string, unknown>>, path: Path): string | undefined {
  const [section, key, inner] = path.map(String);
  if (section === undefined) return undefined;
  if (!has(SPEC, section)) {
    const keys = Object.keys(spec);
    const above = keys.slice(0, keys.indexOf(section)).findLast((other) => has(SPEC, other));
    const belongs = above !== undefined && above in SECTIONS && has(SECTIONS[above], section);
    return belongs ? `If it belongs to ${above === 'methods' ? 'the method above' : above}, indent it.` : undefined;
  }
  const toMargin = (name: string): string => `If ${name} is meant for the whole spec, start it at the left margin.`;
  if (section !== 'methods')
    return section in SECTIONS && has(SPEC, key) && !has(SECTIONS[section], key) ? toMargin(key) : undefined;
  if (has(METHOD, key) && !has(METHOD, inner)) return `Indent ${key} below a name of your choice for the method.`;
  const stray = has(METHOD, inner) ? undefined : [inner, key].find((name) => has(SPEC, name));
  return stray && toMargin(stray);
}
