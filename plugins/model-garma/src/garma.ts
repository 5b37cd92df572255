import { defineModel, InputError, Type, within, type Contribution, type Values } from '@hurstlab/core';
import { Design, lagParameters, withOrders } from '@hurstlab/inference';
import { gegenbauerModel, memoryParameter, SHARED_OPTIONS, valuesOf } from './model.ts';
import { checkPeriods, choosePeriods } from './periods.ts';
import { frequencyOf, stationaryLimit } from './poles.ts';

export const garma: Contribution = defineModel({
  id: 'garma',
  description: 'Gegenbauer ARMA: long memory at any frequencies, with exact autocovariances',
  citation: 'Gray, Zhang and Woodward (1989); Woodward, Cheng and Gray (1998)',
  options: Type.Object({
    factors: Type.Array(
      Type.Object({ period: Type.Union([Type.Number(), Type.Literal('auto')]) }, { additionalProperties: false }),
      {
        default: [],
        maxItems: 12,
        description:
          "One for each cycle, with memory D1, D2, …; period is in time steps, or auto for the periodogram's highest peak",
      },
    ),
    origin: Type.Boolean({ default: false, description: 'Add ordinary long memory, d' }),
    ...SHARED_OPTIONS,
  }),
  create(options, context) {
    const { origin } = options;
    const periods = options.factors.map(({ period }) => period);
    if (periods.length === 0 && !origin)
      throw new InputError('garma needs a pole. Give factors, such as [{ period: 12 }], or origin: true.');
    checkPeriods(periods);
    const innovations = within(['innovations'], () => context.create('innovations', options.innovations));
    // Until a series is seen, an automatic period has a stand-in, which only the planner's checks meet.
    const cycles = periods.map((period, j) => frequencyOf(period === 'auto' ? Math.E + j : period));
    const seasonal = periods.map((period, j) =>
      memoryParameter(
        `D${j + 1}`,
        period === 'auto' ? undefined : { kind: 'memory', period },
        stationaryLimit(cycles[j]),
      ),
    );
    const model = withOrders(options, (p, q) => {
      const [ar, ma] = [lagParameters({ name: 'phi', kind: 'ar' }, p), lagParameters({ name: 'theta', kind: 'ma' }, q)];
      const structure = {
        poles: origin ? [0, ...cycles] : cycles,
        parameters: [...(origin ? [memoryParameter('d', { kind: 'memory' })] : []), ...seasonal, ...ar, ...ma],
        processOf: (values: Values) => ({
          exponents: [...(origin ? [values.d / 2] : []), ...valuesOf(seasonal, values)],
          phi: valuesOf(ar, values),
          theta: valuesOf(ma, values),
        }),
        memoryAt: (exponents: readonly number[]) => ({
          ...(origin && { d: 2 * exponents[0] }),
          ...Object.fromEntries(seasonal.map(({ name }, j) => [name, exponents[j + Number(origin)]])),
        }),
      };
      return gegenbauerModel(structure, options, innovations);
    });
    return periods.includes('auto')
      ? {
          ...model,
          choose: (series) => choosePeriods(new Design(model, series).leastSquares({}).residuals, periods, origin),
        }
      : model;
  },
});
