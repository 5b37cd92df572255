import {
  InputError,
  type Context,
  type Estimate,
  type Frame,
  type JointFit,
  type JointRequest,
  type Relation,
} from '@hurstlab/core';
import { addScaled } from '@hurstlab/numerics';
import { namesOf } from '../shared/frames.ts';
import { separateMemories, type Memory } from '../shared/memories.ts';
import { sizeOf, withoutLine } from './lines.ts';
import type { FirstLook } from './first-look.ts';

/** What an FCVAR counts as a relation. A series of less memory than the others counts as one all by itself. */
export interface Candidate extends Relation {
  /** The position of the series that it is solved for. */
  readonly leader: number;
  readonly errors: Float64Array;
  /** Where `d` is from the lowest frequencies alone: what the usual band gives. */
  readonly usualD?: number;
  /** The positions of the other series whose coefficients are clearly not 0. */
  readonly partners: readonly number[];
  /** The error clearly has less memory than the series. */
  readonly losesMemory: boolean;
  /** The share of the series' variance that the error keeps. */
  readonly share: number;
}

/** In standard errors. */
const CLEAR_WEIGHT = 2.58;
/** Regressing a series on unrelated ones seldom lowers its d by more than this many standard errors. */
const CLEAR_DROP = 1.5;

const figure = (value: number): string => String(Number(Math.abs(value).toPrecision(3)));

/** Of the size of the error. A smaller constant is what rounding leaves of 0. */
const NEGLIGIBLE = 1e-9;

function equationOf({ series, coefficients, constant, slope }: Omit<Relation, 'equation' | 'd'>, size: number): string {
  const terms = [
    ...Object.entries(coefficients).map(([name, { estimate }]): [number, string] => [estimate, ` × ${name}`]),
    ...(slope === undefined ? [] : [[slope, ' × row'] as [number, string]]),
    ...(Math.abs(constant) < NEGLIGIBLE * size ? [] : [[constant, ''] as [number, string]]),
  ];
  const right = terms.map(
    ([value, unit], k) => `${value < 0 ? '−' : k > 0 ? '+' : ''}${k > 0 ? ' ' : ''}${figure(value)}${unit}`,
  );
  return `${series} = ${right.join(' ')} + error`;
}

const opposite = ({ estimate, lower, upper }: Estimate): Relation['d'] => ({
  estimate: -estimate,
  lower: upper === undefined ? undefined : -upper,
  upper: lower === undefined ? undefined : -lower,
});

export const rangeOf = ({ estimate, lower, upper }: Memory): Relation['d'] => ({ estimate, lower, upper });

/** The first estimate, with an interval that takes in both. */
function spanning(first: Relation['d'], second: Partial<Estimate> = {}): Relation['d'] {
  const ends = [first.lower, first.upper, second.lower, second.upper].filter((end) => end !== undefined);
  return ends.length > 0 ? { ...first, lower: Math.min(...ends), upper: Math.max(...ends) } : first;
}

/** FCVAR's intervals are too narrow where its short run is not that of the series. These assume none. */
async function narrowBandEstimates(
  context: Context,
  request: JointRequest,
  series: Frame['series'],
  hasTrend: boolean,
): Promise<JointFit['parameters']> {
  const frame = { series: series.map((one) => ({ ...one, values: withoutLine(one.values, hasTrend).residuals })) };
  try {
    return (await context.create('jointEstimator', 'narrow-band').fit({ ...request, frame })).parameters;
  } catch (error) {
    if (error instanceof InputError) return {};
    throw error;
  }
}

/** The one-sided 5% point of the normal. */
const CLEAR_FALL = 1.645;

/**
 * An error that returns slowly to 0 looks as persistent as its series until the very lowest frequencies. So where d falls on
 * going from n^0.65 frequencies to n^0.5, by Hausman's test, the narrower estimate is the one to trust. A smaller
 * bias passes that test, so the interval always takes in the narrower band's.
 */
async function errorMemory(
  context: Context,
  request: JointRequest,
  errors: Float64Array,
  trend: boolean,
): Promise<Memory & Pick<Candidate, 'usualD'>> {
  const own = { ...request, frame: { series: [{ name: 'error', values: errors }] } };
  const [usual] = await separateMemories(context, own, { trend });
  const [narrow] = await separateMemories(context, own, { trend, bandwidth: { power: 0.5 } });
  return usual.estimate - narrow.estimate > CLEAR_FALL * Math.sqrt(narrow.sd ** 2 - usual.sd ** 2)
    ? { ...narrow, usualD: usual.estimate }
    : { ...usual, ...spanning(usual, narrow) };
}

/** The relations of a fit of less than full rank, each solved for one series. */
export async function candidatesOf(
  context: Context,
  request: JointRequest,
  { parameters, details }: JointFit,
  { hasTrend, memories }: FirstLook,
): Promise<Candidate[]> {
  const { series: all } = request.frame;
  const names = namesOf(request.frame);
  const candidates: Candidate[] = [];
  for (let j = 1; j <= Number(details?.rank); j++) {
    const beta = names.map((name) => parameters[`beta[${name},${j}]`]);
    const leader = beta.findIndex(({ fixed, estimate }) => fixed && estimate === 1);
    const others = [...names.keys()].filter((a) => !beta[a].fixed);
    const combined = all[leader].values.slice();
    for (const a of others) addScaled(combined, beta[a].estimate, all[a].values);
    const { constant, slope, residuals: errors } = withoutLine(combined, hasTrend);
    const memory = await errorMemory(context, request, errors, hasTrend);
    const slopes = await narrowBandEstimates(
      context,
      request,
      [leader, ...others].map((a) => all[a]),
      hasTrend,
    );
    const stated = {
      series: names[leader],
      coefficients: Object.fromEntries(
        others.map((a) => [names[a], spanning(opposite(beta[a]), slopes[`beta[${names[a]}]`])]),
      ),
      constant,
      slope,
    };
    const partners = others.filter((a) => Math.abs(beta[a].estimate) > CLEAR_WEIGHT * (beta[a].sd ?? 0));
    candidates.push({
      equation: equationOf(stated, sizeOf(errors)),
      ...stated,
      d: rangeOf(memory),
      usualD: memory.usualD,
      leader,
      errors,
      partners,
      losesMemory: memories[leader].estimate - memory.estimate > CLEAR_DROP * memory.sd,
      share: (sizeOf(errors) / sizeOf(withoutLine(all[leader].values, hasTrend).residuals)) ** 2,
    });
  }
  return candidates;
}
