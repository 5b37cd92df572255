// Innovations: the distribution of a linear model's shocks. These have a sharp peak and exponential tails.
import { normalQuantile } from 'hurstlab/numerics';
import { defineInnovations, definePlugin } from 'hurstlab/plugin';

/** The scale at which the variance is 1. The model multiplies the shocks by √sigma2. */
const SCALE = Math.SQRT1_2;

const innovations = defineInnovations({
  id: 'laplace',
  description: 'Double exponential shocks of unit variance',
  create: () => ({
    parameters: [],
    // The difference of two exponential variables.
    sample: (_values, count, random) =>
      Float64Array.from({ length: count }, () => SCALE * Math.log(random.uniform() / random.uniform())),
    logDensity: (_values, shocks) =>
      shocks.reduce((total, shock) => total - Math.abs(shock) / SCALE - Math.log(2 * SCALE), 0),
    // For the residual checks. By symmetry from the lower tail, which keeps its digits.
    normalScores: (_values, shocks) =>
      shocks.map(
        (shock) => -Math.sign(shock) * normalQuantile(Math.max(1e-300, Math.exp(-Math.abs(shock) / SCALE) / 2)),
      ),
  }),
});

export default definePlugin({ name: 'laplace', version: '0.1.0', contributions: [innovations] });
