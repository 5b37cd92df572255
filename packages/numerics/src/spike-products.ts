import type { Matrix } from './matrix.ts';

/** A column that is zero but for a few values from `start` on. */
export interface Spike {
  readonly start: number;
  readonly values: readonly number[];
}

/**
 * The lower triangle of sᵀΓ⁻¹s′ for spikes, in O(n²) however many there are. With a and z the
 * two filters of Gohberg and Semencul, entry (i, j) of vΓ⁻¹ is entry (i − 1, j − 1) plus a_i a_j − z_i z_j.
 */
export function spikeProducts(
  spikes: readonly Spike[],
  n: number,
): (a: Float64Array, z: Float64Array, variance: number) => Matrix {
  // A seasonal difference leaves most of a spike's values at zero.
  const entries = spikes.map(({ start, values }) =>
    values.flatMap((value, k) => (value === 0 ? [] : [{ place: start + k, value }])),
  );
  const places = [...new Set(entries.flat().map(({ place }) => place))].sort((i, j) => i - j);
  const rankOf = new Map(places.map((place, rank) => [place, rank]));
  const ranks = entries.map((own) => own.map(({ place }) => rankOf.get(place) as number));
  const weights = entries.map((own) => own.map(({ value }) => value));
  const inverse = places.map((_, k) => new Float64Array(k + 1));
  const diagonals = new Float64Array(n);
  return (a, z, variance) => {
    diagonals.fill(0);
    for (let i = 0, next = 0; next < places.length; i++) {
      for (let lag = 0, first = a[i], second = z[i]; lag <= i; lag++)
        diagonals[lag] += first * a[i - lag] - second * z[i - lag];
      if (i < places[next]) continue;
      for (let k = 0; k <= next; k++) inverse[next][k] = diagonals[i - places[k]] / variance;
      next++;
    }
    return weights.map((values, s) => {
      const row: number[] = [];
      for (let r = 0; r <= s; r++) {
        let total = 0;
        for (let k = 0, other = weights[r], otherRanks = ranks[r]; k < values.length; k++) {
          for (let l = 0, i = ranks[s][k]; l < other.length; l++) {
            const j = otherRanks[l];
            total += values[k] * other[l] * (j <= i ? inverse[i][j] : inverse[j][i]);
          }
        }
        row.push(total);
      }
      return row;
    });
  };
}
