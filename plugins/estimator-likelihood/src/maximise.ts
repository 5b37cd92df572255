import { brief, InputError, type Details, type Interval, type Model, type Values, type Warning } from '@hurstlab/core';
import { edgesReached, findMaxima, samplingVariances, type Profile, type ProfilePoint } from '@hurstlab/inference';
import type { Matrix } from '@hurstlab/numerics';
import { cancellingRoots } from './cancelling-roots.ts';

/** A finished search. */
export interface Optimum {
  readonly values: Values;
  readonly logLikelihood: number;
  /** Costs further evaluations, so it is asked only of the order that is chosen. */
  assess(): Assessment;
}

export interface Assessment {
  readonly variances: Values;
  /** Those that take the place of Wald's. */
  readonly intervals?: Readonly<Record<string, Interval>>;
  readonly details?: Details;
  readonly warnings: Warning[];
}

export interface Mode {
  readonly point: readonly number[];
  readonly logLikelihood: number;
  /** As the search left it. */
  readonly inverseHessian?: Matrix;
}

/** A second mode within this many log-likelihood units of the best lies inside a 95% region for two parameters. */
const RIVAL_GAP = 3;

export function maximise(profile: Profile, model: Model, fixed: Values): Optimum & { modes(): Mode[] } {
  const modes = findMaxima(profile);
  const [{ point }] = modes;
  const best = profile.at(point);
  if (!best)
    throw new InputError(
      'the likelihood cannot be evaluated at the fixed values, which are too near a unit root. Move them away from it.',
    );
  return {
    values: best.values,
    logLikelihood: best.logLikelihood,
    modes: () =>
      modes.map((mode, k) => ({
        ...mode,
        logLikelihood: (k === 0 ? best : profile.at(mode.point))?.logLikelihood ?? -Infinity,
      })),
    assess() {
      const variances = samplingVariances(profile, point, best);
      const warnings: Warning[] = [
        ...edgesReached(model, best.values, fixed).map(({ where, advice, remedies }) => ({
          code: 'boundary',
          message: `The estimate is ${where}, so it and its interval are not to be trusted. ${advice}`,
          remedies,
        })),
        ...cancellingRoots(model, best.values, fixed),
      ];
      const rival = modes.length > 1 ? profile.at(modes[1].point) : undefined;
      if (rival && best.logLikelihood - rival.logLikelihood < RIVAL_GAP)
        warnings.push(secondMode(profile, best, rival));
      if (!modes[0].converged) {
        warnings.push({
          code: 'not-converged',
          message: 'The search stopped before it converged. Try a smaller model.',
        });
      }
      if (!variances) {
        const message =
          'The likelihood is flat in some direction, so there are no standard errors. Try a smaller model, or mcmc.';
        warnings.push({ code: 'no-standard-errors', message, remedies: [{ estimator: 'mcmc' }] });
      }
      return { variances: variances ?? {}, warnings };
    },
  };
}

function secondMode({ space }: Profile, best: ProfilePoint, rival: ProfilePoint): Warning {
  const place = space.axes.map(({ parameter: { name } }) => `${name} = ${brief(rival.values[name])}`).join(', ');
  const gap = (best.logLikelihood - rival.logLikelihood).toFixed(2);
  const message = `The likelihood has a second mode at ${place}, only ${gap} lower in log likelihood, which the standard errors ignore. mcmc weighs both.`;
  return { code: 'second-mode', message, remedies: [{ estimator: 'mcmc' }] };
}
