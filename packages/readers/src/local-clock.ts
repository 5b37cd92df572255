import { HOUR, weekdayOf } from './dates.ts';
import { commonest, sample, stepsOf } from './grid.ts';

const SUNDAY = 0;

/** Clocks change in the night before a Sunday, from February to April or from September to November. */
function seasonOfChange(moment: number): 'early' | 'late' | undefined {
  const night = moment + HOUR;
  const [month, hour] = [new Date(night).getUTCMonth() + 1, new Date(night).getUTCHours()];
  if (weekdayOf(night) !== SUNDAY || hour > 5) return undefined;
  return month >= 2 && month <= 4 ? 'early' : month >= 9 && month <= 11 ? 'late' : undefined;
}

/**
 * For times with no offset that go back by an hour on such a night: each row's time on a clock that does not change, and the
 * way back. The hour that is skipped in the other season is then no gap.
 */
export function steadyClock(
  given: readonly number[],
  local: readonly number[],
): { keys: number[]; isUnique: boolean; toLocal: (key: number) => number } | undefined {
  const rows = local[given[0]] > local[given[given.length - 1]] ? given.toReversed() : given;
  if (rows.every((row, i) => i === 0 || local[row] > local[rows[i - 1]])) return undefined;
  const steps = stepsOf(rows.map((row) => local[row]));
  const usual = commonest(sample(steps));
  const seasonAt = (i: number, jump: number): string | undefined =>
    steps[i - 1] === usual + jump ? seasonOfChange(local[rows[i]]) : undefined;
  const first = usual > 0 && usual <= HOUR ? rows.findIndex((_, i) => seasonAt(i, -HOUR)) : -1;
  if (first < 0) return undefined;
  const autumn = seasonAt(first, -HOUR);
  const keys: number[] = [];
  const changes = [{ from: -Infinity, shift: 0 }];
  rows.forEach((row, i) => {
    const spring = seasonAt(i, HOUR);
    const change = seasonAt(i, -HOUR) === autumn ? HOUR : spring && spring !== autumn ? -HOUR : 0;
    const shift = changes[changes.length - 1].shift + change;
    keys[row] = local[row] + shift;
    if (change !== 0) changes.push({ from: keys[row], shift });
  });
  const isUnique = rows.every((row, i) => i === 0 || keys[row] > keys[rows[i - 1]]);
  return { keys, isUnique, toLocal: (key) => key - changes.findLast(({ from }) => from <= key)!.shift };
}
