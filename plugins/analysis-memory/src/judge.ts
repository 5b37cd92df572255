import { presentValues, withGapsAt, type Finding, type Series } from '@hurstlab/core';
import { mean } from '@hurstlab/numerics';
import { LONG_FROM, MEMORIES, memoryAt, SURE, type Draw, type Memory, type Range } from './evidence/average.ts';
import { reachOf } from './evidence/reach.ts';
import type { Rival } from './evidence/rival.ts';
import { scaled, trendCoefficient, type Rise } from './evidence/slope.ts';
import { examine, type Examination } from './examine.ts';
import { onScale } from './features/scale.ts';
import {
  factorFindings,
  gapFindings,
  noiseFinding,
  outlierFindings,
  scaleFindings,
  seasonFinding,
  shiftFinding,
  sizeIn,
  spreadFindings,
  volatilityFinding,
  whereIs,
} from './findings.ts';
import { mainModel, type MainModel } from './main-model.ts';
import { isBare } from './rivals/dynamics.ts';
import { NOISY_MEMORY } from './rivals/noisy-memory.ts';
import { shiftsOf } from './shifts.ts';

/** The answer for one series, as plain data. The sentences and the main fit are made from this alone. */
export interface Judgement {
  readonly memory: Memory | 'unclear';
  readonly probabilities: Readonly<Record<Memory, number>>;
  /** Why it is unclear, where that is not for want of a likely answer. */
  readonly doubt?: 'noise' | 'no band' | 'misfit';
  readonly d: Range;
  /** In rows: how long correlations last at least, and the shortest span that was judged, if fast ones were left out. */
  readonly reach: number;
  readonly shortestSpan?: number;
  /** For each row, on the scale that was judged, where the mean of the values is `centre`. */
  readonly slope: Rise;
  readonly centre: number;
  /** All but the trend, whose slope waits for the main fit. */
  readonly findings: readonly Finding[];
  /** The probabilities of a trend and of a shift, and the place of the likeliest shift. */
  readonly trend: number;
  readonly shift: number;
  readonly shiftPlace?: string;
  /** How many values were judged. */
  readonly count: number;
  readonly model: MainModel;
}

/** The probability that a trend or a shift needs. */
export const FOUND = 0.7;
/** A trend is found too where the sign of its slope is this sure. */
const SURE_SIGN = 0.99;
const SLOPE_DRAWS = 60;
/** With fewer values than this no answer is given, whatever its probability. */
export const SHORTEST = 32;
/** Noise may hide memory if that has such a Bayes factor against white noise, as one in thirty series of white noise do. */
const HIDDEN_ODDS = 0.45;
/** Below this d the values themselves have little memory, as returns do. */
const LITTLE_MEMORY = 0.15;

const hasTrend = ({ rival }: Draw): boolean => rival.structure.degree > 0;
const hasCurve = ({ rival }: Draw): boolean => rival.structure.degree > 1;
const hasShift = ({ rival }: Draw): boolean => rival.structure.shifts.length > 0;

/** With no answer, for a model that its own check rejects. Half of the probability is then spread over all the answers. */
export function doubted(judgement: Judgement, doubt: Judgement['doubt']): Judgement {
  const halved = MEMORIES.map((memory) => [memory, (judgement.probabilities[memory] + 1 / MEMORIES.length) / 2]);
  return { ...judgement, memory: 'unclear', doubt, probabilities: Object.fromEntries(halved) };
}

/** Undefined for a series with nothing random in it. */
export function judge(series: Series, level: number): Judgement | undefined {
  const examination = examine(series);
  return examination && judgementOf(series, examination, level);
}

export function judgementOf(series: Series, examination: Examination, level: number): Judgement {
  const { average, band, whole, seasonal, outliers, scale } = examination;
  const { sample } = seasonal;
  const { probabilities } = average;
  const d = average.memory(level);
  const likeliest = MEMORIES.find((memory) => probabilities[memory] >= SURE);
  const [trend, curve, shift] = [hasTrend, hasCurve, hasShift].map((holds) => average.probability(holds));
  const counted = average.typical(SLOPE_DRAWS, (draw) => hasShift(draw) === shift >= FOUND);
  const rise = trendCoefficient(band.survey, counted, 1).summary(level);
  const isSloped = trend >= FOUND || Math.max(rise.probabilityRising, 1 - rise.probabilityRising) >= SURE_SIGN;
  const degree = curve >= FOUND ? 2 : isSloped ? 1 : 0;

  const hasFound = (draw: Draw): boolean =>
    (trend < FOUND || hasTrend(draw)) && (curve < FOUND || hasCurve(draw)) && (shift < FOUND || hasShift(draw));
  const rival =
    average.likeliest((draw) => hasFound(draw) && memoryAt(draw.d) === memoryAt(d.estimate)) ??
    average.likeliest(hasFound) ??
    band.survey.best;
  const shifts = shiftsOf(rival, examination);
  const isWhite = likeliest === 'short' && isBare(rival.dynamics);
  const isHidden = isWhite && band.survey === whole && noiseOdds(examination, rival) > HIDDEN_ODDS;
  const isNoisy = isHidden || average.probability((draw) => Boolean(draw.rival.dynamics.isNoisy)) > 0.5;
  const volatility = volatilityMemory(examination, d.estimate);
  const shifted = average.likeliest(hasShift);
  const [largest] = shifted ? shiftsOf(shifted, examination).sort((a, b) => Math.abs(b.size) - Math.abs(a.size)) : [];

  const present = presentValues(withGapsAt(series.values, outliers));
  const centre = mean(scale ? present.map((value) => onScale(value, scale)) : present);
  const size = (own: number): string => sizeIn(sample.unit * own, centre, scale);
  const perRow = sample.unit / sample.span;
  const rowsAValue = (band.survey.setting.stride * sample.span) / sample.length;
  const judgement: Judgement = {
    memory: likeliest && !isHidden && sample.length >= SHORTEST ? likeliest : 'unclear',
    probabilities,
    doubt: isHidden ? 'noise' : undefined,
    d,
    reach: Math.floor(rowsAValue * reachOf(rival, level)),
    shortestSpan: band.survey === whole ? undefined : (2 * sample.span) / band.survey.setting.frame.top,
    slope: scaled(rise, perRow),
    centre,
    findings: [
      ...(shift >= FOUND
        ? shifts.map((one) => shiftFinding(series, sample.places[one.start], one.size > 0, size(one.size)))
        : []),
      ...seasonal.seasons.map((season, k) => seasonFinding(season, size(seasonal.amplitudes[k]))),
      ...factorFindings(examination.factor?.factor),
      ...scaleFindings(scale),
      ...spreadFindings(series, examination.spread),
      ...outlierFindings(series, outliers),
      ...gapFindings(series),
      ...(isNoisy ? [noiseFinding(isHidden)] : []),
      ...(volatility >= SURE ? [volatilityFinding(volatility)] : []),
    ],
    trend,
    shift,
    shiftPlace: largest && whereIs(series, sample.places[largest.start]),
    count: sample.length,
    model: mainModel(examination, rival, d.estimate, degree, shift >= FOUND ? shifts.map(({ start }) => start) : []),
  };
  return band.fits ? judgement : doubted(judgement, 'no band');
}

/** The probability that the size of the shocks has memory. It is asked only of a series like returns or like prices. */
function volatilityMemory({ volatility }: Examination, d: number): number {
  const isAsked = d < LITTLE_MEMORY || memoryAt(d) === 'unit-root';
  return isAsked && volatility ? volatility().probability((draw) => draw.d > LONG_FROM) : 0;
}

/** The Bayes factor of memory under noise against the rival, where both have its mean. */
function noiseOdds({ band }: Examination, rival: Rival): number {
  const [noisy] = band.survey.explore(rival.structure, [NOISY_MEMORY]);
  return (Math.exp(noisy.logEvidence - rival.logEvidence) * rival.dynamics.prior) / noisy.dynamics.prior;
}
