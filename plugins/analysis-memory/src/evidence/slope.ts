import { mean, studentCdf } from '@hurstlab/numerics';
import type { Average, Draw, Range } from './average.ts';
import { MarginalLikelihood } from './likelihood.ts';
import type { Rival } from './rival.ts';
import type { Survey } from './survey.ts';

const DRAWS = 60;
/** Of the prior on the line, which is as good as flat. */
const WIDE = 1e6;

export interface Rise extends Range {
  readonly probabilityRising: number;
}

/** The whole rise of a line, in the sample's units: its posterior over the draws that count, when it is added to each that lacks it. */
export function riseOf(survey: Survey, average: Average, counts: (draw: Draw) => boolean, level: number): Rise {
  const { setting } = survey;
  const line = { cosines: setting.line.cosines, variance: WIDE };
  const likelihoods = new Map<Rival, MarginalLikelihood>();
  const parts = average.typical(DRAWS, counts).map(({ rival, process }) => {
    const others = survey.termsOf(rival.structure).slice(Math.min(1, rival.structure.degree));
    const likelihood = likelihoods.get(rival) ?? new MarginalLikelihood(setting, [...others, line]);
    likelihoods.set(rival, likelihood);
    return likelihood.lastCoefficientAt(process.aboutCurve ?? process);
  });
  const freedom = Math.min(200, setting.frame.top - 3);
  const below = (x: number): number =>
    mean(Float64Array.from(parts, (part) => studentCdf((x - part.mean) / part.sd, freedom)));
  const quantile = (share: number): number => {
    let [low, high] = [-1, 1].map((sign) => sign * Math.max(...parts.map((part) => sign * part.mean + 10 * part.sd)));
    for (let halving = 0; halving < 30; halving++) {
      const middle = (low + high) / 2;
      if (below(middle) < share) low = middle;
      else high = middle;
    }
    return (low + high) / 2;
  };
  const [estimate, lower, upper] = [0.5, (1 - level) / 2, (1 + level) / 2].map(quantile);
  return { estimate, lower, upper, probabilityRising: 1 - below(0) };
}
