import { countBelow, sum } from '@hurstlab/numerics';
import { seasonalCurve, squaresAbout, type SeasonalCurve } from './seasonal-curve.ts';
import { constantSeasons, windowOf, type Samples } from './seasons.ts';

/** A pile of at least so many values, and so many times those beside it, is a limit or a code, and not a matter of rounding. */
const [FEWEST_IN_LIMIT, TOWERING] = [5, 3];

function sortedTogether(samples: Samples): Float64Array {
  const all = new Float64Array(samples.reduce((total, { length }) => total + length, 0));
  let filled = 0;
  for (const sample of samples) {
    all.set(sample, filled);
    filled += sample.length;
  }
  return all.sort();
}

/** Where a value that is moved comes to rest, so that the piles of equal values in the record stay piles. */
function restingPlaces(samples: Samples): (value: number, moved: number) => number {
  const counts = new Map<number, number>();
  const record = sortedTogether(samples);
  for (const value of record) counts.set(value, (counts.get(value) ?? 0) + 1);
  if (counts.size === record.length) return (_, moved) => moved;
  const [levels, sizes] = [Float64Array.from(counts.keys()), [...counts.values()]];
  const limits = new Set(
    levels.filter(
      (_, k) => sizes[k] >= FEWEST_IN_LIMIT && sizes[k] > TOWERING * Math.max(sizes[k - 1] ?? 0, sizes[k + 1] ?? 0),
    ),
  );
  return (value, moved) => {
    if (limits.has(value)) return value;
    const above = Math.min(levels.length - 1, countBelow(levels, moved));
    const nearest = above > 0 && moved - levels[above - 1] < levels[above] - moved ? above - 1 : above;
    return sizes[nearest] > 1 ? levels[nearest] : moved;
  };
}

/**
 * The share of the curve's rise across a window that is not noise, as James and Stein would shrink it. Moving values by noise, which
 * is most of that rise for daily rain, would itself add spread. Where seasons are not alike, all of it is taken as real.
 */
function realShare(samples: Samples, { seasons, reach }: SeasonalCurve): number {
  if (reach === 0) return 1;
  const squares = samples.map((sample, season) => squaresAbout(sample, seasons[season].mean));
  const variance = sum(squares) / sum(samples.map(({ length }) => length));
  const pairs = seasons.map((one, season) => [one, seasons[(season + reach) % seasons.length]]);
  const noise = variance * sum(pairs.map(([a, b]) => a.leverage + b.leverage));
  return Math.max(0, 1 - noise / sum(pairs.map(([a, b]) => (a.mean - b.mean) ** 2))) || 0;
}

/**
 * For each season, the sorted values that stand for it: its own, and those that it borrows, moved to its own level so that
 * the slope of the cycle adds no spread. A record that is never negative is moved by ratios, which keep signs and zeros.
 */
export function pooledSamples(samples: Samples, isNeverNegative: boolean): Samples {
  const constant = new Set(constantSeasons(samples));
  const lenders = samples.map((sample, season) => (constant.has(season) ? new Float64Array(0) : sample));
  const movable = isNeverNegative ? lenders.map((sample) => sample.filter((value) => value > 0)) : lenders;
  const scaled = isNeverNegative ? movable.map((sample) => sample.map(Math.log)) : movable;
  const curve = seasonalCurve(scaled);
  const share = realShare(scaled, curve);
  let rest: ReturnType<typeof restingPlaces> | undefined;
  const lent = (lender: number, season: number): Float64Array => {
    const place = (rest ??= restingPlaces(movable));
    const shift = share * (curve.seasons[season].mean - curve.seasons[lender].mean);
    const ratio = Math.exp(shift);
    return lenders[lender].map((value) =>
      isNeverNegative ? value && place(value, value * ratio) : place(value, value + shift),
    );
  };
  return samples.map((own, season) => {
    const neighbours = constant.has(season) ? [] : windowOf(lenders, season, curve.reach).slice(1);
    const pooled = sortedTogether([own, ...neighbours.map((lender) => lent(lender, season))]);
    // Only a phase that no row has yet had, amid constant seasons, can be left with nothing.
    return pooled.length > 0 ? pooled : sortedTogether(windowOf(samples, season, 0).map((other) => samples[other]));
  });
}
