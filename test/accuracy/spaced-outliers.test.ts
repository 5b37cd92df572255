// A train of spikes has a peak at every harmonic, as a season with sharp edges does.
import { expect, it } from 'vitest';
import { simulate } from '../../packages/library/src/index.ts';
import { judge } from '../../plugins/analysis-memory/src/judge.ts';

it.each([1, 7, 8])('finds evenly spaced outliers, which pass for a season, and no others (seed %d)', (seed) => {
  const values = simulate({ model: 'arfima', parameters: { d: 0.4 }, n: 600, seed }).map((x, t) =>
    t % 100 === 47 ? 40 : t % 20 === 5 ? NaN : x,
  );
  const { memory, model } = judge({ name: 'x', values }, 0.95);
  expect([memory, model.outliers, model.seasons]).toEqual(['long', [47, 147, 247, 347, 447, 547], []]);
});
