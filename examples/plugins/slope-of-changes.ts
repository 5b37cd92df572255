// A joint estimator of beta in A = beta B + error. A regression of persistent series on each other has misleading
// standard errors, so this one is of their changes. It takes the error to be independent of B.
import { difference, sampleAutocovariance, variance } from 'hurstlab/numerics';
import { defineJointEstimator, definePlugin, InputError, normalEstimate, Type } from 'hurstlab/plugin';

const estimator = defineJointEstimator({
  id: 'slope-of-changes',
  description: 'The slope of the changes of the first series on those of the second',
  options: Type.Object({
    lags: Type.Integer({ minimum: 1, default: 10, description: 'Autocovariances in the standard error' }),
  }),
  create: ({ lags }) => ({
    fit({ frame: { series }, level }) {
      if (series.length !== 2) throw new InputError(`it takes two series, and there are ${series.length}. Choose two.`);
      const [y, x] = series.map(({ values }) => difference(values));
      if (x.length < 5 * lags) throw new InputError(`it needs over ${5 * lags} rows. Give more, or lower "lags".`);
      if (!(variance(x) > 0)) throw new InputError(`"${series[1].name}" is a straight line. Choose another series.`);
      // var(x + y) = var(x) + var(y) + 2 cov(x, y).
      const beta = (variance(x.map((value, t) => value + y[t])) - variance(x) - variance(y)) / (2 * variance(x));
      const errors = y.map((value, t) => value - beta * x[t]);
      // For independent x and e, n var(beta) = Σ γx(h) γe(h) / γx(0)², over all lags h. Falling weights keep it positive.
      const [ofX, ofErrors] = [x, errors].map((values) => sampleAutocovariance(values, lags + 1));
      let sum = ofX[0] * ofErrors[0];
      for (let h = 1; h <= lags; h++) sum += 2 * (1 - h / (lags + 1)) * ofX[h] * ofErrors[h];
      const sd = Math.sqrt(sum / x.length) / ofX[0];
      // A study compares each estimate with the true value of the same name.
      return { parameters: { [`beta[${series[1].name}]`]: normalEstimate(beta, sd, level) } };
    },
  }),
});

export default definePlugin({ name: 'slope-of-changes', version: '0.1.0', contributions: [estimator] });
