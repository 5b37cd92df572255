import { withGapsAt, type Series } from '@hurstlab/core';
import { difference, inverseCosineTransform, median } from '@hurstlab/numerics';
import { Average } from './evidence/average.ts';
import { widestBand, type Band } from './evidence/band.ts';
import { Leftover } from './evidence/check.ts';
import { findFactor, type FittedFactor } from './evidence/factor-search.ts';
import type { Setting } from './evidence/setting.ts';
import { DRIFTING } from './factors/drifting-season.ts';
import { Survey } from './evidence/survey.ts';
import { calendarPeriods, CUSTOMARY_PERIODS, type CalendarPeriod } from './features/calendar.ts';
import { outliersIn } from './features/outliers.ts';
import { Sample } from './features/sample.ts';
import { betterScale, onScale, type Scale } from './features/scale.ts';
import { findSeasons } from './features/season-search.ts';
import { FEW_CYCLES, slowPartOf, spentBy, surveyWith, type Season, type Seasonal } from './features/seasons.ts';
import { spreadOf, type Spread } from './features/spread.ts';
import { areClustered, powerFor } from './features/volatility.ts';
import { WANDERING } from './rivals/dynamics.ts';

/** What was found in a series, and what the rivals make of the rest. */
export interface Examination {
  readonly scale?: Scale;
  readonly seasonal: Seasonal;
  /** Places of the values that were left out. */
  readonly outliers: readonly number[];
  /** The spread that was found, and whether it was divided out. */
  readonly spread?: Spread;
  readonly isEvened: boolean;
  readonly factor?: FittedFactor;
  /** With all the cosines. */
  readonly whole: Survey;
  readonly band: Band;
  readonly average: Average;
  /** The average for the size of the shocks, where large ones come together. */
  readonly volatility?: () => Average;
}

/** Outliers matter if they move d by this much, and by half a standard error. */
const LEAST_MOVE = 0.03;
/** A season with more harmonics than this has sharp edges. */
const SMOOTH_HARMONICS = 4;

/** Dividing by a spread must not bring the p-value of the residuals' correlation down below this. */
const SPOILT = 0.003;

/** Whether the values are all the same but for rounding, apart from a few. */
function areSteady(values: Float64Array): boolean {
  const usual = median(values.subarray(0, 101));
  let others = 0;
  for (let t = 0; t < values.length && others <= 4; t++) others += Number(Math.abs(values[t] - usual) > 1e-7);
  return others <= 4;
}

/** Whether a line, a step or two, and the seasons leave only rounding error. */
function isExact({ sample: { values }, seasons, survey }: Seasonal): boolean {
  const lags = [1, ...seasons.map(({ period }) => period).filter(Number.isInteger)];
  if (lags.some((lag) => areSteady(values.subarray(lag).map((value, t) => value - values[t])))) return true;
  const { likelihood, process } = survey.best;
  return areSteady(difference(inverseCosineTransform(likelihood.residualsAt(process, false)), 2));
}

/** The d of the best rival that is fractional noise and no more. */
const plainMemory = ({ survey }: Seasonal): number =>
  survey.bestWhere(
    ({ dynamics: { memory, orders }, structure: { degree, shifts } }) =>
      memory === 'free' && orders?.p === 0 && orders.q === 0 && degree < 2 && shifts.length === 0,
  ).process.d;

const outlierPlaces = ({ adjusted, sample }: Seasonal): number[] =>
  outliersIn(adjusted).map((index) => sample.places[index]);

/** Leaves out the outliers, if that changes d. */
function withoutOutliers(
  values: Float64Array,
  seasonal: Seasonal,
  calendar: readonly CalendarPeriod[],
): [Seasonal, outliers: number[]] {
  const { sample, seasons } = seasonal;
  // A few evenly spaced outliers pass for a season with sharp edges, whose waves hide some of them and make others.
  const isSpiky = ({ name, period, harmonics }: Season): boolean =>
    !name && sample.span / period < FEW_CYCLES && harmonics.length > SMOOTH_HARMONICS;
  const isSuspect = seasons.some(isSpiky);
  const outliers = outlierPlaces(
    isSuspect
      ? surveyWith(
          sample,
          seasons.filter(({ name }) => name),
        )
      : seasonal,
  );
  if (outliers.length === 0) return [seasonal, []];
  const again = findSeasons(new Sample(withGapsAt(values, outliers)), calendar);
  if (isSuspect && !again.seasons.some(isSpiky)) return [again, outliers];
  const least = Math.max(LEAST_MOVE, 0.4 / Math.sqrt(again.sample.length));
  return Math.abs(plainMemory(again) - plainMemory(seasonal)) > least ? [again, outliers] : [seasonal, []];
}

/** From the mean; or, where the series wanders and has none, its shocks. */
function deviationsOf({ survey }: Seasonal): Float64Array {
  const { likelihood, process } = survey.best;
  return process.d > WANDERING ? survey.shocks : inverseCosineTransform(likelihood.residualsAt(process, false));
}

/**
 * With the deviations from the mean divided by their spread, whose logarithms sum to 0, if that raises the evidence. A
 * series that wanders has no mean to deviate from, so its likelihood is only weakened, as under clustering.
 */
function evened({ sample, seasons, adjusted, survey }: Seasonal, logs: Float64Array): Seasonal | undefined {
  const { best } = survey.sketch(true);
  if (best.process.d > WANDERING) return undefined;
  // A trend that is not yet sure is still no deviation to be divided.
  const slow = slowPartOf(survey.bestWhere(({ structure }) => structure.degree > 0));
  const even = sample.like(
    sample.withGaps(
      sample.values.map((value, i) => sample.unit * (value + (adjusted[i] - slow[i]) * Math.expm1(-logs[i]))),
    ),
  );
  const trial = surveyWith(even, seasons, seasons.length > 0 ? surveyWith(even, []).survey.best : undefined);
  const gain =
    trial.survey.sketch(true).logEvidence -
    best.likelihood.count * Math.log(even.unit / sample.unit) -
    survey.logEvidence;
  // Slow swings that are as large in every season would, once divided, leave false seasons of their own.
  const [before, after] = [best, trial.survey.best].map((rival) => new Leftover(rival).uncorrelated());
  return gain > 0 && after > Math.min(before, SPOILT) ? trial : undefined;
}

/** The survey with the true weight of its data: less where shocks cluster, where seasons were taken out, and across long gaps. */
function weighed(seasonal: Seasonal): Survey {
  const { survey, sample } = seasonal;
  const { frame, shared } = survey.sketch(false).setting;
  // A shift that the rivals lack leaves a cluster of large shocks.
  if (areClustered(survey.shocks)) survey.sketch(true);
  const [spent, seams] = [spentBy(seasonal), survey.best.process.d > WANDERING ? sample.seams : []];
  return surveyOn(survey, {
    power: powerFor(survey.shocks),
    frame: spent ? frame.with({ spent }) : frame,
    shared: seams.length > 0 ? [...seams, ...shared] : shared,
  });
}

/** With the factor divided out. Its peaks and troughs may have passed for seasons, so any of another period are sought again. */
function beside(
  { factor, weights }: FittedFactor,
  { sample, seasons, survey }: Seasonal,
  calendar: readonly CalendarPeriod[],
): Seasonal {
  const weighted = sample.weighted(weights);
  const own = seasons.filter(({ period }) => period === factor.lag);
  const kept = surveyWith(weighted, own, survey.best);
  return own.length < seasons.length ? findSeasons(weighted, calendar, kept) : kept;
}

/** The survey itself, where nothing changes. */
function surveyOn(survey: Survey, changes: Partial<Setting>): Survey {
  const isSame = Object.entries(changes).every(([key, value]) => survey.setting[key as keyof Setting] === value);
  return isSame ? survey : new Survey({ ...survey.setting, ...changes });
}

/**
 * Settles the scale, the seasons, the outliers, the spread, any echo and the band, in that order, and then averages over
 * the rivals. Undefined for an exact pattern.
 */
export function examine(series: Series): Examination | undefined {
  const calendar = calendarPeriods(series);
  let seasonal = findSeasons(new Sample(series.values), calendar);
  if (isExact(seasonal)) return undefined;

  const scale = betterScale(series.values, seasonal);
  const values = scale ? series.values.map((value) => onScale(value, scale)) : series.values;
  if (scale) seasonal = findSeasons(seasonal.sample.like(values), calendar);
  if (scale && isExact(seasonal)) return undefined;

  let outliers: number[];
  [seasonal, outliers] = withoutOutliers(values, seasonal, calendar);

  const periods = [...calendar, ...seasonal.seasons.filter(({ name }) => !name)];
  const lags = periods.length > 0 ? periods.map(({ period }) => Math.round(period)) : CUSTOMARY_PERIODS.slice(0, 4);
  let whole = weighed(seasonal);
  const factor = findFactor(whole, lags);
  if (factor) whole = weighed((seasonal = beside(factor, seasonal, calendar)));

  // What a drifting season leaves in the shocks would pass for a seasonal spread.
  const uneven = spreadOf(
    seasonal.survey.shocks,
    deviationsOf(seasonal),
    seasonal.sample,
    factor?.factor.kind === DRIFTING ? [] : periods,
  );
  const even = uneven && evened(seasonal, uneven.logs);
  if (even) [seasonal, whole] = [even, weighed(even)];
  const { shocks } = seasonal.survey;

  const band = widestBand(whole);
  const volatility = (): Average => new Average(new Survey(new Sample(shocks.map(Math.abs)).setting()).complete());
  return {
    scale,
    seasonal,
    outliers,
    spread: uneven?.spread,
    isEvened: even !== undefined,
    factor,
    whole,
    band,
    average: new Average(band.survey),
    volatility: areClustered(shocks) && (even || !uneven) ? volatility : undefined,
  };
}
