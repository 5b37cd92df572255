import type { Details, Estimate, Fit, Jump, ModelFitRequest, Warning } from '@hurstlab/core';
import {
  crowdedEdges,
  edgesReached,
  isInEveryOrder,
  priorLabels,
  summariseDraws,
  thresholdProbabilities,
} from '@hurstlab/inference';
import { effectiveSize, sum, type Random } from '@hurstlab/numerics';
import { adjust, type Sample } from './adjust.ts';
import type { Problem } from './problem.ts';

/** Fewer effective draws than this give a warning. */
export const ENOUGH_DRAWS = 100;
/** Draws for each summary, without which a regression would mostly fit noise. */
const DRAWS_PER_SUMMARY = 10;
/** The share of summaries that may lie outside the range of the accepted ones by chance, beyond twice the 2/(K + 1) expected of K draws. */
const STRAY_SHARE = 0.05;

interface Conclusion {
  readonly wantsAdjustment: boolean;
  readonly simulations: number;
  readonly details: Details;
}

/** To one significant digit. */
export function roundedUp(count: number): number {
  const unit = 10 ** Math.floor(Math.log10(count));
  return Math.ceil(count / unit) * unit;
}

/** The fit, from the accepted draws. */
export function conclude(
  request: ModelFitRequest,
  { experiment, observed }: Problem,
  sample: Sample,
  conclusion: Conclusion,
): Fit {
  const { model, fixed, level, random } = request;
  const { space, members } = experiment.prior;
  const effective = effectiveSize(sample.weights);
  const adjusted = conclusion.wantsAdjustment && effective >= drawsToAdjust(observed);
  const moved = adjusted ? adjust(sample, observed) : sample.points;
  const isShared = space.axes.map(({ parameter }) => isInEveryOrder(request, parameter.name));
  // The order, and the coefficients that depend on it, stay as they were drawn. An adjusted draw can leave the region of
  // a partly fixed polynomial, and is then dropped.
  const samples = resample(sample.weights, random).flatMap((row) => {
    const { member, values } = experiment.prior.locate(
      sample.points[row].map((x, i) => (isShared[i] ? moved[row][i] : x)),
    );
    return values ? [{ member: members[member], values }] : [];
  });
  const columns = Object.fromEntries([
    ...space.axes.map(({ parameter: { name } }) => [name, Float64Array.from(samples, ({ values }) => values[name])]),
    ...Object.keys(members[0].order).map((key) => [key, Float64Array.from(samples, ({ member }) => member.order[key])]),
  ]);
  const estimateOf = (name: string): Estimate =>
    samples.length > 1 ? summariseDraws(columns[name], level) : { estimate: columns[name][0] };
  const parameters = model.parameters
    .filter(({ name }) => isInEveryOrder(request, name))
    .map(({ name }) => [name, name in fixed ? { estimate: fixed[name], fixed: true } : estimateOf(name)]);
  const draws = { chains: 1, columns };
  return {
    parameters: Object.fromEntries(parameters),
    probabilities: thresholdProbabilities(model, draws),
    ...(model.jumps &&
      orderProbabilities(
        samples.map(({ member }) => member),
        effective,
      )),
    priors: priorLabels(experiment.setting),
    details: { simulations: conclusion.simulations, accepted: sample.points.length, adjusted, ...conclusion.details },
    warnings: [
      ...sampleWarnings(sample, observed, conclusion),
      ...crowdedEdges(samples.length, (row) => edgesReached(samples[row].member.model, samples[row].values, fixed)),
    ],
    draws,
  };
}

function drawsToAdjust(observed: Float64Array): number {
  return DRAWS_PER_SUMMARY * (observed.length + 1);
}

function sampleWarnings(
  sample: Sample,
  observed: Float64Array,
  { wantsAdjustment, simulations }: Conclusion,
): Warning[] {
  const effective = effectiveSize(sample.weights);
  const enough = (wanted: number): number => roundedUp((simulations * wanted) / effective);
  const more = (wanted: number): string => `About ${enough(wanted)} simulations would do.`;
  const warnings: Warning[] = [];
  if (effective < ENOUGH_DRAWS) {
    warnings.push({
      code: 'few-accepted',
      message: `Only ${Math.round(effective)} draws were accepted, and ${ENOUGH_DRAWS} are needed for an interval. ${more(ENOUGH_DRAWS)}`,
      remedies: [{ estimator: { simulations: enough(ENOUGH_DRAWS) } }],
    });
  }
  const needed = drawsToAdjust(observed);
  if (wantsAdjustment && effective < needed) {
    warnings.push({
      code: 'not-adjusted',
      message: `Adjusting on ${observed.length} summaries takes ${needed} accepted draws, so it was left out. ${more(needed)}`,
      remedies: [{ estimator: { simulations: enough(needed) } }],
    });
  }
  if (strayShare(sample, observed) > STRAY_SHARE + 4 / (sample.points.length + 1)) {
    warnings.push({
      code: 'poor-match',
      message:
        'The observed summaries lie outside the range of the accepted ones, so the model or the priors do not suit this series. Widen the priors, or change the model.',
    });
  }
  return warnings;
}

function orderProbabilities(drawn: readonly Jump[], effective: number): Pick<Fit, 'order' | 'orders'> {
  const shares = [...new Set(drawn)]
    .map((member) => ({
      order: member.order,
      probability: drawn.filter((other) => other === member).length / drawn.length,
    }))
    .sort((a, b) => b.probability - a.probability);
  return {
    order: shares[0].order,
    orders: shares.map(({ order, probability }) => ({
      ...order,
      probability,
      mcse: Math.sqrt((probability * (1 - probability)) / effective),
    })),
  };
}

/** The share of the observed summaries that have every accepted one on the same side. */
function strayShare({ points, table }: Sample, observed: Float64Array): number {
  const strays = observed.filter((value, k) => {
    const sides = points.map((_, row) => Math.sign(table[row * observed.length + k] - value));
    return Math.abs(sum(sides)) === sides.length;
  });
  return strays.length / observed.length;
}

/** Systematic resampling, which returns equally weighted rows as they are. */
function resample(weights: Float64Array, random: Random): number[] {
  const step = sum(weights) / weights.length;
  const rows: number[] = [];
  let reach = -random.uniform() * step;
  weights.forEach((weight, row) => {
    for (reach += weight; reach > 0 && rows.length < weights.length; reach -= step) rows.push(row);
  });
  return rows;
}
