import { brief, type Context, type Fit, type ModelEstimator, type ModelFitRequest, type Warning } from '@hurstlab/core';
import { rolesOf, type IntervalEstimate } from '@hurstlab/inference';
import { NORMAL_QUARTILES, quantileOfSorted } from '@hurstlab/numerics';

// Two things widen ABC's posterior of d beside an AR term. A low d with a root near 1 gives nearly the summaries of a
// higher d, so a few such draws get in, which no linear adjustment moves. And where the model does not quite suit the
// series, the summaries are not sufficient: what most resembles it is then not what is most likely.

/** Beyond this ratio of two deviations, or a whole one between the means, ABC has missed. */
const LARGEST_RATIO = 1.25;
/** With fewer simulations made for this fit alone, the exact posterior would take a noticeable share of the time. */
const FEWEST_SIMULATIONS = 20_000;
/** The most by which the sd may exceed the one that the quartiles imply. */
const HEAVIEST_TAILS = 1.15;

const REMEDY = 'abc-smc narrows the tolerance, which helps unless the summaries are at fault';

/** Warns where the default summaries have misjudged a memory parameter: by the exact posterior where that is quick, or else by the draws. */
export async function audit(
  context: Context,
  request: ModelFitRequest,
  fit: Fit,
  simulations: number,
): Promise<Warning[]> {
  const { model, fixed, series } = request;
  if (!model.parameters.some(({ name, polynomial }) => polynomial && !(name in fixed))) return [];
  const names = Object.entries(rolesOf(model)).flatMap(([name, role]) =>
    role?.kind === 'memory' && fit.parameters[name]?.sd ? name : [],
  );
  const isQuick = model.whitener && simulations >= FEWEST_SIMULATIONS && !series.values.some(Number.isNaN);
  if (!isQuick || names.length === 0) return names.flatMap((name) => strayDraws(name, fit));
  const sampler = context.create('estimator', { use: 'mcmc', draws: 2500, evidence: false }) as ModelEstimator;
  const exact = await sampler.fitModel({ ...request, random: request.random.fork('audit') });
  return names.flatMap((name) => {
    const [ours, theirs] = [fit, exact].map(({ parameters }) => parameters[name] as IntervalEstimate);
    const isNear =
      Math.abs(Math.log(ours.sd / theirs.sd)) < Math.log(LARGEST_RATIO) &&
      Math.abs(ours.estimate - theirs.estimate) < theirs.sd;
    const message = `ABC gives ${name} = ${brief(ours.estimate)} with sd ${brief(ours.sd)}, but the exact posterior has ${brief(theirs.estimate)} with sd ${brief(theirs.sd)}. Use mcmc; ${REMEDY}.`;
    return isNear ? [] : { code: 'far-from-exact', message, remedies: [{ estimator: 'mcmc' }] };
  });
}

function strayDraws(name: string, { parameters, draws }: Fit): Warning[] {
  const sorted = draws?.columns[name].slice().sort() ?? [];
  const sd = parameters[name].sd ?? 0;
  const bulk = (quantileOfSorted(sorted, 0.75) - quantileOfSorted(sorted, 0.25)) / NORMAL_QUARTILES;
  const message = `A few distant draws make the sd of ${name} ${brief(sd)}, where the middle half of them implies ${brief(bulk)}, and rejection often misjudges such a tail. Use mcmc where it applies; ${REMEDY}.`;
  return sd > HEAVIEST_TAILS * bulk
    ? [{ code: 'stray-draws', message, remedies: [{ estimator: 'mcmc' }, { estimator: 'abc-smc' }] }]
    : [];
}
