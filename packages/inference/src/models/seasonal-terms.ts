import { InputError, type Parameter, type Values } from '@hurstlab/core';
import { Type, type Static } from '@sinclair/typebox';
import { lagParameters } from './parameters.ts';

const order = (maximum: number, description: string): ReturnType<typeof Type.Integer> =>
  Type.Integer({ minimum: 0, maximum, default: 0, description });

/** The option of a model that may have seasonal ARMA terms and differences. */
const SEASONAL_OPTION = {
  seasonal: Type.Optional(
    Type.Object(
      {
        period: Type.Integer({ minimum: 2, maximum: 1000, description: 'Values in one cycle' }),
        p: order(4, 'Seasonal AR order, with coefficients Phi1…'),
        q: order(4, 'Seasonal MA order, with coefficients Theta1…'),
        differences: order(2, 'How many differences 1 − B^period are taken'),
      },
      {
        additionalProperties: false,
        description:
          'ARMA terms and differences in B^period, as { period, p, q, differences }, with coefficients Phi1… and Theta1…',
      },
    ),
  ),
};

export type SeasonalOptions = Static<typeof SEASONAL_OPTION.seasonal>;

/** Φ(B^period), Θ(B^period) and (1 − B^period)^differences. */
export class SeasonalTerms {
  static readonly OPTION: typeof SEASONAL_OPTION = SEASONAL_OPTION;
  readonly ar: readonly Parameter[];
  readonly ma: readonly Parameter[];
  readonly period: number;
  readonly differenceLags: readonly number[];

  constructor({ period, p, q, differences }: SeasonalOptions) {
    const terms = (name: string, kind: 'ar' | 'ma', count: number, advice: string): Parameter[] =>
      lagParameters({ name, kind }, count, advice).map((parameter, k) => ({
        ...parameter,
        role: { kind: 'coefficient', polynomial: kind, lag: k + 1, period },
      }));
    this.ar = terms(
      'Phi',
      'ar',
      p,
      'The season may be fixed, or have a unit root: use seasons, or a seasonal difference.',
    );
    this.ma = terms('Theta', 'ma', q, 'The season may be fixed: use seasons in place of the seasonal terms.');
    this.period = period;
    this.differenceLags = new Array<number>(differences).fill(period);
  }

  /** From a model's option, which must ask for something. */
  static stated(options: SeasonalOptions): SeasonalTerms {
    if (options.p + options.q + options.differences > 0) return new SeasonalTerms(options);
    throw new InputError('seasonal has no effect with a period alone. Give it p, q or differences.', ['seasonal']);
  }

  /** The origin and every harmonic, in radians. */
  get frequencies(): number[] {
    const { period } = this;
    return Array.from({ length: Math.floor(period / 2) + 1 }, (_, j) =>
      2 * j === period ? Math.PI : j * ((2 * Math.PI) / period),
    );
  }

  /** The coefficients in B of the ordinary polynomial of that kind times the seasonal one. */
  multiplied(kind: 'ar' | 'ma', plain: readonly number[], values: Values): number[] {
    const [terms, sign] = kind === 'ar' ? [this.ar, -1] : [this.ma, 1];
    const product = [...plain, ...new Array<number>(terms.length * this.period).fill(0)];
    terms.forEach(({ name }, k) => {
      const at = (k + 1) * this.period;
      product[at - 1] += values[name];
      plain.forEach((coefficient, j) => (product[at + j] += sign * coefficient * values[name]));
    });
    return product;
  }
}
