// A joint analysis. It asks one test whether two series are tied, and one estimator by what slope.
import { defineJointAnalysis, definePlugin, InputError } from 'hurstlab/plugin';

const analysis = defineJointAnalysis({
  id: 'tied-pair',
  description: 'Whether a lasting relation ties two series, by the variance ratio test alone',
  create: () => ({
    check({ series }) {
      if (series.length !== 2) throw new InputError(`it takes two series, and there are ${series.length}. Choose two.`);
    },
    plan: () => ({ methods: { slope: { estimator: 'narrow-band' } }, tests: ['variance-ratio-rank'] }),
    conclude({ frame, fits, tests: [ratio], level }) {
      const [first, second] = frame.series.map(({ name }) => name);
      if (!ratio) return { rank: null, conclusion: ['The test failed, so there is no answer.'] };
      if (ratio.pValue > 1 - level) return { rank: 0, conclusion: [`Nothing is seen to tie ${first} to ${second}.`] };
      const beta = fits.slope?.parameters[`beta[${second}]`];
      const slope = beta ? [`It moves by about ${beta.estimate.toPrecision(3)} for each unit of ${second}.`] : [];
      return { rank: 1, conclusion: [`${first} is tied to ${second}.`, ...slope] };
    },
  }),
});

export default definePlugin({ name: 'tied-pair', version: '0.1.0', contributions: [analysis] });
