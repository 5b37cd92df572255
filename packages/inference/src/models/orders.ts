import { InputError, type Model, type Values } from '@hurstlab/core';
import { Type, type Static, type TObject } from '@sinclair/typebox';

const HIGHEST_ORDER = 50;
const HIGHEST_SEARCHED = 10;
const SEARCHED_BY_DEFAULT = 2;

const order = [Type.Integer({ minimum: 0, maximum: HIGHEST_ORDER }), Type.Literal('auto')];
const limit = { minimum: 0, maximum: HIGHEST_SEARCHED };

/** The options of every model with an ARMA part. */
export const ORDER_OPTIONS = {
  p: Type.Union(order, { default: 0, description: 'AR order; auto chooses it by the criterion' }),
  q: Type.Union(order, { default: 0, description: 'MA order; auto chooses it by the criterion' }),
  maxP: Type.Optional(
    Type.Integer({ ...limit, description: `The highest order that p: auto tries (default ${SEARCHED_BY_DEFAULT})` }),
  ),
  maxQ: Type.Optional(
    Type.Integer({ ...limit, description: `The highest order that q: auto tries (default ${SEARCHED_BY_DEFAULT})` }),
  ),
  criterion: Type.Optional(
    Type.Union([Type.Literal('aic'), Type.Literal('bic')], {
      description: 'What an order of auto minimises (default bic)',
    }),
  ),
};

export type OrderOptions = Static<TObject<typeof ORDER_OPTIONS>>;

/** For a remedy: options that state both orders, and remove those that only a choice among orders takes. */
export function statedOrders(order: { readonly p: number; readonly q: number }): Readonly<Record<string, unknown>> {
  return { ...order, maxP: null, maxQ: null, criterion: null };
}

/** The model of the given orders or, where an order is `auto`, one with a candidate for each. */
export function withOrders(options: OrderOptions, build: (p: number, q: number) => Model): Model {
  const ps = ordersToTry(options.p, options.maxP, 'p', 'maxP');
  const qs = ordersToTry(options.q, options.maxQ, 'q', 'maxQ');
  const { criterion } = options;
  const isChosen = options.p === 'auto' || options.q === 'auto';
  if (criterion && !isChosen)
    throw new InputError('criterion has no effect unless an order is auto. Write p: auto, or remove it.', [
      'criterion',
    ]);
  const settled = { maxP: undefined, maxQ: undefined, criterion: undefined };
  const candidates = ps.flatMap((p) =>
    qs.map((q) => ({ order: { p, q }, model: build(p, q), options: { p, q, ...settled } })),
  );
  const largest = candidates[candidates.length - 1].model;
  return isChosen ? { ...largest, candidates, criterion } : largest;
}

function ordersToTry(given: number | 'auto', highest: number | undefined, name: string, limitName: string): number[] {
  if (given === 'auto') return Array.from({ length: (highest ?? SEARCHED_BY_DEFAULT) + 1 }, (_, k) => k);
  if (highest === undefined) return [given];
  throw new InputError(`${limitName} has no effect unless ${name} is auto. Write ${name}: auto, or remove it.`, [
    limitName,
  ]);
}

/** The model's candidate orders that have every fixed parameter. */
export function candidatesHolding({ candidates }: Model, fixed: Values): Model['candidates'] {
  return candidates?.filter(({ model }) =>
    Object.keys(fixed).every((given) => model.parameters.some(({ name }) => name === given)),
  );
}
