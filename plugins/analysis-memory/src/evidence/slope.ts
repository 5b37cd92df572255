import { mean, studentCdf } from '@hurstlab/numerics';
import type { Process } from '../rivals/dynamics.ts';
import type { Draw, Range } from './average.ts';
import { MarginalLikelihood } from './likelihood.ts';
import type { Rival } from './rival.ts';
import type { Survey } from './survey.ts';

/** Of the prior on the term, which is as good as flat. */
const WIDE = 1e6;

export interface Rise extends Range {
  readonly probabilityRising: number;
}

export function scaled(rise: Rise, factor: number): Rise {
  return { ...rise, estimate: factor * rise.estimate, lower: factor * rise.lower, upper: factor * rise.upper };
}

/** The coefficient's posterior under one process. */
export interface Part {
  readonly mean: number;
  readonly sd: number;
  readonly process: Process;
}

/** The posterior of a coefficient: an even mixture of Student distributions. */
export class Coefficient {
  constructor(
    readonly parts: readonly Part[],
    readonly freedom: number,
  ) {}

  below(x: number): number {
    return mean(Float64Array.from(this.parts, (part) => studentCdf((x - part.mean) / part.sd, this.freedom)));
  }

  /** The median, an equal-tailed interval, and the probability that it is positive. */
  summary(level: number): Rise {
    const [estimate, lower, upper] = [0.5, (1 - level) / 2, (1 + level) / 2].map((share) => this.quantile(share));
    return { estimate, lower, upper, probabilityRising: 1 - this.below(0) };
  }

  private quantile(share: number): number {
    const furthest = (sign: number): number => Math.max(...this.parts.map((part) => sign * part.mean + 10 * part.sd));
    let [low, high] = [-furthest(-1), furthest(1)];
    // With few degrees of freedom, the tails reach further.
    while (this.below(low) > share) low -= high - low;
    while (this.below(high) < share) high += high - low;
    for (let halving = 0; halving < 30; halving++) {
      const middle = (low + high) / 2;
      if (this.below(middle) < share) low = middle;
      else high = middle;
    }
    return (low + high) / 2;
  }
}

/**
 * In the sample's units, the whole rise of a line (degree 1) or the depth of a parabola (degree 2), which is added to each
 * draw that lacks it. The draws have equal weights.
 */
export function trendCoefficient(survey: Survey, draws: readonly Draw[], degree: 1 | 2): Coefficient {
  const { setting } = survey;
  const term = { cosines: (degree === 1 ? setting.line : setting.parabola).cosines, variance: WIDE };
  const likelihoods = new Map<Rival, MarginalLikelihood>();
  const parts = draws.map(({ rival, process: whole }) => {
    const others = survey.termsOf(rival.structure).toSpliced(degree - 1, Number(rival.structure.degree >= degree));
    const likelihood = likelihoods.get(rival) ?? new MarginalLikelihood(setting, [...others, term]);
    likelihoods.set(rival, likelihood);
    const process = whole.aboutCurve ?? whole;
    return { ...likelihood.lastCoefficientAt(process), process };
  });
  return new Coefficient(parts, Math.min(200, setting.frame.top - 3));
}
