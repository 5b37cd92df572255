import {
  defineEstimator,
  type Contribution,
  type Fit,
  type Model,
  type ModelEstimator,
  type ModelFitRequest,
  type Parameter,
} from '@hurstlab/core';
import { asConditional, createMle, derive, freeMemory, searchRange } from './shared.ts';

function widened(parameter: Parameter): Parameter {
  if (parameter.neutral === undefined) return parameter;
  const advice = { ...parameter.advice, upper: 'Add a diff transform.' };
  const remedies = { ...parameter.remedies, upper: [{ transform: { add: ['diff'] } }] };
  return { ...parameter, support: searchRange(parameter), advice, remedies };
}

/**
 * The process that starts from zeros. Its AR(∞) filter whitens it exactly and has unit determinant, stationary or not,
 * so its likelihood is the sum of squared residuals. The series is taken to stand at its mean before the start, so above
 * d = ½ `mean` is the starting level, and a drift needs `trend: 1`.
 */
function startedFromZeros(model: Model): Partial<Model> {
  return {
    parameters: model.parameters.map(widened),
    whitener(n) {
      const residuals = model.residuals?.(n);
      return (values, columns) =>
        residuals && { columns: columns.map((column) => residuals(values, column)), logDeterminant: 0 };
    },
  };
}

export async function fitApproximately(mle: ModelEstimator, request: ModelFitRequest): Promise<Fit> {
  const model = derive(request.model, startedFromZeros);
  const fit = await mle.fitModel({ ...request, model });
  const isBeyond = freeMemory(request).some(({ name, support }) => fit.parameters[name].estimate > support.upper);
  if (!isBeyond || !fit.warnings?.some(({ code }) => code === 'boundary')) return asConditional(fit);
  // The search starts from the periodogram, which cannot see past d = 1, and may have left the rest to an AR unit root.
  const unguided = await mle.fitModel({ ...request, model: derive(model, () => ({ spectrum: undefined })) });
  const scoreOf = ({ criteria }: Fit): number => criteria?.[model.criterion ?? 'bic'] ?? Infinity;
  return asConditional(scoreOf(unguided) < scoreOf(fit) ? unguided : fit);
}

export const aml: Contribution<'estimator'> = defineEstimator({
  id: 'aml',
  description: 'Approximate maximum likelihood by the sum of squared residuals, for stationary memory and beyond',
  citation: 'Beran (1995)',
  create(_options, context) {
    const mle = createMle(context);
    return {
      needs: ['residuals', 'autocovariance'],
      handles: ['candidates'],
      fitModel: (request) => fitApproximately(mle, request),
    };
  },
});
