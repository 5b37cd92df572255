import {
  InputError,
  suggest,
  Type,
  within,
  type Model,
  type Parameter,
  type Rescaling,
  type Static,
  type TObject,
} from '@hurstlab/core';
import { MEAN, MEAN_OPTIONS, meanParameters } from '@hurstlab/inference';
import { addScaled } from '@hurstlab/numerics';

const CLOSED = { additionalProperties: false };

export const SCALE_OPTIONS = {
  boxCox: Type.Optional(
    Type.Object(
      { lambda: Type.Number({ minimum: 0, maximum: 2 }), offset: Type.Optional(Type.Number()) },
      {
        ...CLOSED,
        description:
          'Model ((x + offset)^lambda − 1)/lambda, or at lambda = 0 its logarithm. Likelihoods and forecasts stay those of x',
      },
    ),
  ),
  spread: Type.Optional(
    Type.Object(
      { seasons: MEAN_OPTIONS.seasons, shifts: MEAN_OPTIONS.shifts, sizes: Type.Record(Type.String(), Type.Number()) },
      {
        ...CLOSED,
        description:
          "A known profile that multiplies the deviations from the mean. Its logarithm has seasons and shifts as a mean does, and sizes gives each term's coefficient: { shifts: [601], sizes: { shift1: -0.7 } } halves them from position 601 on",
      },
    ),
  ),
};

type ScaleOptions = Static<TObject<typeof SCALE_OPTIONS>>;

/** The profile at the first n times. */
function profileOf({ sizes, ...options }: NonNullable<ScaleOptions['spread']>): (n: number) => Float64Array {
  const [, ...terms] = meanParameters({ trend: 0, drift: false, regressors: [], ...options });
  const names = terms.map(({ name }) => name);
  const stray = Object.keys(sizes).find((name) => !names.includes(name));
  if (stray) throw new InputError(`the spread has no term "${stray}". ${suggest(stray, names)}`, ['sizes', stray]);
  const lacking = names.find((name) => !(name in sizes));
  if (lacking) throw new InputError(`the spread needs a size for "${lacking}". Add it.`, ['sizes']);
  let latest = new Float64Array(0);
  return (n) => {
    if (latest.length === n) return latest;
    const logs = new Float64Array(n);
    for (const { name, column } of terms) addScaled(logs, sizes[name], column?.(n, {}) as Float64Array);
    return (latest = logs.map(Math.exp));
  };
}

function boxCoxOver(profile: Float64Array | undefined, boxCox: ScaleOptions['boxCox']): Rescaling {
  const spreadAt = (t: number): number => profile?.[t] ?? 1;
  if (!boxCox)
    return {
      apply: (value, t) => value / spreadAt(t),
      invert: (value, t) => value * spreadAt(t),
      logSlope: (_, t) => -Math.log(spreadAt(t)),
    };
  const { lambda, offset = 0 } = boxCox;
  const power = (log: number): number => (lambda === 0 ? log : Math.expm1(lambda * log) / lambda);
  // Below −1/lambda a value stands for the end of the range.
  const root = (value: number): number => (lambda === 0 ? value : Math.log1p(Math.max(-1, lambda * value)) / lambda);
  return {
    apply: (value, t) => power(Math.log(value + offset)) / spreadAt(t),
    invert: (value, t) => Math.exp(root(value * spreadAt(t))) - offset,
    logSlope: (value, t) => (lambda - 1) * Math.log(value + offset) - Math.log(spreadAt(t)),
  };
}

/**
 * The model of g(x_t) = mean_t + s_t y_t, where g is Box and Cox's power, s the spread and y the given model's process.
 * It describes g(x_t)/s_t, so each term of the mean is divided by s_t.
 */
export function onScale(model: Model, { boxCox, spread }: ScaleOptions): Model {
  if (!boxCox && !spread) return model;
  const profile = spread && within(['spread'], () => profileOf(spread));
  const rescaling = (n: number): Rescaling => boxCoxOver(profile?.(n), boxCox);
  if (!profile) return { ...model, rescaling };
  if (!model.parameters.includes(MEAN))
    throw new InputError('a spread is that about a mean, which differences remove. Drop one of the two.', ['spread']);
  const divided = ({ column, ...parameter }: Parameter): Parameter => ({
    ...parameter,
    ...(column && { column: (n, covariates) => column(n, covariates).map((value, t) => value / profile(n)[t]) }),
  });
  return { ...model, rescaling, parameters: model.parameters.map((one) => (one.column ? divided(one) : one)) };
}
