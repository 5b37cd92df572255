import { expect, it } from 'vitest';
import { ProgressBar } from './progress-bar.ts';

/** What the bar writes for updates of [milliseconds, tasks done of 10]. */
function written(isTTY, ...updates) {
  const pieces: string[] = [];
  let clock = 0;
  const bar = new ProgressBar({ isTTY, write: (text) => pieces.push(text) > 0 }, () => clock);
  for (const [time, done] of updates) {
    clock = time;
    bar.update({ done, total: 10 });
  }
  bar.clear();
  return pieces;
}

it('redraws on a terminal, not too often, and clears itself', () => {
  expect(written(true, [0, 0], [50, 1], [2000, 2])).toEqual([
    `\r${'░'.repeat(30)} 0 of 10 tasks\x1b[K`,
    `\r${'█'.repeat(6)}${'░'.repeat(24)} 2 of 10 tasks, about 8 s left\x1b[K`,
    '\r\x1b[K',
  ]);
});

it('writes an occasional plain line to a log', () => {
  expect(written(false, [0, 0], [5000, 1], [60_000, 2], [61_000, 3])).toEqual(['2 of 10 tasks, about 4 min left\n']);
});
