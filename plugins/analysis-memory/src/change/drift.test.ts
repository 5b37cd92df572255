import { Random, sum } from '@hurstlab/numerics';
import { expect, it } from 'vitest';
import type { Grid } from './cells.ts';
import { spreadOfWeights } from './dates.ts';
import { smoothWalk } from './drift.ts';
import { SHORT_RUN_ODDS } from './history-prior.ts';

it('smooths a walk of d as listing every path does', () => {
  const grid: Grid = {
    memories: [0.2, 0.3, 0.5].map((mass, g) => ({ centre: [g / 10], width: 0.1, mass })),
    shortRuns: [0.7, 0.3].map((mass, s) => ({ family: 'ar', centre: [s / 2], width: 0.1, mass })),
  };
  const ratios = [0, 1, 2, 3].map((b) => new Random(b).normals(6).map(Math.exp));
  const hazard = SHORT_RUN_ODDS / ratios.length;
  // A step with a standard deviation of half a cell goes one cell either way with probability 1/8.
  const moves = [3 / 4, 1 / 8, 0];
  const states = [0, 1].flatMap((s) => [0, 1, 2].map((g) => ({ s, g, mass: grid.shortRuns[s].mass })));
  const paths = ratios.reduce(
    (starts, block) =>
      starts.flatMap(({ path, weight }) =>
        states.map((state, i) => {
          const last = path.at(-1);
          const prior = last
            ? moves[Math.abs(state.g - last.g)] * (hazard * state.mass + (state.s === last.s ? 1 - hazard : 0))
            : state.mass * grid.memories[state.g].mass;
          return { path: [...path, state], weight: weight * prior * block[i] };
        }),
      ),
    [{ path: [], weight: 1 }],
  );
  const total = sum(paths.map(({ weight }) => weight));

  const { logEvidence, marginals } = smoothWalk(ratios, grid, 0.05);
  expect(logEvidence).toBeCloseTo(Math.log(total), 10);
  expect(marginals.map((one) => [...one])).toEqual(
    ratios.map((_, b) =>
      [0, 1, 2].map((g) =>
        expect.closeTo(sum(paths.map(({ path, weight }) => (path[b].g === g ? weight / total : 0))), 10),
      ),
    ),
  );
});

it('reads the median and the interval from weights that are spread over their cells', () => {
  expect(spreadOfWeights(Float64Array.of(0, 2, 0, 6, 0), 0.8)).toEqual({
    estimate: expect.closeTo(3 + 2 / 6, 12),
    lower: expect.closeTo(1 + 0.8 / 2, 12),
    upper: expect.closeTo(3 + 5.2 / 6, 12),
  });
});
