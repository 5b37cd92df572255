import { chiSquareSurvival, dot, sum } from '@hurstlab/numerics';
import type { Rival } from './rival.ts';

/** Pools are this much finer than usual, so that they can show a correlation at any of the lags. */
const FINENESS = 8;
/** As in the check of a fit's residuals: at most so many lags, and one for every ten cosines. */
const [MOST_LAGS, COSINES_A_LAG] = [20, 10];
const CORRELATION_SIZE = 0.003;
/** The slowest band whose level is tested, and whose slope is, in cosines. */
const [FEWEST_FOR_LEVEL, FEWEST_FOR_SLOPE] = [8, 32];
/** In standard errors. */
const FAR = 3.3;

/** What a rival leaves. Where it is right, each pool's `squares` are chi-square on its `freedoms`. */
export class Leftover {
  private readonly frequencies: Float64Array;
  private readonly squares: Float64Array;
  private readonly freedoms: Float64Array;
  private readonly top: number;
  private readonly power: number;
  private readonly fitted: number;
  private readonly widest: number;

  constructor({ likelihood, process, point }: Rival) {
    const frame = likelihood.data.frame.with({ fineness: FINENESS });
    const residuals = { cosines: likelihood.residualsAt(process, true) };
    const spectrum = frame.spectrumOf(process);
    const whitened = frame.products(residuals, residuals).map((squares, j) => squares / spectrum[j]);
    const variance = sum(whitened) / frame.freedom;
    this.squares = whitened.map((squares) => squares / variance);
    ({ frequencies: this.frequencies, freedoms: this.freedoms, top: this.top } = frame);
    this.widest = (Math.PI * frame.top) / frame.n;
    this.power = likelihood.data.power;
    this.fitted = point.length;
  }

  /** The p-value of Box and Pierce's test, on the series that the band's cosines make. A `power` below 1 allows for clustering. */
  uncorrelated(power: number = this.power): number {
    const { frequencies, squares, freedoms, top, fitted } = this;
    const lags = Math.max(3, Math.min(MOST_LAGS, Math.floor(top / COSINES_A_LAG)));
    const covariances = new Float64Array(lags + fitted);
    frequencies.forEach((frequency, j) => {
      const cos = Math.cos((Math.PI * frequency) / this.widest);
      // Chebyshev's recurrence gives the cosine of each multiple.
      for (let k = 0, before = 1, now = cos; k < covariances.length; k++) {
        covariances[k] += (squares[j] - freedoms[j]) * now;
        const next = 2 * cos * now - before;
        before = now;
        now = next;
      }
    });
    return chiSquareSurvival((power * dot(covariances, covariances)) / sum(freedoms), lags);
  }

  /**
   * How far the slowest quarter, eighth and so on depart from what the whole band says, in standard errors. These are the
   * scores for their own variance and their own d, so it is Hausman's comparison without a second fit.
   */
  get slowDeparture(): number {
    const { frequencies, squares, freedoms, top } = this;
    let most = 0;
    for (let count = top / 4; count >= FEWEST_FOR_LEVEL; count /= 2) {
      const end = frequencies.findIndex((frequency) => frequency > (this.widest * count) / top);
      const [own, sizes] = [squares.subarray(0, end), freedoms.subarray(0, end)];
      const freedom = sum(sizes);
      // Clustered shocks widen the sums over a narrow band less than those over a wide one.
      const power = 1 / (1 + (1 / this.power - 1) * Math.sqrt(count / top));
      const level = sum(own) / freedom;
      // Wilson and Hilferty's cube root makes a chi-square normal.
      const spread = 2 / (9 * power * freedom);
      most = Math.max(most, Math.abs(Math.cbrt(level) - 1 + spread) / Math.sqrt(spread));
      if (count < FEWEST_FOR_SLOPE) continue;
      const logs = frequencies.subarray(0, end).map(Math.log);
      const centre = sum(logs.map((log, j) => log * sizes[j])) / freedom;
      const score = sum(logs.map((log, j) => ((log - centre) * own[j]) / level));
      const variance = (2 * sum(logs.map((log, j) => (log - centre) ** 2 * sizes[j]))) / power;
      most = Math.max(most, Math.abs(score) / Math.sqrt(variance));
    }
    return most;
  }

  get isSound(): boolean {
    return this.uncorrelated() > CORRELATION_SIZE && this.slowDeparture < FAR;
  }
}
