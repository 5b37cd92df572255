import { defineModel, Type, within, type Contribution, type Values } from '@hurstlab/core';
import { lagParameters, SeasonalTerms, withOrders } from '@hurstlab/inference';
import { gegenbauerModel, memoryParameter, SHARED_OPTIONS, valuesOf } from './model.ts';
import { stationaryLimit } from './poles.ts';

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
    const seasonal = new SeasonalTerms({ period, p: options.seasonalP, q: options.seasonalQ, differences: 0 });
    const poles = seasonal.frequencies;
    return withOrders(options, (p, q) => {
      const [ar, ma] = [lagParameters({ name: 'phi', kind: 'ar' }, p), lagParameters({ name: 'theta', kind: 'ma' }, q)];
      const structure = {
        poles,
        parameters: [
          memoryParameter('d', { kind: 'memory' }),
          memoryParameter('D1', { kind: 'memory', period, harmonics: true }),
          ...ar,
          ...ma,
          ...seasonal.ar,
          ...seasonal.ma,
        ],
        // 1 − B^s is the product of 1 − B, 1 + B for even s, and one Gegenbauer factor for each harmonic.
        processOf: (values: Values) => ({
          exponents: poles.map((pole) => 2 * stationaryLimit(pole) * (values.D1 + (pole === 0 ? values.d : 0))),
          phi: seasonal.multiplied('ar', valuesOf(ar, values), values),
          theta: seasonal.multiplied('ma', valuesOf(ma, values), values),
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
