import { createHash } from 'node:crypto';
import { isRecord } from '@hurstlab/core';

/** SHA-256 of plain data, whatever the order of its keys. */
export function hashOf(value: unknown): string {
  const text = JSON.stringify(value, (_, item: unknown) => {
    if (item instanceof Float64Array) return createHash('sha256').update(item).digest('hex');
    return isRecord(item) ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1))) : item;
  });
  return createHash('sha256').update(text).digest('hex');
}
