// For comparing a fit's numbers with expected ones.
import { expect } from 'vitest';

export const estimates = ({ parameters }) =>
  Object.fromEntries(Object.entries<{ estimate: number }>(parameters).map(([name, { estimate }]) => [name, estimate]));
export const near = (values: object, digits: number) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, expect.closeTo(value, digits)]));
export const largestGap = (a, b) => a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);
