import { defineInnovations, type Contribution } from '@hurstlab/core';
import { logUniformPrior } from '@hurstlab/inference';
import { logGamma, normalScore, studentCdf, sumOfLogs } from '@hurstlab/numerics';

const RANGE = { lower: 1, upper: 100 };

export const studentT: Contribution = defineInnovations({
  id: 'student-t',
  description:
    "Student's t with nu degrees of freedom; sigma2 is the squared scale, and the variance sigma2·nu/(nu − 2)",
  create: () => ({
    scaleRole: { kind: 'squared-scale', of: 'Student shocks' },
    parameters: [
      {
        name: 'nu',
        support: RANGE,
        simulationSupport: { lower: 0, upper: Infinity },
        // Uniform on log ν: a flat prior would put nearly all its weight where t cannot be told from normal.
        prior: logUniformPrior(RANGE),
        advice: {
          lower: "The tails are heavier than Cauchy's: check the data for errors.",
          upper: 'Use Gaussian innovations.',
        },
        remedies: { upper: [{ model: { innovations: 'gaussian' } }] },
      },
    ],
    sample: ({ nu }, count, random) => random.normals(count).map((z) => z * Math.sqrt(nu / (2 * random.gamma(nu / 2)))),
    // By symmetry from the lower tail, which keeps its digits.
    normalScores: ({ nu }, shocks) =>
      shocks.map((shock) => -Math.sign(shock) * normalScore(studentCdf(-Math.abs(shock), nu), 1)),
    logDensity({ nu }, shocks) {
      const constant = logGamma((nu + 1) / 2) - logGamma(nu / 2) - Math.log(nu * Math.PI) / 2;
      const terms = new Float64Array(shocks.length);
      for (let t = 0; t < shocks.length; t++) terms[t] = 1 + (shocks[t] * shocks[t]) / nu;
      return shocks.length * constant - ((nu + 1) / 2) * sumOfLogs(terms);
    },
  }),
});
