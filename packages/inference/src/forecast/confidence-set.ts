import { cumulateInPlace, indexOfLargest, mean, type Random } from '@hurstlab/numerics';

const RESAMPLES = 1000;
const FEWEST_ORIGINS = 10;

/** For each model, how the mean loss of each resample departs from the real one. Blocks of origins wrap round the end. */
function departures(losses: readonly Float64Array[], h: number, random: Random): Float64Array[] {
  const n = losses[0].length;
  // Errors h steps ahead overlap for h origins, and a block must be well longer than that.
  const count = Math.max(4, Math.round(n / Math.max(3 * (h - 1), Math.cbrt(n))));
  const length = Math.max(1, Math.floor(n / count));
  const sums = losses.map((own) => {
    const centre = mean(own);
    return cumulateInPlace(
      Float64Array.from({ length: n + length + 1 }, (_, t) => (t === 0 ? 0 : own[(t - 1) % n] - centre)),
    );
  });
  // Blocks of centred values vary less than the blocks themselves do, by the share of the sample that one takes.
  const factor = Math.sqrt(1 / (n * count * length * (1 - length / n)));
  const all = losses.map(() => new Float64Array(RESAMPLES));
  for (let b = 0; b < RESAMPLES; b++)
    for (let block = 0; block < count; block++) {
      const start = random.integer(n);
      for (let m = 0; m < all.length; m++) all[m][b] += factor * (sums[m][start + length] - sums[m][start]);
    }
  return all;
}

/**
 * Each model's p-value for the model confidence set of Hansen, Lunde and Nason (2011), with their statistic T_max: the set at a
 * level holds those above 1 − level. `losses` are of h-step forecasts by origin, and only origins that all have count.
 */
export function confidenceSet(losses: readonly Float64Array[], h: number, random: Random): number[] | undefined {
  const shared = losses.map((own) => own.filter((_, t) => losses.every((other) => Number.isFinite(other[t]))));
  if (losses.length < 2 || shared[0].length < FEWEST_ORIGINS) return undefined;
  const [means, moved] = [shared.map((own) => mean(own)), departures(shared, h, random)];
  const pValues = losses.map(() => 1);
  let [left, highest] = [[...losses.keys()], 0];
  while (left.length > 1) {
    const set = left;
    const centre = mean(set.map((m) => means[m]));
    const centres = moved[0].map((_, b) => set.reduce((sum, m) => sum + moved[m][b], 0) / set.length);
    const excesses = set.map((m) => moved[m].map((value, b) => value - centres[b]));
    // Models that forecast alike to rounding cannot be told apart.
    const errors = excesses.map((own) => Math.sqrt(mean(own.map((value) => value * value))) + 1e-12 * Math.abs(centre));
    const statistics = set.map((m, k) => (means[m] - centre) / errors[k] || 0);
    const worst = indexOfLargest(statistics);
    const beyond = centres.map((_, b) =>
      Number(excesses.some((own, k) => (own[b] / errors[k] || 0) >= statistics[worst])),
    );
    pValues[set[worst]] = highest = Math.max(highest, statistics[worst] < 1e-3 ? 1 : mean(beyond));
    left = set.toSpliced(worst, 1);
  }
  return pValues;
}
