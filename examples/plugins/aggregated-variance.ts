// The variance of a mean of m values falls as m^(2d − 1). It is measured here between neighbouring blocks, because
// measuring it about the sample mean biases d downwards.
import { mean } from 'hurstlab/numerics';
import { defineEstimator, definePlugin, InputError, normalEstimate, Type } from 'hurstlab/plugin';

const FEWEST_PAIRS = 4;

function logVariance(values: Float64Array, size: number, pairs: number): number {
  const block = (index: number) => mean(values.subarray(index * size, (index + 1) * size));
  const squares = Array.from({ length: pairs }, (_, pair) => (block(2 * pair + 1) - block(2 * pair)) ** 2);
  // The log of a mean of k squared normals is too low by about 1/k, and has variance about 2/k.
  return Math.log(mean(squares)) + 1 / pairs;
}

const estimator = defineEstimator({
  id: 'aggregated-variance',
  description: 'The slope of the log variance of block means against the log block size',
  options: Type.Object({
    smallest: Type.Integer({ minimum: 1, default: 4, description: 'The smallest block size, which is then doubled' }),
  }),
  create: ({ smallest }) => ({
    validRange: { lower: 0, upper: 0.5 },
    fit({ series: { values }, level }) {
      const needed = 4 * smallest * FEWEST_PAIRS;
      if (values.length < needed) throw new InputError(`it needs ${needed} values. Give more, or lower "smallest".`);
      const points: { x: number; y: number; weight: number }[] = [];
      for (let size = smallest; 2 * size * FEWEST_PAIRS <= values.length; size *= 2) {
        const pairs = Math.floor(values.length / (2 * size));
        points.push({ x: Math.log(size), y: logVariance(values, size, pairs), weight: pairs / 2 });
      }
      const total = (term: (x: number, y: number) => number) =>
        points.reduce((sum, { x, y, weight }) => sum + weight * term(x, y), 0);
      const centre = total((x) => x) / total(() => 1);
      const spread = total((x) => (x - centre) ** 2);
      const slope = total((x, y) => (x - centre) * y) / spread;
      if (!Number.isFinite(slope)) throw new InputError('the block means do not vary. Check the series.');
      return { parameters: { d: normalEstimate((slope + 1) / 2, 0.5 / Math.sqrt(spread), level) } };
    },
  }),
});

export default definePlugin({ name: 'aggregated-variance', version: '0.1.0', contributions: [estimator] });
