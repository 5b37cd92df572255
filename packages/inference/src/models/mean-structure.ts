import { InputError, withDetail, type Parameter } from '@hurstlab/core';
import { cumulateInPlace } from '@hurstlab/numerics';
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
        'Level shifts, with sizes shift1…: for each, the position in the series of the first value at the new level. It counts within what is fitted, so it does not suit a rolling window',
    }),
  ),
  seasons: Type.Optional(
    Type.Array(
      Type.Object(
        {
          period: Type.Number({ minimum: 2 }),
          harmonics: Type.Optional(Type.Array(Type.Integer({ minimum: 1 }), { minItems: 1, uniqueItems: true })),
          start: Type.Optional(
            Type.Number({
              description:
                "What the season's clock reads at the first value (default 1), such as 4 for monthly values from April",
            }),
          ),
          jumps: Type.Optional(
            Type.Array(
              Type.Object({ at: Type.Integer({ minimum: 2 }), by: Type.Number() }, { additionalProperties: false }),
              {
                description:
                  "Where the season's clock moves on by more or less than a row, as at a change to summer time: the position, and the extra rows",
              },
            ),
          ),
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

/**
 * The terms of the mean that survive `plain` differences, and one at each of the `lags`. Give the model
 * `covariates: options.regressors` too.
 */
export function meanParameters(
  { trend, drift, regressors, shifts = [], seasons = [] }: MeanOptions,
  plain: number = 0,
  lags: readonly number[] = [],
): Parameter[] {
  const differences = plain + lags.length;
  const removed = seasons.findIndex(({ period, jumps }) => !jumps && lags.some((lag) => lag % period === 0));
  if (removed >= 0)
    throw new InputError('the seasonal difference removes this season. Keep one of the two.', ['seasons', removed]);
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
  // The δ differences of t^δ are δ! times the product of their lags.
  const gain = Array.from({ length: differences }, (_, k) => (k + 1) * (lags[k] ?? 1)).reduce((a, b) => a * b, 1);
  if (drift) parameters.push(powerOfTime('drift', differences, 1 / gain));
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
  { period, harmonics = [1], start = 1, jumps = [] }: NonNullable<MeanOptions['seasons']>[number],
  k: number,
): Parameter[] {
  const clock = (n: number): Float64Array => {
    const steps = new Float64Array(n).fill(1).fill(start, 0, 1);
    for (const { at, by } of jumps) if (at <= n) steps[at - 1] += by;
    return cumulateInPlace(steps);
  };
  return harmonics.flatMap((harmonic) => {
    if (2 * harmonic > period)
      throw new InputError(
        `a period of ${period} has no harmonic above ${Math.floor(period / 2)}. Remove ${harmonic}.`,
        ['seasons', k, 'harmonics'],
      );
    return (2 * harmonic < period ? (['cos', 'sin'] as const) : (['cos'] as const)).map((wave) => ({
      name: `season${k + 1}${wave}${harmonic}`,
      support: REAL_LINE,
      column: (n: number) => clock(n).map((tick) => Math[wave]((2 * Math.PI * ((harmonic * tick) % period)) / period)),
    }));
  });
}

function powerOfTime(name: string, power: number, factor: number): Parameter {
  return { name, support: REAL_LINE, column: (n) => new Float64Array(n).map((_, t) => factor * (t + 1) ** power) };
}
