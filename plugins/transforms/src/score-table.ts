import { countBelow, normalQuantile, type Random } from '@hurstlab/numerics';

/** Two piles side by side leave this much of the scores between them, so that a value there still has a score of its own. */
const SLIVER = 1e-9;
/** A tail keeps the slope of this much of the scores at its end. The last two values alone would give an erratic one. */
const TAIL_BASE = 1;
/** Below this share of the least value, scores stop following its logarithm, so that zero has one. */
const LEAST_SHARE = 0.01;

/** Hazen's plotting position: the i-th of m values has the normal quantile of (i − ½)/m. */
export function rankScores(count: number): Float64Array {
  return new Float64Array(count).map((_, i) => normalQuantile((i + 0.5) / count));
}

/** What the whole record says of each of its seasons. */
export interface RecordTraits {
  readonly isNeverNegative: boolean;
  /** The distance that counts as one unit of score, beyond an end that has no tail. */
  readonly spread: number;
}

/** The rising broken line between normal scores and the values of one season. It is level across a pile of equal values. */
export class ScoreTable {
  /** The corners of the line. A pile has two, with its first and its last rank. */
  private readonly scores: Float64Array;
  private readonly values: Float64Array;
  private readonly ranks: Int32Array;
  /** For each of a row of equal cells of scores, a corner at or before it, which saves a search. */
  private readonly guide: Int32Array;
  private readonly cellsPerScore: number;
  /** The lower tail is straight in the logarithm of the value, and so never reaches zero. */
  private readonly staysPositive: boolean;
  private readonly lowerSlope: number;
  private readonly upperSlope: number;

  constructor(
    sorted: Float64Array,
    private readonly scoresByRank: Float64Array,
    private readonly record: RecordTraits,
  ) {
    const count = sorted.length;
    const ranks: number[] = [];
    for (let i = 0; i < count; i++) if (sorted[i] !== sorted[i - 1] || sorted[i] !== sorted[i + 1]) ranks.push(i);
    this.ranks = Int32Array.from(ranks);
    this.values = new Float64Array(ranks.map((i) => sorted[i]));
    // A pile takes the whole probability of its ranks, but for the half rank at either end of the sample that is the tail's.
    const cornerAt = (i: number): number => {
      if (i > 0 && sorted[i] === sorted[i + 1]) return normalQuantile(i / count) + SLIVER;
      return i < count - 1 && sorted[i] === sorted[i - 1] ? normalQuantile((i + 1) / count) : scoresByRank[i];
    };
    const scores = (this.scores = new Float64Array(ranks.map(cornerAt)));
    const last = scores.length - 1;
    this.guide = new Int32Array(2 * scores.length + 1);
    this.cellsPerScore = (2 * scores.length) / (scores[last] - scores[0]);
    for (let cell = 0, corner = 0; cell < this.guide.length; cell++) {
      while (corner + 1 < last && (scores[corner + 1] - scores[0]) * this.cellsPerScore < cell) corner++;
      this.guide[cell] = corner;
    }
    this.staysPositive = record.isNeverNegative && sorted[0] > 0;
    this.upperSlope = this.slopeAt(last, -1, Number);
    this.lowerSlope =
      record.isNeverNegative && sorted[0] === 0 ? 0 : this.slopeAt(0, 1, this.staysPositive ? Math.log : Number);
  }

  valueAt(score: number): number {
    const { scores, values } = this;
    const last = scores.length - 1;
    if (score > scores[0] && score < scores[last]) return this.between(score);
    if (score > scores[0]) return values[last] + this.upperSlope * (score - scores[last]);
    const fall = this.lowerSlope * (score - scores[0]);
    return this.staysPositive ? Math.max(Number.MIN_VALUE, values[0] * Math.exp(fall)) : values[0] + fall;
  }

  /** A value in a pile takes one of the pile's ranks at random. */
  scoreOf(value: number, random: Random): number {
    const { scores, values, ranks, record } = this;
    const last = values.length - 1;
    if (value > values[last]) return scores[last] + (value - values[last]) / (this.upperSlope || record.spread);
    if (value < values[0]) return scores[0] - this.depthOf(value);
    const k = countBelow(values, value);
    if (values[k] > value)
      return scores[k - 1] + ((value - values[k - 1]) / (values[k] - values[k - 1])) * (scores[k] - scores[k - 1]);
    if (values[k + 1] !== value) return scores[k];
    return this.scoresByRank[ranks[k] + random.integer(ranks[k + 1] - ranks[k] + 1)];
  }

  private between(score: number): number {
    const { scores, values } = this;
    let k = this.guide[((score - scores[0]) * this.cellsPerScore) | 0];
    while (scores[k + 1] <= score) k++;
    return values[k] + ((score - scores[k]) / (scores[k + 1] - scores[k])) * (values[k + 1] - values[k]);
  }

  /** How far the score of a value below all of the season's lies below theirs. */
  private depthOf(value: number): number {
    const { lowerSlope, record } = this;
    const least = this.values[0];
    if (!this.staysPositive || lowerSlope === 0) return (least - value) / (lowerSlope || record.spread);
    const held = Math.max(value, LEAST_SHARE * least);
    return Math.log(least / held) / lowerSlope + (held - value) / record.spread;
  }

  /** The slope of the chord from an end corner inwards, on this scale of the values. It is 0 only for a constant season. */
  private slopeAt(end: number, inwards: 1 | -1, scale: (value: number) => number): number {
    const { scores, values } = this;
    if (values[0] === values[values.length - 1]) return 0;
    const pastPile = values[end + inwards] === values[end] ? Math.abs(scores[end + inwards] - scores[end]) : 0;
    const inner = scores[end] + inwards * (pastPile + TAIL_BASE);
    const other = inwards > 0 ? scores.length - 1 : 0;
    const isInside = inwards * (scores[other] - inner) > 0;
    const [score, value] = isInside ? [inner, this.between(inner)] : [scores[other], values[other]];
    return (scale(values[end]) - scale(value)) / (scores[end] - score);
  }
}
