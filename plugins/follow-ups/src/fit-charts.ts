import { defineFollowUp, isOmitted, presentValues, type Contribution, type FitCharts } from '@hurstlab/core';
import { attempt, correlogram, type Backstage, type FieldOutcome, type FieldRequest } from '@hurstlab/inference';
import { marginalOf, normalQuantiles } from './distributions.ts';
import { fittedMean } from './fitted-mean.ts';
import { fittedSpectrum, hasMovingMean } from './fitted-spectrum.ts';

const MOST_PARAMETERS = 6;

function residualCharts(residuals: Float64Array): NonNullable<FitCharts['residuals']> {
  return { correlogram: correlogram(residuals), quantiles: normalQuantiles(residuals) };
}

function chartsOf({ fit, family: model, subject: { series }, errors }: Backstage): FitCharts {
  const { draws } = fit;
  const posterior =
    draws &&
    Object.keys(fit.parameters)
      .filter((name) => name in draws.columns)
      .flatMap((name) => marginalOf(name, draws));
  const mean = model && hasMovingMean(model) ? attempt(() => fittedMean(fit, model, series)) : {};
  const spectrum = model?.spectrum ? attempt(() => fittedSpectrum(fit, model, series)) : {};
  return {
    ...(isOmitted(mean) ? { mean } : mean),
    ...(isOmitted(spectrum) ? { spectrum } : spectrum),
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
