import {
  describeValue,
  InputError,
  isRecord,
  within,
  type Draws,
  type Fit,
  type Reference,
  type Registry,
  type Use,
} from '@hurstlab/core';
import { centreOf, type Fitted } from '@hurstlab/inference';

/** A fit as `fit` gave it, perhaps after a trip through JSON, or an entry of a result's `fits`. */
export interface StoredFit extends Pick<Fit, 'parameters' | 'order' | 'warnings'> {
  readonly model?: Use;
  readonly transform?: readonly Reference[];
  readonly draws?: { readonly chains: number; readonly columns: Readonly<Record<string, ArrayLike<number>>> };
}

/** JSON writes a typed array as an object with the keys "0", "1"… */
function drawsOf({ chains, columns }: NonNullable<StoredFit['draws']>): Draws {
  const lists = Object.entries(columns ?? {}).map(([name, column]) => [name, Object.values(column ?? {})] as const);
  const faulty = lists.find(
    ([, list]) => !list.length || list.length !== lists[0][1].length || !list.every(Number.isFinite),
  );
  if (faulty)
    throw new InputError(`fit.draws.columns.${faulty[0]} must be finite numbers, as many as in every other column.`);
  return { chains, columns: Object.fromEntries(lists.map(([name, list]) => [name, Float64Array.from(list)])) };
}

/** A stored fit with its model, ready to be followed up. `name` is the function's. */
export function restore(registry: Registry, stored: StoredFit, name: string): Required<Fitted> {
  if (!isRecord(stored as unknown) || !isRecord(stored.parameters))
    throw new InputError(
      `fit must be what the function fit gave, but found ${describeValue(stored)}. Did you await it?`,
    );
  if (!stored.model)
    throw new InputError(`this fit has no model, and ${name} needs one. Use an estimator that fits one, such as mle.`);
  const model = within(['fit', 'model'], () => registry.create('model', stored.model as Use));
  if (model.jumps && !stored.draws)
    throw new InputError('this fit averages over orders, and has lost its draws. Give it whole, as fit returned it.');
  const { parameters, order, warnings } = stored;
  const fit = {
    parameters,
    order,
    warnings: Array.isArray(warnings) ? warnings : [],
    draws: stored.draws ? drawsOf(stored.draws) : undefined,
  };
  const centre = centreOf(fit, model);
  const lacking = centre.model.parameters.find((parameter) => !Number.isFinite(centre.values[parameter.name]));
  if (lacking) throw new InputError(`this fit has no estimate of ${lacking.name}. Give it whole, as fit returned it.`);
  return { fit, model };
}
