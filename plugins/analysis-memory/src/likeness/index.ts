import {
  defineAnalysis,
  InputError,
  presentValues,
  type Answers,
  type Contribution,
  type PlanRequest,
  type Requests,
  type Series,
  type Verdict,
} from '@hurstlab/core';
import { judge, SHORTEST } from '../judge.ts';
import { intervalName, listed, subjectInWords, twoPlaces } from '../words.ts';
import { methodOf, recipeFor, type Recipe } from './recipe.ts';

const LIKE = 'like';

function check({ name, values }: Series): void {
  const { length } = presentValues(values);
  if (length < SHORTEST)
    throw new InputError(
      `"${name}" has ${length} values, and it takes ${SHORTEST} to choose a model for series like it. State a model.`,
    );
}

function plan({ series, level }: PlanRequest): Requests {
  const judgement = judge(series, level);
  if (!judgement)
    throw new InputError(`"${series.name}" follows an exact pattern, so nothing random is left. Check the column.`);
  const recipe = recipeFor(series, judgement);
  return { methods: { [LIKE]: methodOf(recipe, series) }, memo: recipe };
}

function conclude({ series, fits, memo, level }: Answers): Verdict {
  const fit = fits[LIKE];
  if (!fit) return { conclusion: [] };
  const { power, course, period, sign, held, unkept } = memo as Recipe;
  const scale = power === undefined ? '' : power === 0 ? ' logarithms' : ' square roots';
  const of = { level: 'values', line: `detrended${scale || ' values'}`, walk: `changes${scale && ` in${scale}`}` }[
    course
  ];
  const { estimate, lower = NaN, upper = NaN } = fit.parameters.d;
  const interval =
    held !== undefined
      ? ', which is held at that of its slow movements'
      : lower < upper
        ? ` (${intervalName(level)} ${twoPlaces(lower)} to ${twoPlaces(upper)})`
        : '';
  const kept = [
    'memory',
    'lag-one correlation',
    ...(course === 'level' ? [] : [course === 'line' ? 'trend' : 'drift']),
    ...(period ? ['season', 'seasonal spread'] : ['spread']),
    'skew',
    ...(sign ? ['sign'] : []),
  ];
  return {
    conclusion: [
      `The model of ${subjectInWords(series)} is ARFIMA(${fit.order?.p ?? 0}, d, ${fit.order?.q ?? 0}) with d = ${twoPlaces(estimate)}${interval}, fitted to the normal scores of its ${of}${period ? ` in each season of ${Number(period.toFixed(2))} rows` : ''}.`,
      `Series drawn from it keep the record's ${listed(kept, 'and')}.${unkept.length > 0 ? ` They do not keep its ${listed(unkept, 'or')}.` : ''}`,
    ],
  };
}

export const likeness: Contribution = defineAnalysis({
  id: 'likeness',
  description:
    "Chooses a model that keeps a record's memory, season, spread, skew and sign. generate uses it where no method is given",
  create: () => ({ check, plan, conclude }),
});
