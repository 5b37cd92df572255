// A summary for ABC. The variogram's level tells of the variance, and its rise with the lag tells of d.
import { defineSummary, definePlugin, InputError, Type } from 'hurstlab/plugin';

function logMeanSquareChange(values: Float64Array, lag: number): number {
  let sum = 0;
  for (let t = lag; t < values.length; t++) sum += (values[t] - values[t - lag]) ** 2;
  return Math.log(sum / (values.length - lag));
}

const summary = defineSummary({
  id: 'variogram',
  description: 'The log mean square change over each of several lags',
  options: Type.Object({
    lags: Type.Array(Type.Integer({ minimum: 1 }), { minItems: 1, default: [1, 4, 16], description: 'The lags' }),
  }),
  create: ({ lags }) => ({
    prepare(n) {
      if (Math.max(...lags) >= n) throw new InputError(`a series of ${n} values is too short. Use lags below ${n}.`);
      return ({ values }) => lags.map((lag) => logMeanSquareChange(values, lag));
    },
  }),
});

export default definePlugin({ name: 'variogram', version: '0.1.0', contributions: [summary] });
