import { defineSummary, InputError, Type, type Contribution } from '@hurstlab/core';
import { demean, dot, variance as varianceOf, waveletCoefficients } from '@hurstlab/numerics';

export const variance: Contribution = defineSummary({
  id: 'variance',
  description: 'The sample variance',
  options: Type.Object({ log: Type.Boolean({ default: false, description: 'Give its logarithm' }) }),
  create: ({ log }) => ({
    prepare: () => (input) => [log ? Math.log(varianceOf(input.values)) : varianceOf(input.values)],
  }),
});

export const autocorrelations: Contribution = defineSummary({
  id: 'autocorrelations',
  description: 'Sample autocorrelations from lag 1',
  options: Type.Object({ lags: Type.Integer({ minimum: 1, default: 5, description: 'The highest lag' }) }),
  create: ({ lags }) => ({
    prepare(n) {
      if (lags >= n) throw new InputError(`${lags} lags need more than ${n} values. Lower lags.`);
      return (input) => {
        const centred = demean(input.values);
        const squares = dot(centred, centred);
        return Array.from({ length: lags }, (_, k) => dot(centred.subarray(k + 1), centred) / squares);
      };
    },
  }),
});

/** An octave with fewer coefficients than this is mostly noise. */
const LEAST_COEFFICIENTS = 4;

export const waveletVariances: Contribution = defineSummary({
  id: 'wavelet-variances',
  description: 'The log mean square of the Daubechies wavelet coefficients in each octave',
  options: Type.Object({
    moments: Type.Integer({ minimum: 1, maximum: 10, default: 2, description: 'Vanishing moments of the wavelet' }),
  }),
  create: ({ moments }) => ({
    prepare(n) {
      const octavesOf = (values: Float64Array): Float64Array[] =>
        waveletCoefficients(values, moments).filter(({ length }) => length >= LEAST_COEFFICIENTS);
      if (octavesOf(new Float64Array(n)).length === 0)
        throw new InputError(`${n} values are too few for a wavelet of ${moments} moments. Lower moments.`);
      return (input) => octavesOf(input.values).map((octave) => Math.log(dot(octave, octave) / octave.length));
    },
  }),
});
