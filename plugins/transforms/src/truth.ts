import type { Values } from '@hurstlab/core';

// How transforms move the true parameters of a simulated series, by the conventional names.

const MEAN_TERM = /^(mean|drift|trend\d+|beta_.*)$/;

function mapTruth(before: Values, map: (name: string, value: number) => number | undefined): Values {
  const entries = Object.entries(before).map(([name, value]) => [name, map(name, value)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function rescaledTruth(before: Values, factor: number): Values {
  return mapTruth(
    before,
    (name, value) => value * (name === 'sigma2' ? factor * factor : MEAN_TERM.test(name) ? factor : 1),
  );
}

/** After a filter that lowers the memory by `order` and changes the mean. */
export function filteredTruth(before: Values, order: number): Values {
  return mapTruth(before, (name, value) => (MEAN_TERM.test(name) ? undefined : name === 'd' ? value - order : value));
}
