import { demean, indexOfLargest, leastSquares, sum } from '@hurstlab/numerics';
import { CUSTOMARY_PERIODS, type CalendarPeriod, type Jump } from './calendar.ts';
import { Peaks } from './peaks.ts';
import type { Sample } from './sample.ts';
import { FEW_CYCLES, frequenciesOf, logEvidenceOf, surveyWith, type Season, type Seasonal } from './seasons.ts';

const MOST_SEASONS = 4;
/** Of a period that is a whole number of rows, and of any other, whose harmonics each take a pass over the series. */
const [MOST_HARMONICS, MOST_OF_ODD_PERIOD] = [200, 24];
/** The harmonics that do not stand out alone are all taken if together they do, by so many standard errors. */
const TOGETHER = 3;
/** Heights that a harmonic needs: of a known period, and of one that is not yet known. */
const [HARMONIC_HEIGHT, FIRST_HEIGHT] = [5, 6];
/** Harmonic h needs this many times log h more, since the high ones are many. */
const HIGH_PENALTY = 1.3;
/** Without a calendar, fewer cycles than this are not told from memory. */
const FEWEST_CYCLES = 3.5;
/** The log Bayes factor that a period needs, beyond the allowance for a search. */
const MARGIN = 2;
/** A few cycles are easily had by chance, so below so many a period of the calendar needs this much more. */
const [BRIEF_CYCLES, BRIEF_MARGIN] = [6, 2];
/** The share of the sum of squares about a line that a slow cycle must hold. */
const STRONG_SHARE = 0.25;
/** Harmonics of a known period were no search, and get so much of their cost back. */
const SINUSOID_ALLOWANCE = 3;
/** Which harmonic of a period a peak may be. */
const MULTIPLES = [1, 2, 3, 4, 5, 6];
/** Below this, a whole number of rows is a likely period even where it is not a customary one. */
const LONGEST_WHOLE = 40;
/** The height that other harmonics must add for a peak to be taken as a harmonic: of a round period, and of any other. */
const [ROUND_PENALTY, ODD_PENALTY] = [6, 10];
/** No one harmonic adds more than this. */
const MOST_SUPPORT = 20;

/** Adds periods one at a time, each if it raises the evidence, and then the harmonics that stand out. */
export function findSeasons(
  sample: Sample,
  calendar: readonly CalendarPeriod[],
  plain: Seasonal = surveyWith(sample, []),
): Seasonal {
  let current = plain;
  for (let round = 0; round < 2 * MOST_SEASONS; round++) {
    const search = new SeasonSearch(sample, current);
    const next =
      search.withHarmonics() ?? (current.seasons.length < MOST_SEASONS ? search.withPeriod(calendar) : undefined);
    if (!next) break;
    current = next;
  }
  return current;
}

class SeasonSearch {
  private readonly whitened: Peaks;
  private readonly shocks: Float64Array;
  private readonly onClock: Map<readonly Jump[], Peaks> = new Map();
  private readonly known: readonly number[];

  constructor(
    private readonly sample: Sample,
    private readonly current: Seasonal,
  ) {
    this.shocks = current.survey.shocksWithPeaks;
    this.whitened = new Peaks(sample.clock(), this.shocks);
    this.known = frequenciesOf(current.seasons);
  }

  withHarmonics(): Seasonal | undefined {
    const { seasons } = this.current;
    const taken = [...this.known];
    const fuller = seasons.map((season) => {
      const alone = this.harmonicsOf(season, HARMONIC_HEIGHT, taken);
      const added = alone.length > 0 ? alone : this.weakHarmonicsOf(season, taken);
      taken.push(...added.map((harmonic) => harmonic / season.period));
      return { ...season, harmonics: [...season.harmonics, ...added].sort((a, b) => a - b) };
    });
    return taken.length > this.known.length
      ? this.accepted(fuller, -SINUSOID_ALLOWANCE * (taken.length - this.known.length))
      : undefined;
  }

  withPeriod(calendar: readonly CalendarPeriod[]): Seasonal | undefined {
    const { seasons } = this.current;
    for (const name of new Set(calendar.map((one) => one.name))) {
      if (seasons.some((season) => season.name === name)) continue;
      const found = calendar.flatMap((one) => (one.name === name && this.withCalendar(one)) || []);
      if (found.length > 0) return found[indexOfLargest(found.map(logEvidenceOf))];
    }
    for (const season of this.searched()) {
      const found = this.accepted([...seasons, season], Math.log(this.sample.length) + 2 * MARGIN);
      if (found) return found;
    }
    return undefined;
  }

  private withCalendar(candidate: CalendarPeriod): Seasonal | undefined {
    const harmonics = this.harmonicsOf(candidate, FIRST_HEIGHT, this.known);
    const isSlow = this.sample.span / candidate.period < FEW_CYCLES;
    const isBrief = this.sample.span / candidate.period < BRIEF_CYCLES;
    if (harmonics[0] !== 1 && (isSlow || harmonics.length > 0)) harmonics.unshift(1);
    return harmonics.length > 0
      ? this.accepted([...this.current.seasons, { ...candidate, harmonics }], MARGIN + (isBrief ? BRIEF_MARGIN : 0))
      : undefined;
  }

  /** A slow season must beat shifts and a curve too. */
  private accepted(seasons: readonly Season[], margin: number): Seasonal | undefined {
    const { sample, current } = this;
    const trial = surveyWith(sample, seasons, current.survey.best);
    const added = frequenciesOf(seasons).filter((frequency) => !this.known.includes(frequency));
    const isSlow = Math.min(...added) * sample.span < FEW_CYCLES && seasons.length > current.seasons.length;
    for (const { survey } of [trial, current]) survey.sketch(isSlow || current.survey.hasSlow);
    return logEvidenceOf(trial) > logEvidenceOf(current) + margin ? trial : undefined;
  }

  private peaksOn(jumps: readonly Jump[] | undefined): Peaks {
    if (!jumps) return this.whitened;
    const peaks = this.onClock.get(jumps) ?? new Peaks(this.sample.clock(jumps), this.shocks);
    this.onClock.set(jumps, peaks);
    return peaks;
  }

  /** Sharp edges spread a season thinly over many harmonics. These are all that it lacks, if they stand out together. */
  private weakHarmonicsOf(season: Season, taken: readonly number[]): number[] {
    const rest = this.harmonicsOf(season, -Infinity, taken);
    const excess = sum(rest.map((harmonic) => this.peaksOn(season.jumps).height(harmonic / season.period) - 1));
    return season.period <= 2 * MOST_HARMONICS && excess > 1 + TOGETHER * Math.sqrt(rest.length) ? rest : [];
  }

  /** Those that stand out, and are not among the frequencies that are `taken`. */
  private harmonicsOf(
    { period, jumps }: Pick<Season, 'period' | 'jumps'>,
    least: number,
    taken: readonly number[],
  ): number[] {
    const count = Math.min(Number.isInteger(4 * period) ? MOST_HARMONICS : MOST_OF_ODD_PERIOD, Math.floor(period / 2));
    const peaks = this.peaksOn(jumps);
    const isNew = (frequency: number): boolean =>
      taken.every((other) => Math.abs(other - frequency) * this.sample.span > 1);
    return Array.from({ length: count }, (_, k) => k + 1).filter(
      (harmonic) =>
        isNew(harmonic / period) && peaks.height(harmonic / period) > least + HIGH_PENALTY * Math.log(harmonic),
    );
  }

  /** The highest peak after whitening; and a slow cycle so strong that whitening has taken it for memory. */
  private *searched(): Generator<Season> {
    const { sample, whitened, known } = this;
    // A season that changes slowly has power on both sides of its harmonics.
    const isClear = (frequency: number): boolean =>
      known.every((other) => Math.abs(other - frequency) > Math.max(4 / sample.span, 0.04 * other));
    const { places } = sample;
    const rest = leastSquares(this.current.adjusted, [places.map(() => 1), demean(places)])?.residuals;
    const raw = rest && new Peaks(sample.clock(), rest);
    const slow = raw?.highest(() => true) ?? 0;
    const cycles = slow * sample.span;
    if (raw && cycles >= FEWEST_CYCLES && cycles < FEW_CYCLES && raw.share(slow) > STRONG_SHARE && isClear(slow))
      yield this.seasonAt(raw.refine(slow));
    const peak = whitened.highest((frequency) => frequency * sample.span >= FEWEST_CYCLES && isClear(frequency));
    if (peak > 0 && whitened.height(peak) > Math.log(sample.length) + MARGIN)
      yield this.seasonAt(whitened.refine(peak));
  }

  /** A peak may be a harmonic of a longer period, and a customary or whole period within its error is the likelier one. */
  private seasonAt(frequency: number): Season {
    const { span } = this.sample;
    // Four standard errors of the frequency of a sinusoid in noise, and a little for the noise not being white.
    const error = (1.6 / Math.sqrt(Math.max(6, this.whitened.height(frequency))) + 0.03) / span;
    const options = MULTIPLES.flatMap((multiple) => {
      const exact = multiple / frequency;
      const round = [...CUSTOMARY_PERIODS, ...(exact < LONGEST_WHOLE ? [Math.round(exact)] : [])].find(
        (period) => Math.abs(multiple / period - frequency) < error,
      );
      const period = round ?? exact;
      if (multiple > 1 && span / period < FEWEST_CYCLES) return [];
      const others = this.harmonicsOf({ period }, FIRST_HEIGHT, [...this.known, frequency]);
      const support = sum(
        others.map((harmonic) => Math.min(MOST_SUPPORT, this.whitened.height(harmonic / period) - FIRST_HEIGHT)),
      );
      const penalty = multiple === 1 ? 0 : round ? ROUND_PENALTY : ODD_PENALTY;
      const season = { period, harmonics: [multiple, ...others].sort((a, b) => a - b) };
      // The last term settles a near tie for the shorter period.
      return [{ season, score: support - penalty - multiple / 10 }];
    });
    return options[indexOfLargest(options.map(({ score }) => score))].season;
  }
}
