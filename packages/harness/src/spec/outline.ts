import { cutTo } from '@hurstlab/core';

/** A line of YAML that holds more than a comment. */
export interface Line {
  /** From 1. */
  readonly number: number;
  /** Of its first sign, in the whole text. */
  readonly offset: number;
  readonly indent: number;
  /** Without the indentation and any comment. */
  readonly text: string;
  readonly isItem: boolean;
  /** Where it is written as `key: value`, or as `key:` with an empty value. */
  readonly key?: string;
  readonly value?: string;
}

/** A mistake, at the place where it has to be mended. */
export interface Slip {
  readonly offset: number;
  readonly message: string;
}

/** A text as its writer sees it, which unlike a parser's view does not depend on its being valid. */
export function outlineOf(source: string): Line[] {
  let start = 0;
  return source.split('\n').flatMap((whole, k) => {
    const indent = whole.search(/[^ \t]|$/);
    const offset = start + indent;
    start += whole.length + 1;
    const text = whole.replace(/(^|\s)#.*/s, '').trim();
    const [, key, value] = /^(?:- )?([^\s{[].*?):(?:\s+|$)(.*)/.exec(text) ?? [];
    return text ? [{ number: k + 1, offset, indent, text, isItem: /^-(\s|$)/.test(text), key, value }] : [];
  });
}

/** The position, in the outline, of the line that holds an offset. */
export function positionAt(lines: readonly Line[], offset: number): number {
  return Math.max(
    0,
    lines.findLastIndex((line) => line.offset - line.indent <= offset),
  );
}

const LONGEST_SHOWN = 40;

export function shortened(text: string): string {
  return cutTo(LONGEST_SHOWN, text);
}

/** How a message speaks of a line. */
export function labelOf({ key, text }: Line): string {
  return `"${shortened(key ?? text)}"`;
}
