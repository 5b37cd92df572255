import type { Fit, Model, Order, Values } from '@hurstlab/core';
import { mean, spacedIndices } from '@hurstlab/numerics';

/** A fit, with the model that it is of. Estimators that fit no model have none. */
export interface Fitted {
  readonly fit: Fit;
  readonly model?: Model;
}

/** A model of one order, with a value for every parameter. */
export interface Instance {
  readonly model: Model;
  readonly values: Values;
}

/** Whether `found`, which may hold other values too, has this order. */
export function isOrder(order: Order, found: Order | undefined): boolean {
  return Object.entries(order).every(([key, value]) => found?.[key] === value);
}

export function estimatesOf({ parameters }: Pick<Fit, 'parameters'>): Values {
  return Object.fromEntries(Object.entries(parameters).map(([name, { estimate }]) => [name, estimate]));
}

function memberOf(model: Model, order: Order | undefined): Model {
  return (model.candidates ?? model.jumps)?.find((member) => isOrder(member.order, order))?.model ?? model;
}

/** The fitted model at one of a posterior's draws. */
export function instanceAt(fit: Fit, model: Model, draw: number): Instance {
  const drawn = Object.entries(fit.draws?.columns ?? {}).map(([name, column]) => [name, column[draw]]);
  const values = { ...estimatesOf(fit), ...Object.fromEntries(drawn) };
  return { model: memberOf(model, values), values };
}

/** The fitted model at its estimates or, for a posterior, at up to `most` evenly spaced draws. */
export function instancesOf(fit: Fit, model: Model, most: number): Instance[] {
  const [column] = Object.values(fit.draws?.columns ?? {});
  if (!column) return [{ model: memberOf(model, fit.order), values: estimatesOf(fit) }];
  return spacedIndices(column.length, most).map((draw) => instanceAt(fit, model, draw));
}

const DRAWS_AVERAGED = 1000;

/** The fitted model at its estimates. A posterior over orders gives its mean within the most frequent one. */
export function centreOf(fit: Fit, model: Model): Instance {
  if (!model.jumps) return instancesOf({ ...fit, draws: undefined }, model, 1)[0];
  const instances = instancesOf(fit, model, DRAWS_AVERAGED);
  const [alike] = [...new Set(instances.map((instance) => instance.model))]
    .map((member) => instances.filter((instance) => instance.model === member))
    .sort((a, b) => b.length - a.length);
  const means = Object.keys(alike[0].values).map((name) => [name, mean(alike.map(({ values }) => values[name]))]);
  return { model: alike[0].model, values: Object.fromEntries(means) };
}
