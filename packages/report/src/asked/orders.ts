import { fixed, formatValue, inWords } from '@hurstlab/core';
import type { FitResult } from '@hurstlab/harness';
import { fitLabel } from '../labels.ts';
import { decimal, table, type Table } from '../table.ts';

const [MOST_LISTED, MOST_SAID] = [10, 3];

export interface Order {
  /** Such as "p: 1, q: 0". */
  readonly label: string;
  readonly probability: number;
  readonly mcse?: number;
}

/** The most probable first. */
export function likeliestOrders({ orders = [] }: FitResult): Order[] {
  return orders
    .filter(({ probability }) => probability > 0)
    .sort((a, b) => b.probability - a.probability)
    .slice(0, MOST_LISTED)
    .map(({ probability, mcse, ...order }) => ({ label: formatValue(order).slice(1, -1), probability, mcse }));
}

export function ordersTable(fit: FitResult): Table[] {
  return table(`Order probabilities by ${fitLabel(fit)}`, likeliestOrders(fit), {
    order: (row) => row.label,
    probability: (row) => decimal(row.probability, 3),
    MCSE: (row) => decimal(row.mcse, 3),
  });
}

/** It names the method where `isAmongOthers`. */
export function ordersSentence(fit: FitResult, isAmongOthers: boolean = false): string[] {
  const [first, ...next] = likeliestOrders(fit).slice(0, MOST_SAID);
  if (!first) return [];
  const others = inWords(next.map(({ label, probability }) => `{${label}} has ${fixed(probability, 2)}`));
  return [
    `${isAmongOthers ? `By ${fitLabel(fit)}, the` : 'The'} most probable order is {${first.label}}, with probability ${fixed(first.probability, 2)}${others && `; ${others}`}.`,
  ];
}
