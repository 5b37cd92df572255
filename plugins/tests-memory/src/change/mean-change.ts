import { defineTest, InputError, Type, type Contribution, type Series, type Warning } from '@hurstlab/core';
import { bandwidthOption } from '@hurstlab/inference';
import { cumulateInPlace, FractionalNoise, type Random } from '@hurstlab/numerics';
import { asymptoticTest, exactPattern } from '../asymptotic-test.ts';
import { memoryEstimator } from '../estimated-d.ts';
import { reportChange, requireRoomForChange } from './change-point.ts';
import { simulatedPValue } from './simulated-p-value.ts';
import { supWald } from './sup-wald.ts';

const POWER = 0.65;
/**
 * The longest series that are simulated. Below d = 0 the partial sums are rough, and their maximum settles slowly, so
 * on a far longer series with d near −½ the p-value is a little too small.
 */
const [LONGEST, LONGEST_ROUGH] = [2048, 16_384];
/** Fractional noise is drawn no nearer than this to d = ±½. */
const EDGE = 0.499;
/** The normal's two-sided 1% point. */
const SIGNIFICANT = 2.576;
const FEWEST_FREQUENCIES = 8;

/** Draws the statistic of Gaussian fractional noise or, from d = ½, of its partial sums. */
function nullDraws(n: number, d: number, random: Random): () => number {
  const length = Math.min(n, d < 0 ? LONGEST_ROUGH : LONGEST);
  const sums = Number(d >= 0.5);
  const noise = new FractionalNoise(length);
  noise.setMemory(Math.max(-EDGE, Math.min(EDGE, d - sums)));
  const largest = supWald(length);
  return () => {
    const values = random.normals(length);
    noise.colour(values);
    return largest(cumulateInPlace(values, sums)).statistic;
  };
}

function outsideRange(d: number): Warning {
  const advice =
    d > 0
      ? 'A large shift raises the estimate, so give d if you know it. If the series is integrated, test its differences.'
      : 'If the series was differenced, test its levels.';
  return {
    code: 'outside-range',
    message: `d is estimated at ${d.toFixed(2)}, and the test is meant for d in (−0.5, 0.5). ${advice}`,
    remedies: [{ transform: d > 0 ? { add: ['diff'] } : { drop: 'diff' } }],
  };
}

export const meanChange: Contribution<'test'> = defineTest({
  id: 'mean-change',
  description: 'Test of a constant mean under long memory, against one shift at an unknown time',
  citation: 'Iacone, Leybourne and Taylor (2014)',
  options: Type.Object({
    d: Type.Optional(
      Type.Number({
        exclusiveMinimum: -0.5,
        exclusiveMaximum: 0.5,
        description:
          'The memory, taken as known; by default the local Whittle estimate, which a true shift raises, at a cost in power',
      }),
    ),
    bandwidth: Type.Optional(bandwidthOption(undefined, 'by default ⌊n^0.65⌋')),
  }),
  create(options, context) {
    if (options.d !== undefined && options.bandwidth !== undefined)
      throw new InputError('d is given, so bandwidth would have no effect. Remove one of them.', ['bandwidth']);
    const estimate = memoryEstimator(context, 'local-whittle', options.bandwidth ?? { power: POWER });

    /** Without short memory, estimates at two bandwidths differ by a normal whose variance is the difference of theirs. */
    function estimated(series: Series, random: Random): { d: number; bandwidth?: number; warnings: Warning[] } {
      const { d, sd, bandwidth } = estimate(series, random);
      if (Math.abs(d) >= 0.5) return { d, bandwidth, warnings: [outsideRange(d)] };
      const fewer = Math.floor(bandwidth / 3);
      const low =
        fewer < FEWEST_FREQUENCIES ? undefined : memoryEstimator(context, 'local-whittle', fewer)(series, random);
      if (!low || (low.d - d) ** 2 < SIGNIFICANT ** 2 * (low.sd ** 2 - sd ** 2)) return { d, bandwidth, warnings: [] };
      const cause =
        low.d > d
          ? 'A shift does that, but so does short memory or noise, and then the p-value is too small.'
          : 'Short memory does that, and then the p-value is too large.';
      const message = `d is estimated at ${d.toFixed(2)} from ${bandwidth} frequencies, but at ${low.d.toFixed(2)} from ${fewer}. ${cause} Try the lower bandwidth.`;
      return {
        d,
        bandwidth,
        warnings: [{ code: 'short-memory', message, remedies: [{ test: { bandwidth: fewer } }] }],
      };
    }

    const memory = options.d === undefined ? 'one d' : `d = ${options.d}`;
    return asymptoticTest(`a constant mean, with ${memory}`, (series, random) => {
      const n = series.values.length;
      requireRoomForChange(n);
      const { statistic, shift, ...point } = supWald(n)(series.values);
      if (statistic === Infinity) throw exactPattern();
      const { warnings, ...used } =
        options.d === undefined ? estimated(series, random) : { d: options.d, warnings: [] };
      const { pValue, details: simulation } = simulatedPValue(statistic, nullDraws(n, used.d, random));
      const { details, blocks } = reportChange(series, point, 'the mean');
      return { statistic, pValue, details: { ...details, shift, ...used, ...simulation }, warnings, blocks };
    });
  },
});
