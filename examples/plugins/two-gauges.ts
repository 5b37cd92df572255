// A joint model. Two gauges measure one signal, (1 − L)^−d of white noise, and each adds a white noise of its own.
import { convolve } from 'hurstlab/numerics';
import { defineJointModel, definePlugin, InputError } from 'hurstlab/plugin';

const model = defineJointModel({
  id: 'two-gauges',
  description: 'Two noisy measurements of one fractional signal, with the parameters d and noiseSd',
  create: () => ({
    series: ['A', 'B'],
    // It sees the stated values first, so it is the place to refuse bad ones.
    truth({ d, noiseSd = 0.3, ...others }) {
      const [stray] = Object.keys(others);
      if (stray) throw new InputError(`"${stray}" is not a parameter of this model. It has d and noiseSd.`, [stray]);
      if (!(d > 0 && d < 1.5)) throw new InputError('d must lie between 0 and 1.5. State one, such as d: 0.8.');
      if (!(noiseSd > 0)) throw new InputError('noiseSd must be above 0.', ['noiseSd']);
      // Named as estimators name them: A = B + an error without memory.
      return { d, noiseSd, 'd[A]': d, 'd[B]': d, 'beta[B]': 1, dError: 0 };
    },
    simulator(n, { d, noiseSd = 0.3 }) {
      const weights = new Float64Array(n).fill(1);
      for (let j = 1; j < n; j++) weights[j] = (weights[j - 1] * (j - 1 + d)) / j;
      return (random) => {
        const signal = convolve(weights, random.normals(n));
        const measure = () => signal.map((value) => value + noiseSd * random.normal());
        return [measure(), measure()];
      };
    },
  }),
});

export default definePlugin({ name: 'two-gauges', version: '0.1.0', contributions: [model] });
