import type { Series, Transform } from '@hurstlab/core';

/** A transform that subtracts a component. `fit` learns it from a series, and gives its value at any time, later ones too. */
export function subtracting(
  yields: string,
  fit: (series: Series) => (t: number) => number,
  truth: Transform['truth'],
): Transform {
  const learn = (training: Series): Transform => {
    const component = fit(training);
    return {
      apply: (series) => ({ ...series, values: series.values.map((value, t) => value - component(t)) }),
      inverse: (history) => (future) => future.map((value, h) => value + component(history.values.length + h)),
    };
  };
  return { yields, apply: (series, random) => learn(series).apply(series, random), learn, truth };
}
