import { isRecord, type Registry } from '@hurstlab/core';
import { namesJoint } from '@hurstlab/harness';
import type { Arguments } from './messages.ts';

/**
 * JavaScript sorts keys that look like numbers, and a joint method explains the first series by the others. So where a
 * client's `order` of its columns has been lost, a spec that would take them all is made to list them.
 */
export function keepColumnOrder(spec: Record<string, unknown>, { values, order }: Arguments, registry: Registry): void {
  const { data, joint, jointTests, analysis } = spec;
  if (!isRecord(data) || !isRecord(values) || !Array.isArray(order) || (data.column ?? 'all') !== 'all') return;
  if (joint === undefined && jointTests === undefined && !namesJoint(registry, 'analysis', analysis)) return;
  const others = [data.time, data.group].flat();
  const isSeries = (name: string): boolean => {
    const column = values[name];
    return !others.includes(name) && column instanceof Float64Array && !column.every(Number.isNaN);
  };
  const [wanted, sorted] = [order.filter(isSeries), Object.keys(values).filter(isSeries)];
  if (wanted.some((name, k) => name !== sorted[k])) data.column = wanted;
}
