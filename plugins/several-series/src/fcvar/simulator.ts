import { defineJointModel, InputError, Type, type Contribution, type Values } from '@hurstlab/core';
import { matrixOf } from '@hurstlab/numerics';
import {
  correlatedShocks,
  correlationNames,
  refuseUnknown,
  SERIES_OPTION,
  seriesNames,
  shockFactor,
} from '../shared/simulated.ts';
import { longRun, solvedFor, type Dynamics } from './model.ts';
import { namedDynamics } from './names.ts';
import { applier, isExplosive, responsesOf } from './responses.ts';
import { LEAST_MEMORY, MOST_MEMORY } from './search.ts';
import { MOST_SERIES } from './selection.ts';

const CHECKED_STEPS = 2000;

export const fcvarModel: Contribution<'jointModel'> = defineJointModel({
  id: 'fcvar',
  description:
    'Fractionally cointegrated series. Unless stated, b is d, each of the first series returns halfway to the last, and Gamma and mu are 0',
  citation: 'Johansen and Nielsen (2012)',
  options: Type.Object({
    series: { ...SERIES_OPTION, maximum: MOST_SERIES } as typeof SERIES_OPTION,
    rank: Type.Integer({ minimum: 0, maximum: MOST_SERIES, default: 1, description: 'The number of relations' }),
    lags: Type.Integer({
      minimum: 0,
      maximum: 12,
      default: 0,
      description: 'The number of matrices Gamma1, Gamma2, …',
    }),
  }),
  create({ series: p, rank, lags }) {
    if (rank > p) throw new InputError(`${p} series cannot have ${rank} relations. Lower the rank.`, ['rank']);
    const names = seriesNames(p);
    const leaders = Array.from({ length: rank }, (_, a) => a);
    const ones = names.map(() => 1);

    function dynamicsOf(stated: Values): Dynamics {
      const { d, b = d } = stated;
      if (d === undefined) throw new InputError('d has no value. State one, such as d: 0.8.');
      for (const [name, value] of Object.entries({ d, b }))
        if (value < LEAST_MEMORY || value > MOST_MEMORY)
          throw new InputError(`${name} must be from ${LEAST_MEMORY} to ${MOST_MEMORY}, but is ${value}.`, [name]);
      const alpha = matrixOf(p, rank, (a, j) => stated[`alpha[${names[a]},${j + 1}]`] ?? (a === j ? -0.5 : 0));
      const beta = matrixOf(
        p,
        rank,
        (a, j) => stated[`beta[${names[a]},${j + 1}]`] ?? (a === p - 1 && rank < p ? -1 : Number(a === j)),
      );
      const long = longRun({ alpha, beta });
      const short = matrixOf(
        p,
        lags * p,
        (a, column) =>
          long[a][column % p] + (stated[`Gamma${Math.floor(column / p) + 1}[${names[a]},${names[column % p]}]`] ?? 0),
      );
      return { d, b, alpha, beta, short };
    }

    const levelsOf = (stated: Values): Values =>
      Object.fromEntries(
        ['mu', 'slope'].flatMap((kind) => names.map((name) => [`${kind}[${name}]`, stated[`${kind}[${name}]`] ?? 0])),
      );

    return {
      series: names,
      truth(stated) {
        const dynamics = dynamicsOf(stated);
        const { d, b } = dynamics;
        const common = { d, b, ...levelsOf(stated) };
        const asStated = namedDynamics(dynamics, names, leaders, ones);
        refuseUnknown(stated, [...Object.keys({ ...common, ...asStated }), ...correlationNames(names)]);
        shockFactor(names, stated);
        if (isExplosive(responsesOf(dynamics, CHECKED_STEPS), d))
          throw new InputError(
            'with these values the series explode. Make Gamma smaller, or give alpha the opposite sign to beta.',
          );
        const solved = solvedFor(dynamics, leaders);
        const gammas = Object.entries(asStated).filter(([name]) => name.startsWith('Gamma'));
        return { ...common, ...(solved ? namedDynamics(solved, names, leaders, ones) : Object.fromEntries(gammas)) };
      },
      simulator(n, stated) {
        const [respond, factor, levels] = [
          applier(responsesOf(dynamicsOf(stated), n), n),
          shockFactor(names, stated),
          levelsOf(stated),
        ];
        return (random) =>
          respond(correlatedShocks(factor, n, random)).map((values, a) => {
            const [level, slope] = [levels[`mu[${names[a]}]`], levels[`slope[${names[a]}]`]];
            return values.map((value, t) => value + level + slope * t);
          });
      },
    };
  },
});
