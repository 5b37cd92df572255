import type { Context, ModelEstimator } from '@hurstlab/core';
import { pieceWorker } from './pieces.ts';
import { checkPriorsAreProper } from './proper-priors.ts';

/**
 * Makes an estimator of an ABC algorithm, which fits any model that can be simulated from proper priors. It spreads one
 * fit over the workers, so a method's `timeout` here includes time in a queue, and pauses of Redis and of workers.
 */
export function abcEstimator(context: Context, fitModel: ModelEstimator['fitModel']): ModelEstimator {
  return {
    needs: ['simulate'],
    handles: ['gaps', 'priors', 'jumps', 'innovations'],
    check: checkPriorsAreProper,
    piece: pieceWorker(context),
    fitModel,
  };
}
