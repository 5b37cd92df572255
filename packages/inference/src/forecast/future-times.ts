const DAY = 86_400_000;
/** The spacing is read from this many of the latest times. */
const RECENT = 30;
/** Rounding, and months of unequal length, move a step of a decimal year by less than this share. */
const UNEVENNESS = 0.15;
/** The length of a date with no time of day, and of one to the second. */
const [DATE_LENGTH, SECONDS_LENGTH] = ['2000-01-01'.length, '2000-01-01T00:00:00'.length];

function commonStep(positions: readonly number[]): number | undefined {
  const steps = positions.slice(1).map((position, i) => Number((position - positions[i]).toPrecision(10)));
  return steps[0] > 0 && steps.every((step) => step === steps[0]) ? steps[0] : undefined;
}

/** Which days of the week have values, where some have next to none. A holiday is too rare to close its day. */
function openDays(times: readonly string[]): ((moment: number) => boolean) | undefined {
  const dayOf = (moment: number): number => new Date(moment).getUTCDay();
  const counts = new Array<number>(7).fill(0);
  for (const time of times.slice(-4 * RECENT)) counts[dayOf(Date.parse(time))]++;
  const most = Math.max(...counts);
  // Under three weeks cannot show a pattern, beyond that of the working week.
  const open = counts.map((count, day) => (most >= 3 ? count > most / 4 : day % 6 !== 0 || counts[0] + counts[6] > 0));
  return open.every(Boolean) ? undefined : (moment): boolean => open[dayOf(moment)];
}

/** The positions that follow evenly spaced ones. */
function nextEvenly(positions: readonly number[], horizon: number): number[] | undefined {
  const step = commonStep(positions);
  if (step === undefined) return undefined;
  return Array.from({ length: horizon }, (_, h) => positions[positions.length - 1] + (h + 1) * step);
}

/**
 * The labels that follow decimal years, or other fractions whose steps are even but for rounding. A step that may be a twelfth
 * or the like is taken to be that, and all the times together give the phase.
 */
function nextRounded(times: readonly string[], horizon: number): string[] | undefined {
  const decimals = Math.max(...times.map((time) => /\.(\d+)$/.exec(time)?.[1].length ?? 0));
  const numbers = times.map(Number);
  const last = numbers.length - 1;
  const mean = (numbers[last] - numbers[0]) / last;
  const isEven = numbers.every((number, i) => i === 0 || Math.abs((number - numbers[i - 1]) / mean - 1) < UNEVENNESS);
  if (decimals === 0 || !(mean > 0) || !isEven) return undefined;
  const fraction = 1 / Math.round(1 / mean);
  const step = Math.abs(fraction - mean) * last <= Math.max(10 ** -decimals, (UNEVENNESS * mean) / 2) ? fraction : mean;
  const end = numbers.reduce((sum, number, i) => sum + number + (last - i) * step, 0) / numbers.length;
  return Array.from({ length: horizon }, (_, h) => String(Number((end + (h + 1) * step).toFixed(decimals))));
}

/** The moments that follow the first or the last working days of months. A holiday may have moved any of them. */
function nextWorkingEnds(dates: readonly Date[], horizon: number): number[] | undefined {
  const isWeekend = (moment: number): boolean => new Date(moment).getUTCDay() % 6 === 0;
  const isLast = dates.every((date) => new Date(date.getTime() + 6 * DAY).getUTCDate() <= 6);
  const isFirst = dates.every((date) => date.getUTCDate() <= 5);
  if (!(isLast || isFirst) || dates.some((date) => isWeekend(date.getTime()))) return undefined;
  const months = dates.map((date) => 12 * date.getUTCFullYear() + date.getUTCMonth());
  return nextEvenly(months, horizon)?.map((month) => {
    let moment = new Date(dates[dates.length - 1]).setUTCFullYear(0, month + Number(isLast), isLast ? 0 : 1);
    while (isWeekend(moment)) moment += isLast ? -DAY : DAY;
    return moment;
  });
}

/** The moments that follow evenly spaced months, all on one day of the month or all on its last. */
function nextMonths(dates: readonly Date[], horizon: number): number[] | undefined {
  const isMonthEnd = dates.every((date) => new Date(date.getTime() + DAY).getUTCDate() === 1);
  const day = dates[0].getUTCDate();
  if (!isMonthEnd && dates.some((date) => date.getUTCDate() !== day)) return undefined;
  const months = dates.map((date) => 12 * date.getUTCFullYear() + date.getUTCMonth());
  // The last date lends its time of day. Day 0 of a month is the last of the month before.
  return nextEvenly(months, horizon)?.map((month) =>
    new Date(dates[dates.length - 1]).setUTCFullYear(0, month + Number(isMonthEnd), isMonthEnd ? 0 : day),
  );
}

/** The moments that follow daily values on certain days of the week. Weekly ones, and every other day, are not such. */
function nextOpenDays(all: readonly string[], moments: readonly number[], horizon: number): number[] | undefined {
  const isOpen = openDays(all);
  const isWithinWeek = moments.some((moment, i) => moment - moments[i - 1] < 5 * DAY);
  if (!isOpen || !isWithinWeek || commonStep(moments) === 2 * DAY) return undefined;
  const next: number[] = [];
  for (let moment = moments[moments.length - 1] + DAY; next.length < horizon; moment += DAY)
    if (isOpen(moment)) next.push(moment);
  return next;
}

/** Times of day are taken as they are written, in no zone. */
function dateOf(time: string): Date {
  return new Date(time.length > DATE_LENGTH ? `${time.slice(0, SECONDS_LENGTH).replace(' ', 'T')}Z` : time);
}

/**
 * The next labels of a series whose times are evenly spaced numbers, months, days or certain days of the week; otherwise
 * undefined.
 */
export function futureTimes(all: readonly string[] | undefined, horizon: number): string[] | undefined {
  if (!all || all.length < 2) return undefined;
  const times = all.slice(-RECENT);
  if (times.every((time) => Number.isFinite(Number(time))))
    return (
      nextEvenly(times.map(Number), horizon)?.map((value) =>
        String(Number.isInteger(value) ? value : Number(value.toPrecision(12))),
      ) ?? nextRounded(times, horizon)
    );
  if (!times.every((time) => /^\d{4}-\d\d/.test(time))) return undefined;

  const dates = times.map(dateOf);
  const moments = dates.map((date) => date.getTime());
  if (moments.some(Number.isNaN)) return undefined;
  const length = Math.min(SECONDS_LENGTH, times[times.length - 1].length);
  const next =
    nextMonths(dates, horizon) ??
    (length === DATE_LENGTH ? nextOpenDays(all, moments, horizon) : undefined) ??
    nextEvenly(moments, horizon) ??
    nextWorkingEnds(dates, horizon);
  return next?.map((moment) => new Date(moment).toISOString().slice(0, length));
}
