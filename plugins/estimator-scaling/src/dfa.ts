import { defineEstimator, Type, type Contribution, type Plot } from '@hurstlab/core';
import { mean } from '@hurstlab/numerics';
import { BOX_OPTIONS, boxSizes, statedSizes } from './boxes.ts';
import { dfaMoments } from './dfa-calibration.ts';
import { DFA_RANGE, requireLength, scalingOf, type Scaling } from './scaling.ts';

const SHORTEST = 100;

function plotOf(sizes: readonly number[], { alpha, fluctuation }: Scaling): Plot {
  const level = mean(fluctuation.map((f, i) => Math.log(f / sizes[i] ** alpha)));
  const ends = [sizes[0], sizes[sizes.length - 1]];
  return {
    title: 'Fluctuation against box size',
    caption: 'Under one power law the points follow the line, whose slope is α = d + ½.',
    x: 'box size',
    y: 'F',
    isLogLog: true,
    lines: [
      { name: 'F', x: sizes, y: fluctuation },
      { name: `α = ${alpha.toFixed(2)}`, x: ends, y: ends.map((size) => Math.exp(level) * size ** alpha) },
    ],
  };
}

export const dfa: Contribution = defineEstimator({
  id: 'dfa',
  description: 'Detrended fluctuation analysis: α = d + ½, with an interval calibrated by simulation',
  citation: 'Peng et al. (1994)',
  options: Type.Object(BOX_OPTIONS),
  create(options, context) {
    const [arfima, stated, order] = [context.create('model', 'arfima'), statedSizes(options), options.order ?? 1];
    return {
      validRange: { lower: DFA_RANGE.lower, upper: DFA_RANGE.upper },
      fit({ series, level }) {
        const { values } = series;
        requireLength(values.length, stated?.at(-1) ?? SHORTEST, 'dfa');
        const sizes = stated ?? boxSizes(values.length);
        const curve = dfaMoments(arfima, values.length, order, stated);
        const scaling = scalingOf(series, { sizes, order, ends: 'start' }, curve, level);
        return {
          parameters: { d: scaling.d },
          details: { alpha: scaling.alpha, smallestBox: sizes[0], largestBox: sizes[sizes.length - 1] },
          warnings: scaling.warnings,
          plots: [plotOf(sizes, scaling)],
        };
      },
    };
  },
});
