import { brief, defineEstimator, Type, type Contribution, type Details, type Plot, type Warning } from '@hurstlab/core';
import { mean, type Random } from '@hurstlab/numerics';
import { straightRuns } from './blemishes.ts';
import { BOX_OPTIONS, FEWEST_BOXES, statedSizes } from './boxes.ts';
import { dfaMoments } from './dfa-calibration.ts';
import { gaussianSurrogates, momentsOf, shuffled, widthOf, type Moment } from './multifractal.ts';
import { DFA_RANGE, requireLength, scalingOf } from './scaling.ts';

const SHORTEST = 256;
const MOST_DRAWN = 5;

/**
 * Powers of two up to n/4, from about √n but from 16 to 64. In smaller boxes the fluctuation has not settled into its power
 * law: from 16, the exponents of a binomial cascade of 4,096 values are out by 0.085, and from 64 by 0.047.
 */
function defaultSizes(n: number): number[] {
  const first = Math.max(4, Math.min(6, Math.floor(Math.log2(n) / 2)));
  return Array.from({ length: Math.floor(Math.log2(n / FEWEST_BOXES)) - first + 1 }, (_, k) => 2 ** (first + k));
}

/** With room for the rounding of 1 − level, which a p-value such as 1/10 may equal. */
const isSignificant = (pValue: number, level: number): boolean => pValue <= 1 - level + 1e-12;

/** A finite series with one exponent has a width too, so the series' own is set beside those of surrogates. */
function widthDetails(
  width: number,
  values: Float64Array,
  widthIn: (other: Float64Array) => number,
  count: number,
  level: number,
  random: Random,
): Details {
  if (count === 0) return { width };
  const draw = gaussianSurrogates(values);
  const gaussian = Array.from({ length: count }, () => widthIn(draw(random)));
  const shuffledWidth = mean(Array.from({ length: Math.ceil(count / 4) }, () => widthIn(shuffled(values, random))));
  const pValue = (1 + gaussian.filter((other) => other >= width).length) / (count + 1);
  return { width, gaussianWidth: mean(gaussian), shuffledWidth, pValue, multifractal: isSignificant(pValue, level) };
}

function widthWarnings(widths: Details, surrogates: number, level: number): Warning[] {
  const enough = Math.ceil(1 / (1 - level) - 1 - 1e-9);
  const warnings: Warning[] = [];
  if (widths.multifractal)
    warnings.push({
      code: 'multifractal',
      message:
        "The interval of d assumes one exponent and Gaussian noise, so it is too narrow here. A shuffled width near the series' own means that heavy tails, and not dependence, make the width.",
    });
  if (widths.pValue !== undefined && !isSignificant(1 / (surrogates + 1), level))
    warnings.push({
      code: 'few-surrogates',
      message: `${surrogates} surrogates cannot show multifractality at this level. Raise surrogates to ${enough}.`,
      remedies: [{ estimator: { surrogates: enough } }],
    });
  return warnings;
}

function plotsOf(sizes: readonly number[], moments: readonly Moment[]): Plot[] {
  const stride = Math.ceil((moments.length - 1) / (MOST_DRAWN - 1)) || 1;
  const drawn = moments.filter((_, k) => k % stride === 0 || k === moments.length - 1);
  return [
    {
      title: 'Fluctuation against box size',
      caption: 'Each line should be straight, with the slope h(q). Parallel lines mean one exponent.',
      x: 'box size',
      y: 'F',
      isLogLog: true,
      lines: drawn.map(({ q, logs }) => ({ name: `q = ${q}`, x: sizes, y: logs.map(Math.exp) })),
    },
    {
      title: 'Generalised Hurst exponents',
      caption: 'Negative q stresses the quiet stretches, and positive q the wild ones.',
      x: 'q',
      y: 'h(q)',
      isLogLog: false,
      lines: [{ name: 'h', x: moments.map(({ q }) => q), y: moments.map(({ h }) => h) }],
    },
    {
      title: 'Singularity spectrum',
      caption: 'A finite series with one exponent also gives an arc: compare its width with those of the surrogates.',
      x: 'singularity strength',
      y: 'dimension',
      isLogLog: false,
      lines: [
        {
          name: 'f',
          x: moments.map(({ strength }) => strength),
          y: moments.map(({ q, h, strength }) => 1 + q * (strength - h)),
        },
      ],
    },
  ];
}

export const mfdfa: Contribution = defineEstimator({
  id: 'mfdfa',
  description: 'Multifractal DFA: h(q), the singularity spectrum, and whether its width is more than chance',
  citation: 'Kantelhardt et al. (2002)',
  options: Type.Object({
    ...BOX_OPTIONS,
    ends: Type.Optional(
      Type.Union([Type.Literal('both'), Type.Literal('start')], {
        description:
          'Cut the boxes from both ends of the series (the default), or from its start alone, as dfa does. start repeats the results of release 0.2.0',
      }),
    ),
    q: Type.Array(Type.Number({ minimum: -20, maximum: 20 }), {
      minItems: 1,
      maxItems: 101,
      uniqueItems: true,
      default: [-4, -3, -2, -1, 0, 1, 2, 3, 4],
      description: 'Powers of the fluctuations, each with an exponent such as h(-2)',
    }),
    surrogates: Type.Integer({
      minimum: 0,
      maximum: 9999,
      default: 19,
      description: 'Gaussian series to test the width against; a quarter as many are shuffled',
    }),
  }),
  create(options, context) {
    const [arfima, stated, order] = [context.create('model', 'arfima'), statedSizes(options), options.order ?? 1];
    // Adding 0 turns −0 into 0.
    const qs = options.q.map((q) => q + 0).sort((a, b) => a - b);
    return {
      validRange: { lower: DFA_RANGE.lower, upper: DFA_RANGE.upper },
      fit({ series, level, random }) {
        const { values } = series;
        requireLength(values.length, stated?.at(-1) ?? SHORTEST, 'mfdfa');
        const sizes = stated ?? defaultSizes(values.length);
        const curve = dfaMoments(arfima, values.length, order, sizes);
        const boxes = { sizes, order, ends: options.ends ?? 'both' };
        const { d, alpha, warnings } = scalingOf(series, boxes, curve, level);
        const { moments, flatShare } = momentsOf(values, boxes, qs, straightRuns(values));
        const widthIn = (other: Float64Array): number =>
          widthOf(momentsOf(other, boxes, [qs[0], qs[qs.length - 1]]).moments);
        const widths =
          qs.length > 1 ? widthDetails(widthOf(moments), values, widthIn, options.surrogates, level, random) : {};
        if (flatShare > 0 && qs[0] <= 0)
          warnings.push({
            code: 'flat-boxes',
            message: `Up to ${brief(100 * flatShare)}% of the boxes of one size do not vary, or lie on a straight line as interpolated values do. They were left out for q ≤ 0, so those exponents are in doubt. Start boxes higher, or use only q > 0.`,
          });
        warnings.push(...widthWarnings(widths, options.surrogates, level));
        return {
          parameters: { d, ...Object.fromEntries(moments.map(({ q, h }) => [`h(${q})`, { estimate: h }])) },
          details: { alpha, smallestBox: sizes[0], largestBox: sizes[sizes.length - 1], ...widths },
          warnings,
          plots: plotsOf(sizes, moments).slice(0, qs.length > 1 ? undefined : 1),
        };
      },
    };
  },
});
