import { InputError, withDetail, type Parameter } from '@hurstlab/core';
import { Type, type Static, type TObject } from '@sinclair/typebox';
import { MEAN, REAL_LINE } from './parameters.ts';

/** The options of every model whose mean is a regression. */
export const MEAN_OPTIONS = {
  trend: Type.Union([Type.Integer({ minimum: 0, maximum: 3 }), Type.Boolean()], {
    default: 0,
    description: 'Degree of a polynomial trend in t = 1…n, with coefficients trend1…; true means 1',
  }),
  drift: Type.Boolean({ default: false, description: 'Give the differenced series a mean, called drift' }),
  regressors: Type.Array(Type.String(), {
    default: [],
    uniqueItems: true,
    description:
      'Columns of the data file that enter the mean, untransformed, with coefficients beta_NAME; a study draws them as standard normal noise',
  }),
  shifts: Type.Optional(
    Type.Array(Type.Integer({ minimum: 2 }), {
      uniqueItems: true,
      description:
        'Level shifts, with sizes shift1…: for each, the position in the series of the first value at the new level',
    }),
  ),
  seasons: Type.Optional(
    Type.Array(
      Type.Object(
        {
          period: Type.Number({ minimum: 2 }),
          harmonics: Type.Optional(Type.Array(Type.Integer({ minimum: 1 }), { minItems: 1, uniqueItems: true })),
        },
        { additionalProperties: false },
      ),
      {
        description:
          'Fixed seasons or cycles: a cosine and a sine in t = 1…n at each harmonic, by default the first, with coefficients season1cos1, season1sin1…',
      },
    ),
  ),
};

export const DIFFERENCES_OPTION = {
  differences: Type.Integer({
    minimum: 0,
    maximum: 2,
    default: 0,
    description: 'Fit through this many differences: d lies in (−0.5, 0.5) for 0, (−0.5, 1.5) for 1, (0.5, 2.5) for 2',
  }),
};

export type MeanOptions = Static<TObject<typeof MEAN_OPTIONS>>;

/** The terms of the mean that survive `differences` differences. Give the model `covariates: options.regressors` too. */
export function meanParameters(
  { trend, drift, regressors, shifts = [], seasons = [] }: MeanOptions,
  differences: number = 0,
): Parameter[] {
  const degree = Number(trend);
  if (drift && differences === 0) {
    const message =
      'drift is the mean of the differences, and none are taken. Set differences: 1, or for levels use trend in its place.';
    throw withDetail(new InputError(message, ['drift']), degree > 0 ? {} : { options: { differences: 1 } });
  }
  if (drift && degree > 0) throw new InputError('drift and trend describe the same term. Keep one of them.', ['drift']);
  if (degree > 0 && degree < differences) {
    throw new InputError(`${differences} differences remove a trend of degree ${degree}. Drop trend, or raise it.`, [
      'trend',
    ]);
  }
  const parameters = differences === 0 ? [MEAN] : [];
  // The δ-th difference of t^δ is δ!, which is δ itself for δ ≤ 2.
  if (drift) parameters.push(powerOfTime('drift', differences, 1 / differences));
  for (let power = Math.max(1, differences); power <= degree; power++)
    parameters.push(powerOfTime(`trend${power}`, power, 1));
  for (const name of regressors) {
    parameters.push({
      name: `beta_${name}`,
      support: REAL_LINE,
      column: (n, covariates) => covariates[name].slice(0, n),
    });
  }
  return [...parameters, ...shifts.map(shiftParameter), ...seasons.flatMap(seasonParameters)];
}

function shiftParameter(position: number, k: number): Parameter {
  const column = (n: number): Float64Array => {
    if (position <= n) return new Float64Array(n).fill(1, position - 1);
    throw new InputError(
      `the shift at position ${position} lies beyond the ${n} values that are fitted. Remove it from shifts.`,
    );
  };
  return { name: `shift${k + 1}`, support: REAL_LINE, column };
}

function seasonParameters(
  { period, harmonics = [1] }: NonNullable<MeanOptions['seasons']>[number],
  k: number,
): Parameter[] {
  return harmonics.flatMap((harmonic) => {
    if (2 * harmonic > period)
      throw new InputError(
        `a period of ${period} has no harmonic above ${Math.floor(period / 2)}. Remove ${harmonic}.`,
        ['seasons', k, 'harmonics'],
      );
    return (2 * harmonic < period ? (['cos', 'sin'] as const) : (['cos'] as const)).map((wave) => ({
      name: `season${k + 1}${wave}${harmonic}`,
      support: REAL_LINE,
      column: (n: number) =>
        new Float64Array(n).map((_, t) => Math[wave]((2 * Math.PI * ((harmonic * (t + 1)) % period)) / period)),
    }));
  });
}

function powerOfTime(name: string, power: number, factor: number): Parameter {
  return { name, support: REAL_LINE, column: (n) => new Float64Array(n).map((_, t) => factor * (t + 1) ** power) };
}
