import { defineInnovations, type Contribution } from '@hurstlab/core';
import { stableLogDensity } from './stable-density.ts';

export const stable: Contribution = defineInnovations({
  id: 'stable',
  description: 'Symmetric α-stable with characteristic function exp(−|σt|^alpha), where σ² is sigma2',
  citation: 'Chambers, Mallows and Stuck (1976)',
  create: () => ({
    scaleRole: { kind: 'squared-scale', of: 'stable shocks' },
    parameters: [
      {
        name: 'alpha',
        support: { lower: 1, upper: 2 },
        advice: {
          lower: "The tails are as heavy as Cauchy's: check the data for errors.",
          upper: 'Use Gaussian innovations.',
        },
        remedies: { upper: [{ model: { innovations: 'gaussian' } }] },
      },
    ],
    sample({ alpha }, count, random) {
      const shocks = new Float64Array(count);
      for (let t = 0; t < count; t++) {
        const angle = Math.PI * (random.uniform() - 0.5);
        const cosine = Math.cos(angle);
        const ratio = (-Math.log(random.uniform()) * cosine) / Math.cos((1 - alpha) * angle);
        shocks[t] = (Math.sin(alpha * angle) / cosine) * Math.exp((1 - 1 / alpha) * Math.log(ratio));
      }
      return shocks;
    },
    logDensity({ alpha }, shocks) {
      const logDensity = stableLogDensity(alpha);
      let total = 0;
      for (let t = 0; t < shocks.length; t++) total += logDensity(shocks[t]);
      return total;
    },
  }),
});
