import { metropolis, type Kernel } from '@hurstlab/inference';
import type { Family } from '../family.ts';
import { plainStateAt, type State, type StateAt } from '../posterior.ts';

/** The log density, on its logit, of a uniform draw. */
function logisticLogDensity(x: number): number {
  return -Math.abs(x) - 2 * Math.log1p(Math.exp(-Math.abs(x)));
}

/**
 * Moves to a neighbouring order by dropping the last partial autocorrelation or drawing a new one from U(−1, 1)
 * (Graves et al., 2015). Orders at an edge have fewer neighbours, so both counts enter the ratio.
 */
export function birthDeathKernel(family: Family, at: StateAt = plainStateAt): Kernel<State> {
  const namesOf = (index: number): string[] =>
    family.posterior(index).space.axes.map(({ parameter }) => parameter.name);
  return (state, random) => {
    const from = family.indexOf(state.posterior);
    const choices = family.neighbours[from];
    const to = choices[random.integer(choices.length)];
    const [before, after] = [namesOf(from), namesOf(to)];
    let logRatio = Math.log(choices.length / family.neighbours[to].length);
    // The way back would have to draw the coordinate that dies.
    for (const [i, name] of before.entries()) if (!after.includes(name)) logRatio += logisticLogDensity(state.point[i]);
    const point = after.map((name) => {
      if (before.includes(name)) return state.point[before.indexOf(name)];
      const born = -Math.log(1 / random.uniform() - 1);
      logRatio -= logisticLogDensity(born);
      return born;
    });
    return metropolis(
      state,
      at(family.posterior(to), point, state),
      (next) => next.logDensity - state.logDensity + logRatio,
      random,
    );
  };
}
