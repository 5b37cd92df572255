import type { Fit } from '@hurstlab/core';
import type { Range } from './evidence/average.ts';
import { doubted, type Judgement } from './judge.ts';

function centredOn<One extends Range>(range: One, estimate: number | undefined): One {
  if (estimate === undefined) return range;
  return { ...range, estimate, lower: Math.min(range.lower, estimate), upper: Math.max(range.upper, estimate) };
}

/**
 * The judgement once the main fit is known. A quantity that both have takes the fit's value, so that the sentences and the
 * tables agree. A fit that fails its check leaves no answer, unless the judgement had left the fast scales out already.
 */
export function settled(judgement: Judgement, main: Fit | undefined): Judgement {
  if (!main) return judgement;
  const { d, slope, model, shortestSpan, memory } = judgement;
  const { estimate } = main.parameters.d;
  const isOwn = model.held !== undefined || (estimate >= d.lower && estimate <= d.upper);
  const agreed = {
    ...judgement,
    d: centredOn(d, isOwn ? estimate : undefined),
    slope: centredOn(slope, model.degree === 1 ? main.parameters.trend1?.estimate : undefined),
  };
  const isRejected = main.warnings?.some(({ code }) => code === 'misfit');
  return isRejected && !shortestSpan && memory !== 'unclear' ? doubted(agreed, 'misfit') : agreed;
}
