import { brief, type Model, type Values, type Warning } from '@hurstlab/core';
import { blockCoefficients, polynomialBlocks, statedOrders } from '@hurstlab/inference';
import { inverseRoots } from '@hurstlab/numerics';

/** Inverse AR and MA roots closer than this nearly cancel. */
const CANCELLING = 0.1;

export function cancellingRoots(model: Model, values: Values, fixed: Values): Warning[] {
  const blocks = polynomialBlocks(model.parameters.filter(({ role }) => role?.kind !== 'coefficient' || !role.period));
  const [ar, ma] = ['ar', 'ma'].map((kind) => blocks.find((block) => block.kind === kind));
  if (!ar || !ma || [...ar.names, ...ma.names].every((name) => name in fixed)) return [];
  const maRoots = inverseRoots(blockCoefficients(ma, values));
  const gaps = inverseRoots(blockCoefficients(ar, values)).flatMap((a) =>
    maRoots.map((b) => Math.hypot(a.re - b.re, a.im - b.im)),
  );
  const gap = Math.min(...gaps);
  if (gap >= CANCELLING) return [];
  const message = `An AR root and an MA root nearly cancel (their inverses are ${brief(gap)} apart), so the coefficients are poorly determined. Lower both orders by one.`;
  const remedies = [{ model: statedOrders({ p: ar.names.length - 1, q: ma.names.length - 1 }) }];
  return [{ code: 'cancelling-roots', message, remedies }];
}
