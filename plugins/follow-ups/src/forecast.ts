import { defineFollowUp, Type, type Contribution, type Model, type Series, type Warning } from '@hurstlab/core';
import {
  forecast,
  scoreForecast,
  type FieldOutcome,
  type FieldRequest,
  type ForecastStep,
  type Subject,
} from '@hurstlab/inference';

/** The series, with its covariates continued over the values that were held out. */
function withFuture({ series, future }: Subject): Series {
  if (!future) return series;
  const whole = Object.entries(future).map(([name, ahead]) => [
    name,
    Float64Array.from([...series.covariates![name], ...ahead]),
  ]);
  return { ...series, covariates: Object.fromEntries(whole) };
}

/** It needs no regressors, takes gaps and unit roots, and keeps to zero or above where the series does. */
const BY_AUTO = [{ estimator: 'auto', model: 'blend' }];

/** Of a forecast that reaches below zero, on either scale, where the series never has. */
function negativeWarnings(steps: readonly ForecastStep[], { series, pipeline }: Subject): Warning[] {
  const isNeverNegative = ({ values }: Series): boolean => !values.some((value) => value < 0);
  const own = isNeverNegative(series) && steps.find(({ lower }) => lower < 0);
  const first = own || (isNeverNegative(pipeline.raw) && steps.find(({ original }) => original && original.lower < 0));
  if (!first) return [];
  const advice = own ? 'the estimator auto keeps to that' : 'forecast it with no transform, by the estimator auto';
  const message = `The series has never been negative, but from step ${first.step} this forecast's interval reaches below zero${own ? '' : ' on the original scale'}. If it cannot be negative, ${advice}.`;
  return [{ code: 'negative-forecast', message, remedies: own ? BY_AUTO : [] }];
}

/** A study scores the forecasts against the values that it held out. */
function forecastFrom(
  { fit, level, backstage: { subject, family, stream } }: FieldRequest,
  horizon: number,
): FieldOutcome {
  const [model, random] = [family as Model, stream.fork('forecast')];
  if (subject.heldOut)
    return { fields: { score: scoreForecast(withFuture(subject), subject.heldOut, fit, model, level, random) } };
  const steps = forecast(subject, fit, model, horizon, level, random);
  const lost = steps.find(({ original }) => !original);
  const negative = negativeWarnings(steps, subject);
  if (!lost || !subject.pipeline.inverse(horizon)) return { fields: { forecast: steps }, warnings: negative };
  const message = `Step ${lost.step} has no forecast on the original scale: its interval is unbounded there, or a value that the transforms need is missing. Shorten the horizon, or use a milder transform.`;
  const remedies = lost.step > 1 ? [{ forecast: { horizon: lost.step - 1 } }] : [];
  return { fields: { forecast: steps }, warnings: [...negative, { code: 'no-original-scale', message, remedies }] };
}

export const forecasts: Contribution = defineFollowUp({
  id: 'forecast',
  description: "Forecasts with intervals. A spec's key forecast asks for it",
  options: Type.Object({ horizon: Type.Integer({ minimum: 1, maximum: 1000, description: 'Steps ahead' }) }),
  create: ({ horizon }) => ({
    run(request: FieldRequest): FieldOutcome {
      try {
        return forecastFrom(request, horizon);
      } catch (error) {
        const omitted = request.backstage.causeOf(error);
        return {
          fields: { forecast: { omitted } },
          warnings: [{ code: 'no-forecast', message: `There is no forecast: ${omitted}`, remedies: BY_AUTO }],
        };
      }
    },
  }),
});
