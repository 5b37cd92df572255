import { InputError, isRecord, type Fix, type Path } from '@hurstlab/core';
import { isCollection, isMap, isNode, isScalar, isSeq, type Document } from 'yaml';
import { parseYaml } from './yaml.ts';

const NAME = 'the spec';

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
const textOf = (document: Document): string => document.toString({ lineWidth: 0 });

function withValue(holder: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  if (Array.isArray(holder)) return holder.toSpliced(Number(key), 1, withValue(holder[Number(key)], rest, value));
  const record = isRecord(holder) ? holder : {};
  return { ...record, [key]: withValue(record[key], rest, value) };
}

/** A node that stands for `wanted` in place of `present`. All that need not change is kept, and with it its comments. */
function changed(document: Document, node: unknown, present: unknown, wanted: unknown): unknown {
  if (isNode(node) && isSame(present, wanted)) return node;
  if (isMap(node) && isRecord(present) && isRecord(wanted)) {
    // An empty mapping can only be written in braces, which says nothing of how a full one should be.
    if (node.items.length === 0) node.flow = false;
    const pairOf = (name: string): (typeof node.items)[number] | undefined =>
      node.items.find(({ key }) => String(isScalar(key) ? key.value : key) === name);
    for (const name of Object.keys(present)) if (!(name in wanted)) node.delete(pairOf(name)?.key);
    for (const name of Object.keys(wanted).filter((key) => !isSame(present[key], wanted[key])))
      node.set(pairOf(name)?.key ?? name, changed(document, pairOf(name)?.value, present[name], wanted[name]));
    return node;
  }
  if (isSeq(node) && Array.isArray(present) && Array.isArray(wanted)) {
    const unused = node.items.map((item, k) => ({ item, value: present[k] }));
    node.items = wanted.map((value, k) => {
      const same = unused.findIndex((one) => isSame(one.value, value));
      if (same >= 0) return unused.splice(same, 1)[0].item;
      return changed(document, present.length === wanted.length ? node.items[k] : undefined, present[k], value);
    });
    return node;
  }
  const made = document.createNode(wanted, { aliasDuplicateObjects: false });
  if (isCollection(made)) made.flow = true;
  if (!isNode(node)) return made;
  const anchor = isScalar(node) || isCollection(node) ? node.anchor : undefined;
  return Object.assign(made, { comment: node.comment, commentBefore: node.commentBefore, anchor });
}

/** The library spaces a text in its own way. This takes from `original` the lines that are the same `before` and `after`. */
function inOwnSpacing(original: string, before: string, after: string): string {
  const [own, old, edited] = [original, before, after].map((text) => text.trimEnd().split('\n'));
  if (own.length !== old.length) return after;
  const shared = Math.min(old.length, edited.length);
  let [head, tail] = [0, 0];
  while (head < shared && old[head] === edited[head]) head++;
  while (head + tail < shared && old.at(-1 - tail) === edited.at(-1 - tail)) tail++;
  return [...own.slice(0, head), ...edited.slice(head, edited.length - tail), ...own.slice(own.length - tail), ''].join(
    '\n',
  );
}

function means(text: string, value: unknown): boolean {
  try {
    return isSame(parseYaml(text, NAME).value, value);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** A spec's text with a fix applied, and its comments kept. */
export function withFix(text: string, { path, value }: Fix): string {
  const { document, value: spec } = parseYaml(text, NAME);
  const [before, wanted] = [textOf(document), withValue(spec, path, value)];
  // A new section gets lines of its own, where any other new value stands on one.
  if (path.length > 1 && !document.has(path[0])) document.set(path[0], document.createNode({}));
  // A change to what has an anchor changes its aliases too, and the second pass puts their values back.
  for (let pass = 0; pass < 2; pass++)
    document.contents = changed(document, document.contents, document.toJS(), wanted) as Document['contents'];
  const after = textOf(document);
  const spaced = inOwnSpacing(text, before, after);
  return means(spaced, document.toJS()) ? spaced : after;
}
