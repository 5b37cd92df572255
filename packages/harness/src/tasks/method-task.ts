import { isOmitted, isTransient, type Maybe, type Series, type Spread } from '@hurstlab/core';
import { backtest } from '@hurstlab/inference';
import type { Random } from '@hurstlab/numerics';
import { isStudy } from '../plan/plan.ts';
import type { BacktestSpec } from '../spec/schema.ts';
import type { FollowUps } from './follow-ups.ts';
import type { CauseOf, Occasion } from './occasion.ts';
import type { Untimed } from './outcome.ts';
import type { Estimated, PreparedMethod } from './prepared-method.ts';

const unlessOmitted = <Value extends object>(value: Maybe<Value> | undefined): Value | undefined =>
  value && !isOmitted(value) ? value : undefined;

/** One method on one series: its fit, then its follow-ups and its backtest, whose failure does not cost the fit. */
export async function runMethod(
  method: PreparedMethod,
  followUps: FollowUps,
  given: Occasion,
  causeOf: CauseOf,
  spread?: Spread,
): Promise<Untimed> {
  const { plan, random, isWindow } = given;
  const occasion = method.asRequested(given);
  const { series } = occasion.subject;
  const estimated = await method.estimate(series, random, spread);
  if (isWindow) return { fit: { parameters: estimated.fit.parameters, warnings: estimated.fit.warnings } };
  const { residuals, forecast, ...followedUp } = await followUps.all(estimated, occasion, causeOf);
  const outcome = { ...followedUp, roles: method.rolesOf(estimated, isStudy(plan)) };
  const ofData = !isStudy(plan) && {
    model: method.resolvedModel(estimated),
    likelihoodOf: method.valuesInLikelihood(estimated),
    // They are written beside the rows of the run's own series.
    residuals: plan.hasReport && !method.planned.transform ? unlessOmitted(residuals) : undefined,
    forecast: unlessOmitted(forecast),
  };
  const { backtest: spec } = plan;
  const tested =
    estimated.model &&
    spec &&
    !method.planned.isRequested &&
    (await runBacktest(method, spec, occasion, causeOf, spread));
  return { ...outcome, ...ofData, ...tested };
}

async function runBacktest(
  method: PreparedMethod,
  spec: BacktestSpec,
  { plan, subject, random }: Occasion,
  causeOf: CauseOf,
  spread?: Spread,
): Promise<Pick<Untimed, 'backtest' | 'backtestError' | 'transient'>> {
  const fitPart = (part: Series, stream: Random): Promise<Estimated> =>
    method.estimate(subject.filled ? method.bridged(part) : part, stream, spread);
  try {
    return { backtest: await backtest(subject, spec, fitPart, plan.level, random.fork('backtest'), !isStudy(plan)) };
  } catch (error) {
    return { backtestError: causeOf(error), transient: isTransient(error) || undefined };
  }
}
