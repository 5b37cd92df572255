import { defineModel, Type, within, type Contribution, type Parameter, type Values } from '@hurstlab/core';
import { lagParameters, withOrders } from '@hurstlab/inference';
import { multiplyPolynomials } from '@hurstlab/numerics';
import { gegenbauerModel, memoryParameter, SHARED_OPTIONS, valuesOf } from './model.ts';
import { frequencyOf, stationaryLimit } from './poles.ts';

/** The coefficients, after the leading 1 and times `sign`, of a polynomial in B times one in B^period. */
function combine(plain: readonly number[], seasonal: readonly number[], period: number, sign: number): number[] {
  const spread = Array.from({ length: seasonal.length * period }, (_, i) =>
    (i + 1) % period === 0 ? seasonal[(i + 1) / period - 1] : 0,
  );
  const [a, b] = [plain, spread].map((coefficients) => [1, ...coefficients.map((x) => sign * x)]);
  return multiplyPolynomials(a, b)
    .slice(1)
    .map((x) => sign * x);
}

export const sarfima: Contribution = defineModel({
  id: 'sarfima',
  description: 'Seasonal ARFIMA: (1 − B)^d (1 − B^period)^D1, with ordinary and seasonal ARMA terms',
  citation: 'Porter-Hudak (1990)',
  options: Type.Object({
    period: Type.Integer({
      minimum: 2,
      maximum: 53,
      description: 'Time steps in a season; for a longer one, use garma with a few harmonics',
    }),
    seasonalP: Type.Integer({
      minimum: 0,
      maximum: 4,
      default: 0,
      description: 'Seasonal AR order, with coefficients Phi1…',
    }),
    seasonalQ: Type.Integer({
      minimum: 0,
      maximum: 4,
      default: 0,
      description: 'Seasonal MA order, with coefficients Theta1…',
    }),
    ...SHARED_OPTIONS,
  }),
  create(options, context) {
    const { period } = options;
    const innovations = within(['innovations'], () => context.create('innovations', options.innovations));
    const poles = Array.from({ length: Math.floor(period / 2) + 1 }, (_, j) =>
      2 * j === period ? Math.PI : j * frequencyOf(period),
    );
    const seasonalTerms = (name: string, kind: 'ar' | 'ma', order: number): Parameter[] =>
      lagParameters({ name, kind }, order).map((parameter, k) => ({
        ...parameter,
        role: { kind: 'coefficient', polynomial: kind, lag: k + 1, period },
      }));
    const seasonalAr = seasonalTerms('Phi', 'ar', options.seasonalP);
    const seasonalMa = seasonalTerms('Theta', 'ma', options.seasonalQ);
    return withOrders(options, (p, q) => {
      const [ar, ma] = [lagParameters({ name: 'phi', kind: 'ar' }, p), lagParameters({ name: 'theta', kind: 'ma' }, q)];
      const structure = {
        poles,
        parameters: [
          memoryParameter('d', { kind: 'memory' }),
          memoryParameter('D1', { kind: 'memory', period, harmonics: true }),
          ...ar,
          ...ma,
          ...seasonalAr,
          ...seasonalMa,
        ],
        // 1 − B^s is the product of 1 − B, 1 + B for even s, and one Gegenbauer factor for each harmonic.
        processOf: (values: Values) => ({
          exponents: poles.map((pole) => 2 * stationaryLimit(pole) * (values.D1 + (pole === 0 ? values.d : 0))),
          phi: combine(valuesOf(ar, values), valuesOf(seasonalAr, values), period, -1),
          theta: combine(valuesOf(ma, values), valuesOf(seasonalMa, values), period, 1),
        }),
        memoryAt([atOrigin, atPeriod]: readonly number[]): Values {
          const D1 = atPeriod / (2 * stationaryLimit(poles[1]));
          return { d: 2 * atOrigin - D1, D1 };
        },
      };
      return gegenbauerModel(structure, options, innovations);
    });
  },
});
