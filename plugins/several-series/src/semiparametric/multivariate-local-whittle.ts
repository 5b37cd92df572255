import { defineJointEstimator, Type, type Contribution } from '@hurstlab/core';
import { bandwidthOption, normalEstimate } from '@hurstlab/inference';
import { columnsOf, namesOf, requireSize } from '../shared/frames.ts';
import { jointWhittle } from './joint-whittle.ts';
import { shortMemoryWarnings } from './short-memory.ts';
import { madeStationary, whittleDetails } from './stationary.ts';
import { jointWarnings, outsideRangeWarnings } from './whittle-warnings.ts';

const ID = 'multivariate-local-whittle';
export const MOST_SERIES = 200;

/** G needs more real values, two to a frequency, than there are series, and the p memories need as many again. */
export const leastFrequencies = (count: number): number => count + 1;
export const leastRows = (count: number): number => 2 * leastFrequencies(count) + 3;

export const multivariateLocalWhittle: Contribution = defineJointEstimator({
  id: ID,
  description: 'The d of each series, estimated together so that their correlation sharpens it',
  citation: 'Shimotsu (2007)',
  options: Type.Object({ bandwidth: bandwidthOption(0.65) }),
  create: ({ bandwidth }) => ({
    fit({ frame, level }) {
      const names = namesOf(frame);
      requireSize(frame, ID, MOST_SERIES, leastRows(names.length));
      const stationary = madeStationary(columnsOf(frame), names, bandwidth, leastFrequencies(names.length));
      const fit = jointWhittle(stationary);
      return {
        parameters: Object.fromEntries(
          names.map((name, a) => [
            `d[${name}]`,
            normalEstimate(fit.memories[a] + stationary.orders[a], Math.sqrt(fit.covariance[a][a]), level),
          ]),
        ),
        details: { ...whittleDetails(names, stationary), cointegrationScore: fit.score },
        warnings: [
          ...jointWarnings(fit, stationary.band, 'exact-local-whittle on each series is not affected.'),
          ...shortMemoryWarnings(names, stationary, 'Lower bandwidth.'),
          ...outsideRangeWarnings(names, stationary),
        ],
      };
    },
  }),
});
