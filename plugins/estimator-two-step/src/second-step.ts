import type { Estimate, Fit, ModelEstimator, ModelFitRequest, Values } from '@hurstlab/core';
import { Design, filterParameters } from '@hurstlab/inference';
import { asConditional, derive, memoryParameters, residualFilter } from './shared.ts';

/**
 * Filters the given memory out of the series and out of the terms of its mean, and fits the rest of the model to what
 * is left. The result has every parameter, with the memory marked as fixed.
 */
export async function fitGivenMemory(mle: ModelEstimator, request: ModelFitRequest, memory: Values): Promise<Fit> {
  const { model, series, fixed } = request;
  const { response, columns } = new Design(model, series);
  const residuals = residualFilter(model, response.length);
  const withoutArma = filterParameters(model).flatMap(({ name, polynomial }) => (polynomial ? [[name, 0]] : []));
  const given = { ...fixed, ...memory };
  const filter = { ...given, ...Object.fromEntries(withoutArma) };
  const terms = new Map([...columns].map(([name, column]) => [name, residuals(filter, column)]));
  const fit = await mle.fitModel({
    ...request,
    series: { name: series.name, values: residuals(filter, response) },
    model: derive(model, ({ parameters }) => ({
      differences: 0,
      differenceLags: [],
      parameters: parameters.map((parameter) => {
        const term = terms.get(parameter.name);
        return term ? { ...parameter, column: () => term.slice() } : parameter;
      }),
    })),
    fixed: { ...fixed, ...Object.fromEntries(memoryParameters(model).map(({ name, neutral = 0 }) => [name, neutral])) },
  });
  const held = memoryParameters(model).map(({ name }) => [name, { estimate: given[name], fixed: true }]);
  return asConditional({ ...fit, parameters: { ...fit.parameters, ...Object.fromEntries(held) } });
}

/** Puts the first step's estimates in. The second step's intervals took them as known, so they are dropped. */
export function withEstimatedMemory(fit: Fit, memory: Readonly<Record<string, Estimate>>): Fit {
  const parameters = Object.entries(fit.parameters).map(([name, found]) => [
    name,
    memory[name] ?? (found.fixed ? found : { estimate: found.estimate }),
  ]);
  return { ...fit, parameters: Object.fromEntries(parameters) };
}
