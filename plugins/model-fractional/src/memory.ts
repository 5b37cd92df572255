import { InputError, type Gaussian, type Parameter } from '@hurstlab/core';
import { fractionalWeights } from '@hurstlab/numerics';

/** The parameter d of a noise that is stationary below ½, and is that noise summed above, after `differences` sums. */
export function summedMemory(
  differences: number,
  advice: Parameter['advice'],
): { d: Parameter; unitRoots: Gaussian['unitRoots'] } {
  return {
    d: {
      name: 'd',
      support: { lower: differences - 0.5, upper: differences + 0.5 },
      simulationSupport: { lower: differences - 0.5, upper: 3 },
      neutral: differences,
      thresholds: differences === 0 ? [0] : [],
      advice,
      remedies: {
        lower: [{ model: { differences: differences - 1 } }, { transform: { drop: 'diff' } }],
        upper: [{ model: { differences: differences + 1 } }, { transform: { add: ['diff'] } }],
      },
    },
    unitRoots(values) {
      const count = Math.max(0, Math.ceil(values.d - differences - 0.5));
      if (values.d - differences - count === 0.5)
        throw new InputError(
          `d = ${values.d} lies just between a noise and its sum, where there is no such process. Move it a little.`,
        );
      return {
        operator: [...fractionalWeights(count, new Float64Array(count + 1))],
        values: { ...values, d: values.d - count },
      };
    },
  };
}
