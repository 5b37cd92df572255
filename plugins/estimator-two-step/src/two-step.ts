import {
  brief,
  defineEstimator,
  InputError,
  referenceTo,
  Type,
  within,
  type Contribution,
  type Estimate,
  type Parameter,
  type Warning,
} from '@hurstlab/core';
import { describeInterval, estimatesOf, isInside } from '@hurstlab/inference';
import { fitGivenMemory, withEstimatedMemory } from './second-step.ts';
import { createMle, freeMemory, requireSeparableMemory } from './shared.ts';

const DEFAULT_MEMORY = 'exact-local-whittle';
/** How far inside its range an estimate from beyond it is put. */
const MARGIN = 0.01;

function withinReach(parameter: Parameter, found: Estimate, warnings: Warning[]): Estimate {
  const range = parameter.simulationSupport ?? parameter.support;
  if (isInside(found.estimate, range)) return found;
  const estimate = found.estimate <= range.lower ? range.lower + MARGIN : range.upper - MARGIN;
  const message = `The first step gave ${parameter.name} = ${brief(found.estimate)}, outside the model's range ${describeInterval(range)}, so ${brief(estimate)} is used. Add or drop a diff transform.`;
  const transform = found.estimate <= range.lower ? { drop: 'diff' } : { add: ['diff'] };
  warnings.push({ code: 'boundary', message, remedies: [{ transform }] });
  return { estimate };
}

export const twoStep: Contribution<'estimator'> = defineEstimator({
  id: 'two-step',
  description: 'Memory from another estimator, then the ARMA part by mle on the fractionally filtered series',
  citation: 'Geweke and Porter-Hudak (1983); Bhardwaj and Swanson (2006)',
  options: Type.Object({
    memory: referenceTo('estimator', { default: DEFAULT_MEMORY, description: 'The estimator of the first step' }),
  }),
  create({ memory }, context) {
    const first = within(['memory'], () => context.create('estimator', memory));
    const firstId = context.abbreviate('estimator', memory).use;
    const mle = createMle(context);
    const lacks = (name: string): InputError =>
      new InputError(
        `"${firstId}" gives no estimate of "${name}". Set memory to an estimator that does, such as whittle.`,
        ['memory'],
      );
    return {
      needs: [...new Set(['residuals', 'autocovariance', ...(first.needs ?? [])] as const)],
      handles: !first.needs || first.handles?.includes('candidates') ? ['candidates'] : [],
      check(setting) {
        requireSeparableMemory(setting, 'two-step');
        const free = freeMemory(setting);
        if (first.needs && free.length > 0) first.check?.(setting);
        // Other estimators name their parameters only in their results.
        const seasonal = firstId === DEFAULT_MEMORY && free.find(({ name }) => name !== 'd');
        if (seasonal) throw lacks(seasonal.name);
      },
      piece: first.needs && first.piece?.bind(first),
      async fitModel(request) {
        const free = freeMemory(request);
        if (free.length === 0) return fitGivenMemory(mle, request, {});
        const found = await (first.needs ? first.fitModel(request) : first.fit(request));
        const warnings = [...(found.warnings ?? [])];
        const parameters = Object.fromEntries(
          free.map((parameter) => {
            if (!found.parameters[parameter.name]) throw lacks(parameter.name);
            return [parameter.name, withinReach(parameter, found.parameters[parameter.name], warnings)];
          }),
        );
        const fit = await fitGivenMemory(mle, request, estimatesOf({ parameters }));
        return {
          ...withEstimatedMemory(fit, parameters),
          details: { ...found.details, ...fit.details },
          warnings: [...warnings, ...(fit.warnings ?? [])],
        };
      },
    };
  },
});
