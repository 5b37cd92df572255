import { withGapsAt, type Series } from '@hurstlab/core';
import { Average } from './evidence/average.ts';
import { widestBand, type Band } from './evidence/band.ts';
import { findFactor, type FittedFactor } from './evidence/factor-search.ts';
import type { Setting } from './evidence/setting.ts';
import { DRIFTING } from './factors/drifting-season.ts';
import { Survey } from './evidence/survey.ts';
import { calendarPeriods, CUSTOMARY_PERIODS, type CalendarPeriod } from './features/calendar.ts';
import { deviationsOf, evened } from './features/evening.ts';
import { isExact } from './features/exact.ts';
import { giantsIn, withoutOutliers } from './features/outliers.ts';
import { Sample } from './features/sample.ts';
import { betterScale, onScale, type Scale } from './features/scale.ts';
import { findSeasons } from './features/season-search.ts';
import { spentBy, surveyWith, type Seasonal } from './features/seasons.ts';
import { spreadOf, type Spread } from './features/spread.ts';
import { areClustered, powerFor } from './evidence/clustering.ts';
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
 * Settles the scale, the seasons, the outliers, any echo, the spread and the band, in that order, and then averages over
 * the rivals, or with `hasLine` over those that have a line. Undefined for an exact pattern.
 */
export function examine(series: Series, hasLine: boolean = false): Examination | undefined {
  const calendar = calendarPeriods(series);
  const giants = giantsIn(series.values);
  const plain = withGapsAt(series.values, giants);
  let seasonal = findSeasons(new Sample(plain), calendar);
  if (isExact(seasonal)) return undefined;

  const scale = betterScale(plain, seasonal);
  const values = scale ? plain.map((value) => onScale(value, scale)) : plain;
  if (scale) seasonal = findSeasons(seasonal.sample.like(values), calendar);
  if (scale && isExact(seasonal)) return undefined;

  const [cleaned, outliers] = withoutOutliers(values, seasonal, calendar);
  seasonal = cleaned;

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

  const band = widestBand(hasLine ? (whole = surveyOn(whole, { hasLine })) : whole);
  const volatility = (): Average => new Average(new Survey(new Sample(shocks.map(Math.abs)).setting()).complete());
  return {
    scale,
    seasonal,
    outliers: [...giants, ...outliers].sort((a, b) => a - b),
    spread: uneven?.spread,
    isEvened: even !== undefined,
    factor,
    whole,
    band,
    average: new Average(band.survey),
    volatility: areClustered(shocks) && (even || !uneven) ? volatility : undefined,
  };
}
