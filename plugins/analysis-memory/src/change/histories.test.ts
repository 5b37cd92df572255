import { Random, sum } from '@hurstlab/numerics';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Grid } from './cells.ts';
import { Histories, type History } from './histories.ts';
import { blocksOf, LEAST_JUMP, SHORT_RUN_ODDS, TOGETHER } from './history-prior.ts';

// The first two values of d are too near to jump between.
const DS = [0, 0.05, 0.4];
const grid: Grid = {
  memories: [0.2, 0.3, 0.5].map((mass, g) => ({ centre: [DS[g]], width: 0.05, mass })),
  shortRuns: [
    { family: 'none', centre: [], width: 0, mass: 0.7 },
    { family: 'ar', centre: [0.5], width: 0.1, mass: 0.3 },
  ],
};
const STATES = [0, 1].flatMap((shortRun) => [0, 1, 2].map((memory) => ({ memory, shortRun })));
const logsOf = (blocks: number, seed: number, spread: number) =>
  Array.from({ length: blocks }, (_, b) => new Random(`${seed} ${b}`).normals(6).map((z) => spread * z - 7));

function priorOfMove(from, to, hazard: number) {
  const fresh = grid.shortRuns[to.shortRun].mass;
  if (from.memory === to.memory) return hazard * fresh;
  const reach = grid.memories.map(({ mass }, g) => (Math.abs(DS[g] - DS[from.memory]) >= LEAST_JUMP ? mass : 0));
  return (reach[to.memory] / sum(reach)) * (TOGETHER * fresh + (from.shortRun === to.shortRun ? 1 - TOGETHER : 0));
}

/** Every history with that many changes of d, with its likelihood times its prior given that number. */
function enumerated(logs: Float64Array[], shortest: number, changes: number) {
  const hazard = SHORT_RUN_ODDS / (logs.length - 2 * shortest + 1);
  const all: { history: History; prior: number }[] = [];
  const extend = (history: History, prior: number, left: number) => {
    const last = history.at(-1);
    if (left === 0) all.push({ history, prior });
    for (let start = last.start + shortest; start + shortest <= logs.length; start++)
      for (const state of STATES) {
        const [move, rest] = [priorOfMove(last, state, hazard), left - Number(state.memory !== last.memory)];
        if (move > 0 && rest >= 0) extend([...history, { start, ...state }], prior * move, rest);
      }
  };
  for (const state of STATES)
    extend([{ start: 0, ...state }], grid.memories[state.memory].mass * grid.shortRuns[state.shortRun].mass, changes);
  const total = sum(all.map(({ prior }) => prior));
  return all.map(({ history, prior }) => {
    const spells = logs.map((_, b) => history.findLast(({ start }) => start <= b));
    const log = sum(spells.map(({ memory, shortRun }, b) => logs[b][3 * shortRun + memory]));
    return { history, weight: (prior / total) * Math.exp(log) };
  });
}

it('sums over histories as listing them all does', () => {
  const sizes = fc.constantFrom([4, 1], [5, 2], [8, 2], [10, 3]);
  fc.assert(
    fc.property(sizes, fc.nat(), fc.constantFrom(0.3, 8), ([blocks, shortest], seed, spread) => {
      const logs = logsOf(blocks, seed, spread);
      const { logEvidences } = new Histories({ grid, logs }, shortest, 3);
      expect(logEvidences).toHaveLength(Math.floor(blocks / shortest));
      logEvidences.forEach((log, changes) =>
        expect(log).toBeCloseTo(Math.log(sum(enumerated(logs, shortest, changes).map(({ weight }) => weight))), 9),
      );
    }),
    { numRuns: 12 },
  );
});

it.each([0, 1, 2])('draws each spell as often as the posterior has it, given %i changes of d', (changes) => {
  const [logs, count] = [logsOf(7, 1, 0.7), 6000];
  const exact = enumerated(logs, 2, changes);
  const total = sum(exact.map(({ weight }) => weight));
  const drawn = new Histories({ grid, logs }, 2, 3).draw(changes, count, new Random(1));
  expect(drawn).toHaveLength(count);
  for (const start of logs.keys())
    for (const { memory, shortRun } of STATES) {
      const has = (history: History) =>
        history.some((spell) => spell.start === start && spell.memory === memory && spell.shortRun === shortRun);
      const p = sum(exact.map(({ history, weight }) => (has(history) ? weight / total : 0)));
      expect(Math.abs(drawn.filter(has).length - count * p)).toBeLessThanOrEqual(4 * Math.sqrt(count * p * (1 - p)));
    }
});

it('cuts any record into blocks that leave room for two spells of 30 rows', () => {
  fc.assert(
    fc.property(fc.integer({ min: 100, max: 3000 }), (n) => {
      const { edges, shortest } = blocksOf(n);
      expect([edges[0], edges.at(-1)]).toEqual([0, n]);
      expect(2 * shortest).toBeLessThan(edges.length);
      expect(Math.min(...edges.slice(shortest).map((edge, b) => edge - edges[b]))).toBeGreaterThanOrEqual(30);
    }),
  );
});
