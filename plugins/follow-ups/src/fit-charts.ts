import { defineFollowUp, interpolateGaps, presentValues, type Contribution, type FitCharts } from '@hurstlab/core';
import {
  attempt,
  binnedPeriodogram,
  correlogram,
  hasOwnSpectrum,
  MEAN,
  type Backstage,
  type FieldOutcome,
  type FieldRequest,
} from '@hurstlab/inference';
import { marginalOf, normalQuantiles } from './distributions.ts';
import { fittedMean, fittedSpectrum } from './fit-curves.ts';

const MOST_PARAMETERS = 6;

function residualCharts(residuals: Float64Array): NonNullable<FitCharts['residuals']> {
  return { correlogram: correlogram(residuals), quantiles: normalQuantiles(residuals) };
}

function chartsOf({ fit, family: model, subject: { series }, errors }: Backstage): FitCharts {
  const { draws } = fit;
  const cycles = (): number[] => binnedPeriodogram(interpolateGaps(series.values)).map(({ x }) => x);
  const posterior =
    draws &&
    Object.keys(fit.parameters)
      .filter((name) => name in draws.columns)
      .flatMap((name) => marginalOf(name, draws));
  return {
    mean: model?.parameters.some(({ column }) => column && column !== MEAN.column)
      ? attempt(() => fittedMean(fit, model, series))
      : undefined,
    spectrum:
      model?.spectrum &&
      attempt(() => fittedSpectrum(hasOwnSpectrum(model) ? fit : { ...fit, draws: undefined }, model, cycles())),
    residuals: model && attempt(() => residualCharts(presentValues(errors().errors))),
    posterior: posterior?.length === 0 ? { omitted: 'the draws do not vary.' } : posterior?.slice(0, MOST_PARAMETERS),
  };
}

export const fitCharts: Contribution = defineFollowUp({
  id: 'fit-charts',
  description:
    "The points of a fit's mean, spectrum, residuals and posterior. It follows every fit that a report draws",
  create: () => ({ run: ({ backstage }: FieldRequest): FieldOutcome => ({ fields: { charts: chartsOf(backstage) } }) }),
});
