import { defineJointEstimator, InputError, Type, type Block, type Contribution, type Warning } from '@hurstlab/core';
import { variance, type Matrix } from '@hurstlab/numerics';
import { columnsOf, namesOf, requireSize, rowCount } from '../shared/frames.ts';
import { separateMemories } from '../shared/memories.ts';
import { boxCovariance, profileOf } from './box-covariance.ts';
import { independenceBand, independentLike, type Coefficients, type IndependenceBand } from './dcca-band.ts';

const ID = 'dcca';
const MOST_SERIES = 20;
const [SMALLEST_BOX, FEWEST_BOXES] = [10, 4];
const MOST_CHARTS = 6;
/** A fluctuation this far below the series' variance is rounding error. */
const VANISHING = 1e-20;

/** 10, 20, 50, 100, … up to n/4: round sizes, so that parameters keep their names from one length to another. */
function defaultSizes(n: number): number[] {
  const sizes: number[] = [];
  for (let decade = SMALLEST_BOX; decade <= n; decade *= 10) sizes.push(decade, 2 * decade, 5 * decade);
  return sizes.filter((size) => FEWEST_BOXES * size <= n);
}

function largeBoxWarnings(largest: number, n: number): Warning[] {
  const advice = `End boxes at ${Math.floor(n / FEWEST_BOXES)}.`;
  if (largest > n)
    throw new InputError(`a box of ${largest} values is longer than the ${n} rows. ${advice}`, ['boxes']);
  if (FEWEST_BOXES * largest <= n) return [];
  const message = `Boxes of ${largest} values fit fewer than ${FEWEST_BOXES} times into the series, so their coefficient is mostly noise. ${advice}`;
  return [{ code: 'few-boxes', message }];
}

function blocksOf(
  pairs: readonly string[][],
  sizes: readonly number[],
  rho: Coefficients,
  band: IndependenceBand,
): Block[] {
  const { limits, pValues } = band;
  const charted = [...pairs.keys()].sort((i, k) => pValues[i] - pValues[k]).slice(0, MOST_CHARTS);
  const choice = pairs.length > MOST_CHARTS ? ` Only the ${MOST_CHARTS} pairs with the least p-values are drawn.` : '';
  return [
    {
      kind: 'table',
      name: 'dcca',
      title: 'Detrended cross-correlation, and the band for independent series',
      columns: ['first', 'second', 'box', 'rho', 'band lower', 'band upper', 'outside'],
      rows: pairs.flatMap((pair, i) =>
        sizes.map((size, s) => [
          ...pair,
          size,
          rho[i][s],
          -limits[i][s],
          limits[i][s],
          Math.abs(rho[i][s]) > limits[i][s],
        ]),
      ),
    },
    ...charted.map((i): Block => ({
      kind: 'chart',
      name: `dcca-${i + 1}`,
      title: `Detrended cross-correlation of ${pairs[i].join(' and ')}`,
      caption: `Independent series with these memories stay inside the band at all sizes at once, so one point outside it speaks against independence.${choice}`,
      x: { label: 'Size of box', scale: 'log' },
      y: { label: 'rho' },
      layers: [
        { mark: 'band', name: 'If independent', x: sizes, lower: limits[i].map((limit) => -limit), upper: limits[i] },
        { mark: 'line', name: 'Observed', x: sizes, y: rho[i] },
        { mark: 'point', name: 'Observed', x: sizes, y: rho[i] },
      ],
    })),
  ];
}

export const dcca: Contribution = defineJointEstimator({
  id: ID,
  description: 'Detrended cross-correlation of every two series at each time scale, with a band for independent ones',
  citation: 'Podobnik and Stanley (2008); Zebende (2011)',
  options: Type.Object({
    boxes: Type.Optional(
      Type.Array(Type.Integer({ minimum: 3 }), {
        minItems: 1,
        maxItems: 100,
        uniqueItems: true,
        description: 'Box sizes; by default 10, 20, 50, 100, … up to a quarter of the rows',
      }),
    ),
    order: Type.Integer({
      minimum: 1,
      maximum: 5,
      default: 1,
      description: 'Degree of the polynomial that is removed from each box',
    }),
    placement: Type.Union([Type.Literal('both-ends'), Type.Literal('forward'), Type.Literal('sliding')], {
      default: 'both-ends',
      description: 'Disjoint boxes counted from both ends or from the start alone, or a box at every position',
    }),
  }),
  create({ boxes, order, placement }, context) {
    const stated = boxes?.toSorted((a, b) => a - b);
    if (stated && stated[0] < order + 2)
      throw new InputError(
        `a polynomial of degree ${order} leaves nothing of a box of ${stated[0]} values. Start at ${order + 2} or more.`,
        ['boxes'],
      );
    return {
      async fit(request) {
        const { frame, level, random } = request;
        requireSize(frame, ID, MOST_SERIES, SMALLEST_BOX * FEWEST_BOXES);
        const [names, columns, n] = [namesOf(frame), columnsOf(frame), rowCount(frame)];
        const sizes = stated ?? defaultSizes(n);
        const warnings = largeBoxWarnings(sizes[sizes.length - 1], n);
        const pairs = names.flatMap((_, a) => names.slice(a + 1).map((_other, k) => [a, a + 1 + k]));
        const measures = sizes.map((size) => boxCovariance(n, size, order, placement));
        const covariancesOf = (series: readonly Float64Array[]): Matrix[] => {
          const profiles = series.map(profileOf);
          return measures.map((measure) => measure(profiles));
        };
        const coefficientsOf = (covariances: readonly Matrix[]): Coefficients =>
          pairs.map(([a, b]) => covariances.map((f) => f[a][b] / Math.sqrt(f[a][a]) / Math.sqrt(f[b][b])));

        const covariances = covariancesOf(columns);
        columns.forEach((values, a) => {
          const flat = covariances.findIndex((f) => !(f[a][a] > VANISHING * variance(values)));
          if (flat >= 0)
            throw new InputError(
              `nothing is left of ${names[a]} in boxes of ${sizes[flat]} values once a polynomial of degree ${order} is removed. Check that column, or choose other boxes.`,
            );
        });
        const rho = coefficientsOf(covariances);
        // Detrending the profile removes a line in the series from order 2 on.
        const memories = await separateMemories(context, request, { trend: order > 1 });
        const draw = independentLike(
          columns,
          memories.map(({ estimate }) => estimate),
          order > 1,
        );
        const band = independenceBand(rho, () => coefficientsOf(covariancesOf(draw(random))), level);
        const named = pairs.map((pair) => pair.map((a) => names[a]));
        return {
          parameters: Object.fromEntries(
            named.flatMap((pair, i) =>
              sizes.map((size, s) => [`rho(${size})[${pair.join()}]`, { estimate: rho[i][s] }]),
            ),
          ),
          details: {
            pValue: band.pValue,
            ...Object.fromEntries(named.map((pair, i) => [`pValue[${pair.join()}]`, band.pValues[i]])),
            draws: band.draws,
          },
          warnings,
          blocks: blocksOf(named, sizes, rho, band),
        };
      },
    };
  },
});
