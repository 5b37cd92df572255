import { defineJointTest, Type, type Contribution, type TestOutcome, type Warning } from '@hurstlab/core';
import { bandwidthOption } from '@hurstlab/inference';
import {
  chiSquareSurvival,
  cholesky,
  choleskySolve,
  dot,
  innerProduct,
  matrixOf,
  sum,
  type Matrix,
} from '@hurstlab/numerics';
import { gramOf } from '../shared/algebra.ts';
import { columnsOf, namesOf, requireSize, rowCount } from '../shared/frames.ts';
import { filtered, multiplied } from './fourier.ts';
import { jointWhittle } from './joint-whittle.ts';
import { leastFrequencies, leastRows, MOST_SERIES } from './multivariate-local-whittle.ts';
import { shortMemoryWarnings } from './short-memory.ts';
import { LEAST_FREQUENCIES, madeStationary, whittleDetails, type Stationary } from './stationary.ts';
import { jointWarnings, outsideRangeWarnings } from './whittle-warnings.ts';

const ID = 'equal-memory';
/** Under cointegration the error lowers a series' own estimate, the more so the wider the band. */
const POWERS = { joint: 0.65, separate: 0.5 };
/** Series with more squared coherence, whose d differ by less, may differ only by such an error. */
const [COHERENT, EXPLICABLE] = [0.5, 0.35];

/** The squared coherence of every two series, each whitened by its own d. */
function coherencesOf({ band, transforms, memories }: Stationary): Matrix {
  const whitened = transforms.map((transform, a) => filtered(transform, band, memories[a]));
  const [zeros, ones] = [0, 1].map((value) => new Float64Array(band.m).fill(value));
  const turned = whitened.map((vector) => multiplied(vector, zeros, ones));
  const gram = gramOf(whitened);
  return matrixOf(
    gram.length,
    gram.length,
    (a, b) => (gram[a][b] ** 2 + dot(turned[a], whitened[b]) ** 2) / (gram[a][a] * gram[b][b]),
  );
}

/** Of a rejection, which rests most on the two series that lie farthest apart. */
function coherentWarnings(names: readonly string[], { memories, orders }: Stationary, coherences: Matrix): Warning[] {
  const own = memories.map((d, a) => d + orders[a]);
  const [least, most] = [Math.min(...own), Math.max(...own)].map((d) => own.indexOf(d));
  if (coherences[least][most] < COHERENT || own[most] - own[least] > EXPLICABLE) return [];
  const message = `${names[least]} and ${names[most]} move closely together. If they are cointegrated, the error between them may be all that lowers the estimate for ${names[least]}. See whether the gap closes at a lower bandwidth.`;
  return [{ code: 'coherent-series', message }];
}

/**
 * The covariance of the separate estimates is their squared coherence over 4c_m. Under cointegration that tends to be
 * singular, so Robinson and Yajima (2002) add h² = 1/log² n to the variance of a difference. Adding half of it to each
 * series' variance does the same, whatever their order. On so narrow a band the variance also exceeds its limit, by
 * about 2/c_m of it in simulated noise.
 */
function separateCovariance(coherences: Matrix, spread: number, n: number): Matrix {
  const variance = (1 + 2 / spread) / spread;
  return coherences.map((row, a) =>
    row.map((coherence, b) => (coherence / 4 + (a === b ? 0.5 / Math.log(n) ** 2 : 0)) * variance),
  );
}

/** Wald's (Sd)ᵀ(SVSᵀ)⁻¹(Sd) equals the squared distance of d from its generalised mean, which needs no contrasts S. */
function waldTest(
  names: readonly string[],
  stationary: Stationary,
  own: readonly number[],
  covariance: Matrix,
): TestOutcome {
  const memories = own.map((d, a) => d + stationary.orders[a]);
  // Positive definite: an inverse, or a Schur product with a ridge.
  const factor = cholesky(covariance) as Matrix;
  const weights = choleskySolve(
    factor,
    memories.map(() => 1),
  );
  const common = innerProduct(weights, memories) / sum(weights);
  const gaps = memories.map((d) => d - common);
  const statistic = innerProduct(gaps, choleskySolve(factor, gaps));
  const degreesOfFreedom = names.length - 1;
  return {
    statistic,
    pValue: chiSquareSurvival(statistic, degreesOfFreedom),
    details: { d: common, degreesOfFreedom, ...whittleDetails(names, stationary) },
    blocks: [
      {
        kind: 'table',
        name: 'equal-memory',
        title: `The memories that were compared, from the lowest ${stationary.band.m} frequencies`,
        columns: ['series', 'd', 'sd'],
        rows: names.map((name, a) => [name, memories[a], Math.sqrt(covariance[a][a])]),
      },
    ],
  };
}

export const equalMemory: Contribution = defineJointTest({
  id: ID,
  description: 'Wald test that all the series have the same d',
  citation: 'Shimotsu (2007); Robinson and Yajima (2002)',
  options: Type.Object({
    bandwidth: Type.Optional(bandwidthOption(undefined, 'by default power 0.65, or 0.5 with separate estimates')),
    estimates: Type.Union([Type.Literal('joint'), Type.Literal('separate')], {
      default: 'joint',
      description:
        'Compare the joint estimates of d, which has more power, or the separate ones, which is valid under cointegration too',
    }),
  }),
  create: ({ estimates, bandwidth = { power: POWERS[estimates] } }) => ({
    nullHypothesis: 'equal memory',
    run({ frame, level }) {
      const names = namesOf(frame);
      const isJoint = estimates === 'joint';
      requireSize(frame, ID, MOST_SERIES, leastRows(isJoint ? names.length : 2));
      const least = isJoint ? leastFrequencies(names.length) : LEAST_FREQUENCIES;
      const stationary = madeStationary(columnsOf(frame), names, bandwidth, least);
      const warnings = [
        ...shortMemoryWarnings(names, stationary, 'Lower bandwidth.'),
        ...outsideRangeWarnings(names, stationary),
      ];
      if (!isJoint) {
        const coherences = coherencesOf(stationary);
        const covariance = separateCovariance(coherences, stationary.band.spread, rowCount(frame));
        const outcome = waldTest(names, stationary, stationary.memories, covariance);
        if (outcome.pValue <= 1 - level) warnings.push(...coherentWarnings(names, stationary, coherences));
        return { ...outcome, warnings };
      }
      const fit = jointWhittle(stationary);
      return {
        ...waldTest(names, stationary, fit.memories, fit.covariance),
        warnings: [...jointWarnings(fit, stationary.band, 'estimates: separate is not affected.'), ...warnings],
      };
    },
  }),
});
