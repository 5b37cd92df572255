import { defineEstimator, InputError, Type, type Contribution, type Draws, type Model } from '@hurstlab/core';
import { freeParameters, isInside, requireEnoughData, summariseDraws } from '@hurstlab/inference';

const DRAWS = Type.Object(
  {
    chains: Type.Integer({ minimum: 1 }),
    columns: Type.Record(Type.String(), Type.Array(Type.Number(), { minItems: 2 }), { minProperties: 1 }),
  },
  {
    additionalProperties: false,
    description: "A posterior's draws by parameter, one chain after another, as reuse writes them",
  },
);

function checkDraws({ chains, columns }: Draws, model: Model): void {
  const [{ length }] = Object.values(columns);
  for (const [name, column] of Object.entries(columns)) {
    const fault = (cause: string): InputError => new InputError(cause, ['estimator', 'draws', 'columns', name]);
    const parameter = model.parameters.find((one) => one.name === name);
    if (!parameter) throw fault(`the model has no parameter ${name}. Remove its draws.`);
    if (column.length !== length || length % chains !== 0)
      throw fault(`${name} has ${column.length} draws. Give every parameter as many, and a multiple of chains.`);
    const { lower, upper } = parameter.support;
    const outside = column.find((value) => value < lower || value > upper);
    if (outside !== undefined) throw fault(`${name} cannot be ${outside} in this model. Give draws from a fit of it.`);
  }
}

export const asGiven: Contribution = defineEstimator({
  id: 'as-given',
  description:
    'Estimates nothing: takes a model with every parameter fixed, for its likelihood, residuals and forecasts',
  options: Type.Object({ draws: Type.Optional(DRAWS) }),
  create({ draws: given }) {
    const draws: Draws | undefined = given && {
      chains: given.chains,
      columns: Object.fromEntries(
        Object.entries(given.columns).map(([name, column]) => [name, Float64Array.from(column)]),
      ),
    };
    return {
      needs: [],
      handles: ['gaps', 'innovations'],
      check({ model, fixed }) {
        const free = freeParameters(model, fixed).map(({ name }) => name);
        if (free.length > 0)
          throw new InputError(
            `"as-given" estimates nothing, so it needs a value for ${free.join(', ')}. Add to fixed, or use mle.`,
            ['estimator'],
          );
        if (draws) checkDraws(draws, model);
      },
      fitModel({ model, series, fixed, level }) {
        requireEnoughData(model, series, fixed);
        // Whittle's estimates may lie beyond the stationary range, where there is no likelihood.
        const hasLikelihood = model.parameters.every(({ name, support }) => isInside(fixed[name], support));
        const logLikelihood = hasLikelihood ? model.likelihood?.(series)(fixed) : undefined;
        const spreadOf = (name: string): object | undefined =>
          draws?.columns[name] && summariseDraws(draws.columns[name], level);
        return {
          parameters: Object.fromEntries(
            model.parameters.map(({ name }) => [name, { ...spreadOf(name), estimate: fixed[name], fixed: true }]),
          ),
          logLikelihood: Number.isFinite(logLikelihood) ? logLikelihood : undefined,
          ...(draws && { draws }),
        };
      },
    };
  },
});
