import { addScaled, cosineTransform, inverseCosineTransform, sum, variance } from '@hurstlab/numerics';
import type { Term } from '../evidence/frame.ts';
import type { Rival } from '../evidence/rival.ts';
import { Survey } from '../evidence/survey.ts';
import { WANDERING } from '../rivals/dynamics.ts';
import type { Jump } from './calendar.ts';
import type { Sample } from './sample.ts';
import { Folding } from './waves.ts';

export interface Season {
  /** In rows. */
  readonly period: number;
  /** Which multiples of its frequency stand out. */
  readonly harmonics: readonly number[];
  /** Of the calendar, such as "yearly". */
  readonly name?: string;
  readonly jumps?: readonly Jump[];
  /** What its clock is to read at the first row in a fit, if not 1. */
  readonly start?: number;
}

/** A survey, and the seasons that all its rivals have. */
export interface Seasonal {
  readonly sample: Sample;
  readonly survey: Survey;
  readonly seasons: readonly Season[];
  /** Of each season: that of a single sinusoid with the same power. */
  readonly amplitudes: readonly number[];
  /** The sample's values, less the seasons. */
  readonly adjusted: Float64Array;
  /** The frequencies of the sinusoids that were subtracted beforehand, and so are no terms of the survey. */
  readonly subtracted: readonly number[];
}

/** With fewer cycles than this, a peak lies among the lowest frequencies, and its height says little. */
export const FEW_CYCLES = 24;
/** A sinusoid is a term of every rival only with fewer cycles than this. Otherwise that would change nothing, at a great cost. */
const MOST_CYCLES_OF_TERM = 12;
/** What integrating out a sinusoid that is just visible would cost. */
const SINUSOID_COST = 4;
/** A subtracted sinusoid uses up degrees of freedom within so many cosines of its own. */
const LEAKAGE = 8;

/** That of the survey, less what the sinusoids that were fitted beforehand have gained by that. */
export const logEvidenceOf = ({ survey, subtracted }: Seasonal): number =>
  survey.logEvidence - SINUSOID_COST * subtracted.length;

/** Surveys the sample with these seasons in every mean. The slow part of a `background` is kept out of their sinusoids. */
export function surveyWith(sample: Sample, seasons: readonly Season[], background?: Rival): Seasonal {
  // Each season is fitted to what the others have left of `guide`. A sinusoid leaves `surveyed` unless it becomes a term.
  const [guide, adjusted, surveyed] = [0, 1, 2].map(() => (seasons.length > 0 ? sample.values.slice() : sample.values));
  if (background && seasons.length > 0) addScaled(guide, -1, slowPartOf(background));
  const [terms, subtracted]: [Term[], number[]] = [[], []];
  const amplitudes = seasons.map(({ period, harmonics, jumps }) => {
    const folding = new Folding(sample.clock(jumps), period);
    const waves = folding.fit(guide, harmonics);
    const powers = waves.map(({ cos, sin }) => cos * cos + sin * sin);
    const whole = folding.sum(harmonics, waves);
    for (const target of [guide, adjusted, surveyed]) addScaled(target, -1, whole);
    harmonics.forEach((harmonic, k) => {
      if ((harmonic * sample.span) / period >= MOST_CYCLES_OF_TERM) return void subtracted.push(harmonic / period);
      addScaled(surveyed, 1, folding.sum([harmonic], [waves[k]]));
      for (const wave of [{ cos: 1, sin: 0 }, ...(2 * harmonic < period ? [{ cos: 0, sin: 1 }] : [])])
        terms.push({ cosines: cosineTransform(folding.sum([harmonic], [wave])), variance: 4 * powers[k] + 1e-20 });
    });
    return Math.sqrt(sum(powers));
  });
  const survey = new Survey(sample.setting(surveyed, terms, Math.sqrt(variance(adjusted)) || 1));
  return { sample, survey, seasons, amplitudes, adjusted, subtracted };
}

/** The same for values that have no background yet, so that one is first found without the seasons. */
export function surveyAfresh(sample: Sample, seasons: readonly Season[]): Seasonal {
  return surveyWith(sample, seasons, seasons.length > 0 ? surveyWith(sample, []).survey.best : undefined);
}

/** For each cosine, its leverage in the subtracted sinusoids, which is Fejér's kernel about each. */
export function spentBy({ sample, subtracted }: Seasonal): Float64Array | undefined {
  if (subtracted.length === 0) return undefined;
  const spent = new Float64Array(sample.length - 1);
  for (const frequency of subtracted) {
    const centre = 2 * frequency * sample.span;
    const last = Math.min(spent.length, centre + LEAKAGE);
    for (let j = Math.max(1, Math.ceil(centre - LEAKAGE)); j <= last; j++) {
      const angle = (Math.PI * (j - centre)) / 2;
      spent[j - 1] += angle === 0 ? 1 : (Math.sin(angle) / angle) ** 2;
    }
  }
  return spent;
}

/** The trend and the shifts of a rival and, where it wanders, the straight line between its ends. */
export function slowPartOf({ likelihood, process }: Rival): Float64Array {
  const { frame, shared } = likelihood.data;
  const cosines = new Float64Array(frame.n - 1);
  const firstOwn = frame.basis.ends.length + shared.length;
  likelihood.coefficientsAt(process).forEach((coefficient, k) => {
    if (k >= firstOwn) addScaled(cosines, coefficient, likelihood.terms[k].cosines);
  });
  const slow = inverseCosineTransform(cosines);
  if (process.d < WANDERING) return slow;
  const rest = inverseCosineTransform(likelihood.residualsAt(process, false));
  const slope = (rest[rest.length - 1] - rest[0]) / (rest.length - 1);
  return slow.map((value, t) => value + slope * t);
}

export function frequenciesOf(seasons: readonly Season[]): number[] {
  return seasons.flatMap(({ period, harmonics }) => harmonics.map((harmonic) => harmonic / period));
}
