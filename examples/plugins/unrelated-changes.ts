// A joint test. The correlation r of two independent stationary series has n var(r) = Σ ρx(h) ρy(h), over all lags h.
// Persistent series are differenced, so that the sum converges.
import { difference, normalCdf, sampleAutocovariance, variance } from 'hurstlab/numerics';
import { defineJointTest, definePlugin, InputError } from 'hurstlab/plugin';

const LAGS = 10;

const test = defineJointTest({
  id: 'unrelated-changes',
  description: 'Whether the changes of two series are correlated',
  create: () => ({
    nullHypothesis: 'independent series',
    run({ frame: { series } }) {
      if (series.length !== 2) throw new InputError(`it takes two series, and there are ${series.length}. Choose two.`);
      const [x, y] = series.map(({ values }) => difference(values));
      if (x.length < 5 * LAGS) throw new InputError(`it needs over ${5 * LAGS} rows. Give more.`);
      if (!(variance(x) * variance(y) > 0)) throw new InputError('one series is a straight line. Choose another.');
      const covariance = (variance(x.map((value, t) => value + y[t])) - variance(x) - variance(y)) / 2;
      const [ofX, ofY] = [x, y].map((values) => sampleAutocovariance(values, LAGS + 1));
      // Falling weights keep the sum positive.
      let sum = ofX[0] * ofY[0];
      for (let h = 1; h <= LAGS; h++) sum += 2 * (1 - h / (LAGS + 1)) * ofX[h] * ofY[h];
      const statistic = covariance / Math.sqrt(sum / x.length);
      return { statistic, pValue: 2 * normalCdf(-Math.abs(statistic)) };
    },
  }),
});

export default definePlugin({ name: 'unrelated-changes', version: '0.1.0', contributions: [test] });
