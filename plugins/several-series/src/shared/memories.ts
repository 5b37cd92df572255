import {
  InputError,
  type Context,
  type Estimate,
  type JointRequest,
  type SemiparametricEstimator,
} from '@hurstlab/core';

export type Memory = Required<Pick<Estimate, 'estimate' | 'sd' | 'lower' | 'upper'>>;

/** The d of each series on its own, stationary or not, about its mean or about a line. */
export async function separateMemories(
  context: Context,
  { frame, level, random }: JointRequest,
  options: { readonly trend?: boolean; readonly bandwidth?: unknown } = {},
): Promise<Memory[]> {
  const estimator = context.create('estimator', { use: 'exact-local-whittle', ...options }) as SemiparametricEstimator;
  const memories: Memory[] = [];
  for (const series of frame.series)
    try {
      memories.push((await estimator.fit({ series, level, random })).parameters.d as Memory);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`in "${series.name}", ${error.message}`) : error;
    }
  return memories;
}
