// A prior. It says "between these two values, and most likely this one".
import { definePlugin, definePrior, InputError, Type } from 'hurstlab/plugin';

const prior = definePrior({
  id: 'triangular',
  description: 'A density that rises in a straight line to its mode, and falls in another',
  options: Type.Object({
    lower: Type.Number({ default: -0.5 }),
    mode: Type.Number({ default: 0.2 }),
    upper: Type.Number({ default: 0.5 }),
  }),
  create({ lower, mode, upper }) {
    if (!(lower < mode && mode < upper)) throw new InputError('mode must lie between lower and upper.', ['mode']);
    const [left, right, width] = [mode - lower, upper - mode, upper - lower];
    return {
      label: `triangular(${lower}, ${mode}, ${upper})`,
      support: { lower, upper },
      // Normalised, since Bayes factors need the constant.
      logDensity: (x) => Math.log((2 * Math.max(0, x < mode ? (x - lower) / left : (upper - x) / right)) / width),
      // By the inverse of the distribution function. ABC draws from a prior, so only an improper one lacks this.
      sample(random) {
        const u = random.uniform();
        return u < left / width ? lower + Math.sqrt(u * width * left) : upper - Math.sqrt((1 - u) * width * right);
      },
    };
  },
});

export default definePlugin({ name: 'triangular', version: '0.1.0', contributions: [prior] });
