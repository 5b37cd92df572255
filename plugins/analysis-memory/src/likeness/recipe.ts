import { gapIndices, presentValues, type Reference, type RequestedMethod, type Series } from '@hurstlab/core';
import { DRIFTING } from '../factors/drifting-season.ts';
import { isLogarithm } from '../features/scale.ts';
import type { Season } from '../features/seasons.ts';
import type { Judgement } from '../judge.ts';
import { seasonOption } from '../requests.ts';

/** How a record is made Gaussian, and what is then fitted to it. It is plain data. */
export interface Recipe {
  /** Box and Cox's, taken first. */
  readonly power?: number;
  /** What it moves about. A line is subtracted, and a walk is differenced. */
  readonly course: 'level' | 'line' | 'walk';
  /** Of the normal scores. */
  readonly period?: number;
  /** Whether it is never negative. */
  readonly sign: boolean;
  /** The d of the slow movements, where the fast ones would outvote them in a fit. */
  readonly held?: number;
  /** Further options of the model. */
  readonly terms: Readonly<Record<string, unknown>>;
  /** What the record has, and the model does not. */
  readonly unkept: readonly string[];
}

/** From this d on the changes are modelled, and from that one on the model reaches across ½. */
const [WALK_FROM, NEAR_HALF] = [0.75, 0.4];
/** It is within the model's range. */
const LEAST_HELD = -0.45;
/** Normal scores by season need so many cycles. */
const FEWEST_CYCLES = 5;
/** With a greater share of zeros than this, they are a state of their own, which a line or a difference would blur. */
const MOST_ZEROS = 0.02;
/** Within a narrower range than this, logarithms change little but keep the sign. */
const NARROW = 3;
/** An exact search of the orders is quick up to the first length, and with a seasonal term up to the second. */
const [LONGEST_EXACT, LONGEST_SEASONAL] = [10_000, 2500];
/** `whittle` may bridge up to this share of gaps, since it only chooses the orders. */
const FEW_GAPS = 0.02;
/** How one value follows from the last is not learnt from fewer pairs. */
const FEWEST_NEIGHBOURS = 30;

const UNKEPT: Readonly<Record<string, string>> = {
  volatility: 'calm and turbulent spells',
  'variance-change': 'change of variance',
  shift: 'level shifts, which it takes for memory',
};

function powerFor(present: Float64Array, { model: { scale } }: Judgement): number | undefined {
  const [least, most] = [Math.min, Math.max].map((pick) => present.reduce((a, b) => pick(a, b)));
  if (least < 0) return undefined;
  return least > 0 && (isLogarithm(scale) || most < NARROW * least) ? 0 : 0.5;
}

/** The longest period that the record holds often enough. A clock with jumps has no fixed period in rows. */
function periodOf(seasons: readonly Season[], n: number): number | undefined {
  const usable = seasons.filter(({ period, jumps }) => !jumps && FEWEST_CYCLES * period <= n);
  return usable.length > 0 ? Math.max(...usable.map(({ period }) => period)) : undefined;
}

export function recipeFor({ values }: Series, judgement: Judgement): Recipe {
  const { d, model, findings, shortestSpan } = judgement;
  const present = presentValues(values);
  const hasDrySpells = present.filter((value) => value === 0).length > MOST_ZEROS * present.length;
  const sign = !present.some((value) => value < 0);
  const slow = d.estimate >= WALK_FROM ? 'walk' : model.degree > 0 ? 'line' : 'level';
  const course = sign && hasDrySpells ? 'level' : slow;
  const echo = model.seasonal && values.length <= LONGEST_SEASONAL ? model.seasonal : undefined;
  const drifting = findings.flatMap(({ kind, period }) =>
    kind === DRIFTING && period ? { period, harmonics: [] } : [],
  );
  const period = periodOf(
    [...model.seasons, ...drifting, ...(model.spread?.season ? [model.spread.season] : [])],
    present.length,
  );
  const others = model.seasons.filter((season) => season.jumps || !period || period % season.period !== 0);
  const isOutvoted = shortestSpan !== undefined || (values.length > LONGEST_EXACT && model.held !== undefined);
  const held = isOutvoted && course !== 'walk' ? Math.max(LEAST_HELD, Number(d.estimate.toFixed(2))) : undefined;
  const terms = {
    // What is subtracted is known no better than the model says, so the model has the line too.
    ...(slow === 'line' && { trend: 1 }),
    ...(course !== 'walk' &&
      (d.estimate > NEAR_HALF || (model.degree > 1 && held === undefined)) && { differences: 1 }),
    ...(echo && { seasonal: echo }),
    ...(others.length > 0 && {
      seasons: others.map(seasonOption),
    }),
  };
  return {
    power: course === 'level' ? undefined : powerFor(present, judgement),
    course,
    period,
    sign,
    held,
    terms,
    unkept: [...new Set(findings.flatMap(({ kind }) => UNKEPT[kind] ?? []))],
  };
}

export function methodOf({ power, course, period, held, terms }: Recipe, { values }: Series): RequestedMethod {
  const neighbours = values.filter((value, t) => t > 0 && !Number.isNaN(value + values[t - 1]));
  const transform: Reference[] = [
    ...(power === undefined ? [] : [power === 0 ? 'log' : { use: 'box-cox', lambda: power }]),
    ...{ level: [], line: ['detrend'], walk: ['diff'] }[course],
    { use: 'normal-scores', period },
    // Its shocks are skewed, and Gaussian ones in their place would thin the floods, so the scores are taken again.
    ...(neighbours.length >= FEWEST_NEIGHBOURS ? [{ use: 'even-persistence', period }, 'normal-scores'] : []),
  ];
  const isLong = values.length > LONGEST_EXACT && gapIndices(values).length <= FEW_GAPS * values.length;
  return {
    transform,
    model: { use: 'arfima', p: 'auto', q: 'auto', maxQ: held === undefined ? 1 : 2, ...terms },
    fixed: held === undefined ? {} : { d: held },
    estimator: isLong ? 'whittle' : { use: 'mle', interval: 'wald' },
    // Each series' parameters are drawn from the restricted likelihood itself, and not from the intervals of this fit.
    dismiss: ['restricted-differs', 'cancelling-roots', 'no-standard-errors'],
  };
}
