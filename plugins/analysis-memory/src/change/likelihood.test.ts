// The filters and regressions of the analysis, against dense matrices.
import { Random } from '@hurstlab/numerics';
import { expect, it } from 'vitest';
import { denseLogDensity } from '../../../../test/support/dense.ts';
import { blockLikelihood } from './block-likelihood.ts';
import type { Grid } from './cells.ts';
import { curvesAt, MeanSearch } from './mean-search.ts';
import { MeanTerms, termOf } from './mean-terms.ts';
import { Whitener, type Regime } from './whitener.ts';

const N = 24;
const random = new Random(1);
const [values, weights] = [random.normals(N), random.normals(N).map(Math.exp)];
const regimes: Regime[] = [
  { start: 0, d: 0.3, phi: [0.5, -0.2], theta: 0 },
  { start: 10, d: 0.9, phi: [-0.3, 0], theta: 0.4 },
];
const rows = [...values.keys()];
const near = (numbers) => [...numbers].map((value) => expect.closeTo(value, 9));
const inner = (a, b) => rows.reduce((total, t) => total + a[t] * b[t], 0);
const step = (at: number) => Float64Array.from(rows, (t) => Number(t >= at));
const impulse = (at: number) => rows.map((t) => Number(t === at));

/** (1 + θB) ε = φ(B)(1 − B)^d x, term by term. */
function shocksOf({ d, phi, theta }: Omit<Regime, 'start'>, x: ArrayLike<number>) {
  const binomial = (j: number) => (j === 0 ? 1 : (binomial(j - 1) * (j - 1 - d)) / j);
  const u = rows.map((t) => rows.slice(0, t + 1).reduce((total, j) => total + binomial(j) * x[t - j], 0));
  const shocks: number[] = [];
  for (const t of rows)
    shocks[t] = u[t] - phi[0] * (u[t - 1] ?? 0) - phi[1] * (u[t - 2] ?? 0) - theta * (shocks[t - 1] ?? 0);
  return shocks;
}

function whitened(x: ArrayLike<number>) {
  const [early, late] = regimes.map((regime) => shocksOf(regime, x));
  return rows.map((t) => Math.sqrt(weights[t]) * (t < regimes[1].start ? early : late)[t]);
}

it('whitens each row by the regime then in force, and transposes that map', () => {
  const whitener = new Whitener(regimes, weights);
  expect([...whitener.apply(values)]).toEqual(near(whitened(values)));
  const [impulses, steps] = [impulse, step].map((shape) => rows.map((t) => whitened(shape(t))));
  expect([...whitener.withImpulses(values)]).toEqual(near(impulses.map((one) => inner(one, values))));
  expect([...whitener.withSteps(values)]).toEqual(near(steps.map((one) => inner(one, values))));
  expect([...whitener.energies('impulses')]).toEqual(near(impulses.map((one) => inner(one, one))));
  expect([...whitener.energies('steps')]).toEqual(near(steps.map((one) => inner(one, one))));
});

it.each([false, true])("gives each block its shocks' weighted squares, with a free level: %s", (isLevelFree) => {
  const shortRuns = [
    ['none', [], [0, 0], 0],
    ['ar', [0.6], [0.6, 0], 0],
    ['ma', [-0.4], [0, 0], -0.4],
    ['arma', [0.3, -0.4], [0.3, 0], -0.4],
    ['ar2', [0.5, -0.2], [0.6, -0.2], 0],
  ] as const;
  const [ds, edges] = [
    [-0.2, 1.1],
    [0, 7, 15, N],
  ];
  const grid: Grid = {
    memories: ds.map((d) => ({ centre: [d], width: 0.1, mass: 0.5 })),
    shortRuns: shortRuns.map(([family, centre]) => ({ family, centre, width: 0.1, mass: 0.2 })),
  };
  const { logs } = blockLikelihood({ deviations: values, weights, edges, isLevelFree }, grid);
  const states = shortRuns.flatMap(([, , phi, theta]) => ds.map((d) => shocksOf({ d, phi, theta }, values)));
  expect(logs).toHaveLength(3);
  logs.forEach((block, b) => {
    const own = weights.map((weight, t) => (t >= edges[b] && t < edges[b + 1] ? weight : 0));
    const expected = states.map((shocks) => {
      const level = isLevelFree ? inner(own, shocks) / inner(own, step(0)) : 0;
      const squares = shocks.map((shock) => (shock - level) ** 2);
      return -inner(own, squares) / 2;
    });
    expect([...block]).toEqual(near(expected));
  });
});

it('integrates the terms of the mean out as a dense normal density does', () => {
  const whitener = new Whitener(regimes, weights);
  const given = [
    { column: step(0), prior: 9, logOdds: 0 },
    { column: step(14), prior: 2, logOdds: -3 },
    { column: Float64Array.from(rows, (t) => t / N), prior: 0.5, logOdds: -1 },
  ];
  const columns = given.map(({ column }) => whitened(column));
  const covariance = (i, j) => given.reduce((k, { prior }, c) => k + prior * columns[c][i] * columns[c][j], +(i === j));
  const density = (x) => denseLogDensity(covariance, x);
  /** v′K⁻¹v. */
  const energy = (v) => 2 * (density(rows.map(() => 0)) - density(v));
  const terms = given.map((one) => termOf(whitener, one));
  const two = MeanTerms.none(values, whitener).with(terms[0]).with(terms[1]);
  const all = two.with(terms[2]);
  const y = whitened(values);

  expect(all.logEvidence).toBeCloseTo(density(y) + (N / 2) * Math.log(2 * Math.PI) - 4, 9);
  expect(two.gainFrom(terms[2])).toBeCloseTo(all.logEvidence - two.logEvidence, 9);
  expect([...all.energies]).toEqual(near(rows.map((t) => energy(whitened(step(t))))));
  const products = columns.map((c) => (energy(y.map((value, t) => value + c[t])) - energy(y) - energy(c)) / 2);
  expect(terms.map((term) => all.sizeOf(term))).toEqual(near(products.map((product, c) => given[c].prior * product)));
});

it('finds a shift and its return, and no term in plain noise', () => {
  const noise = new Random(2).normals(400).map((z) => z / 4);
  const whitener = new Whitener([{ start: 0, d: 0, phi: [0, 0], theta: 0 }], new Float64Array(400).fill(16));
  const fit = (x: Float64Array) => new MeanSearch(x, curvesAt(x.map((_, t) => t / 400)), whitener).fit([]);
  expect(fit(noise)).toMatchObject({ shifts: [], hasCurve: false });
  const { shifts, probabilityOfShift } = fit(noise.map((z, t) => z + (t >= 150 && t < 220 ? 2 : 0)));
  expect(shifts.toSorted((a, b) => a.start - b.start)).toEqual([
    { start: 150, size: expect.closeTo(2, 0) },
    { start: 220, size: expect.closeTo(-2, 0) },
  ]);
  expect(probabilityOfShift).toBeGreaterThan(0.99);
});
