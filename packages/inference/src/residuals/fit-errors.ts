import { gapIndices, InputError, withGapsAt, type Series } from '@hurstlab/core';
import { withStandIns } from '../likelihoods/stand-ins.ts';
import type { Instance } from '../models/fitted.ts';
import { oneStepErrors, type OneStepErrors } from './one-step-errors.ts';

/** About a second: each of g gaps among n values costs a lattice filter and a rotation, n(g + 200) operations. */
const AFFORDABLE = 5e8;

/**
 * A fitted model's standardised one-step errors. An estimator that itself interpolated the gaps (`isBridged`) was
 * chosen for its speed, so where they are very many its residuals are of the bridged series too.
 */
export function fitErrors(centre: Instance, series: Series, isBridged: boolean): OneStepErrors {
  const gaps = gapIndices(series.values);
  const isExact = !isBridged || gaps.length * series.values.length * (gaps.length + 200) <= AFFORDABLE;
  const found = oneStepErrors(
    centre,
    isExact ? series : { ...series, values: withStandIns(series.values, centre.model) },
  );
  const errors = isExact ? found.errors : withGapsAt(found.errors, gaps);
  if (
    errors.length !== series.values.length ||
    errors.every(Number.isNaN) ||
    errors.includes(Infinity) ||
    errors.includes(-Infinity)
  )
    throw new InputError('the model gives no finite one-step errors at the estimates. Try a smaller model.');
  return { ...found, errors };
}
