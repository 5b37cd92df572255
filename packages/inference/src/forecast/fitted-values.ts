import { InputError, type Series } from '@hurstlab/core';
import { differencingOf } from '../models/differencing.ts';
import { centreOf, type Fitted, type Instance } from '../models/fitted.ts';
import { rescaled } from '../models/rescaling.ts';
import type { Subject } from './forecast.ts';
import { predictionsOf } from './predictive.ts';
import { runningForecasts } from './running-forecasts.ts';
import { pastBefore } from './stretch.ts';

/** The mean of each value given all before it. NaN where the past is too short for the model to forecast. */
function oneStepMeans(centre: Instance, known: Series, most: number): Float64Array {
  const { model, values } = centre;
  const n = known.values.length;
  const origin = differencingOf(model).lost + 1;
  const stretch = { known, start: 0, origin, count: n - origin };
  const means = new Float64Array(n).fill(NaN);
  const running =
    model.autocovariance &&
    !model.forecaster &&
    runningForecasts(model, values, pastBefore(n - 1, stretch, 1), { length: origin, steps: [1] });
  if (running) means.set(running[0].means, origin);
  else
    for (let t = Math.max(origin, n - most); t < n; t++) {
      try {
        means[t] = predictionsOf([centre], pastBefore(t, stretch, 1), 1)[0].mean[0];
      } catch (error) {
        if (!(error instanceof InputError) || t === n - 1) throw error;
      }
    }
  return means;
}

/**
 * One-step predictions at the estimates, taken back through the transforms. Each of those keeps order, so a Gaussian mean
 * becomes a median. A model that is not linear and Gaussian needs a whole forecast for each value, and gets the last `most` only.
 */
export function fittedValues(
  { series, pipeline }: Subject,
  { fit, model }: Required<Fitted>,
  most: number = Infinity,
): Float64Array {
  const { raw, output } = pipeline;
  const scale = model.rescaling?.(series.values.length);
  const means = oneStepMeans(centreOf(fit, model), rescaled(model, series), most);
  const unscaled = scale ? means.map((mean, t) => scale.invert(mean, t)) : means;
  if (raw === output) return unscaled;
  const inverseAfter = pipeline.inversesAt(output.values.length);
  if (!inverseAfter)
    throw new InputError(
      'one of the transforms cannot be undone, so no value can be predicted on its own scale. Transform the series first, and fit that.',
    );
  const leadingGaps = (series.firstRow ?? 1) - (output.firstRow ?? 1);
  return unscaled.map((mean, t) =>
    Number.isNaN(mean) ? NaN : inverseAfter(leadingGaps + t, 1)(Float64Array.of(mean))[0],
  );
}
