import {
  defineEstimator,
  InputError,
  sliceSeries,
  Type,
  type Contribution,
  type Fit,
  type Interval,
  type ModelEstimator,
  type ModelFitRequest,
  type Parameter,
} from '@hurstlab/core';
import {
  candidatesHolding,
  describeInterval,
  Design,
  differencingOf,
  estimatesOf,
  shortestSeries,
} from '@hurstlab/inference';
import { dot } from '@hurstlab/numerics';
import { fitApproximately } from './aml.ts';
import { fitGivenMemory, withEstimatedMemory } from './second-step.ts';
import { createMle, freeMemory, requireSeparableMemory, residualFilter, searchRange } from './shared.ts';

const FEWEST_VALIDATED = 10;
const COARSE_STEP = 0.4;
/** Halvings of the step, down to 0.006: far finer than a validation sample can tell. */
const REFINEMENTS = 6;

interface Trial {
  readonly point: number;
  readonly error: number;
}

/** A coarse grid, then ever closer neighbours of its best point. */
async function leastError(errorAt: (point: number) => Promise<number>, { lower, upper }: Interval): Promise<Trial> {
  let best: Trial = { point: NaN, error: Infinity };
  const improves = async (point: number): Promise<boolean> => {
    const error = point > lower && point < upper ? await errorAt(point) : Infinity;
    if (error < best.error) best = { point, error };
    return best.point === point;
  };
  const count = Math.ceil((upper - lower) / COARSE_STEP);
  let step = (upper - lower) / count;
  for (let k = 0; k < count; k++) await improves(lower + (k + 0.5) * step);
  for (let k = 0; k < REFINEMENTS; k++) {
    step /= 2;
    if (!(await improves(best.point - step))) await improves(best.point + step);
  }
  return best;
}

/** How many of the last values are held back. Refuses a share that leaves too few on either side. */
function validationSize({ model, series, fixed }: ModelFitRequest, share: number): number {
  const n = series.values.length;
  const validated = Math.round(share * n);
  const smallest = candidatesHolding(model, fixed)?.[0]?.model ?? model;
  const needed = shortestSeries(smallest, fixed) + differencingOf(model).lost;
  if (validated < FEWEST_VALIDATED || n - validated < needed) {
    throw new InputError(
      `predictive needs ${needed} values to fit and ${FEWEST_VALIDATED} to validate, and has ${n - validated} and ${validated}. Use more data, or change validation.`,
    );
  }
  return validated;
}

async function fitByValidation(
  mle: ModelEstimator,
  request: ModelFitRequest,
  memory: Parameter,
  share: number,
): Promise<Fit> {
  const { model, series } = request;
  const { name } = memory;
  const validated = validationSize(request, share);
  const early = { ...request, series: sliceSeries(series, 0, series.values.length - validated) };
  const design = new Design(model, series);
  const range = searchRange(memory);
  // Orders are chosen once, with the memory free, and not anew at every trial.
  const choice = model.candidates && (await fitApproximately(mle, early));
  const chosen = model.candidates?.find(({ order }) => JSON.stringify(order) === JSON.stringify(choice?.order));
  const member = chosen?.model ?? model;
  const residuals = residualFilter(member, design.response.length);
  const { point, error } = await leastError(async (trial) => {
    const values = estimatesOf(await fitGivenMemory(mle, { ...early, model: member }, { [name]: trial }));
    const errors = residuals(values, design.without(values)).subarray(-validated);
    return dot(errors, errors) / validated;
  }, range);

  const fit = await fitGivenMemory(mle, { ...request, model: member }, { [name]: point });
  const warnings = [...(fit.warnings ?? [])];
  if (Math.min(point - range.lower, range.upper - point) < COARSE_STEP / 2 ** (REFINEMENTS - 1)) {
    const message = `The validation error is least at an end of the range of ${name}, ${describeInterval(range)}, so the estimate is not to be trusted. Use more data, or a smaller model.`;
    warnings.push({ code: 'boundary', message });
  }
  return {
    ...withEstimatedMemory(fit, { [name]: { estimate: point } }),
    ...(choice && { order: choice.order, orders: choice.orders }),
    details: { ...fit.details, validationSize: validated, validationMsfe: error },
    warnings,
  };
}

export const predictive: Contribution<'estimator'> = defineEstimator({
  id: 'predictive',
  description: 'The memory whose one-step forecasts of the last part of the sample are best',
  citation: 'Bhardwaj and Swanson (2006)',
  options: Type.Object({
    validation: Type.Number({
      exclusiveMinimum: 0,
      exclusiveMaximum: 1,
      default: 0.3,
      description:
        'The share of the sample, at its end, on which the forecasts are scored. Only that part decides d, which makes it noisy',
    }),
  }),
  create({ validation }, context) {
    const mle = createMle(context);
    return {
      needs: ['residuals', 'autocovariance'],
      handles: ['candidates'],
      check(setting) {
        requireSeparableMemory(setting, 'predictive');
        const names = freeMemory(setting).map(({ name }) => name);
        if (names.length > 1) {
          throw new InputError(
            `predictive searches one memory parameter, and ${names.join(', ')} are free. Fix all but one, or use aml.`,
          );
        }
      },
      fitModel(request) {
        const [memory] = freeMemory(request);
        return memory ? fitByValidation(mle, request, memory, validation) : fitGivenMemory(mle, request, {});
      },
    };
  },
});
