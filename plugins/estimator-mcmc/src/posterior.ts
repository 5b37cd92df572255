import {
  defaultPrior,
  Design,
  freeParameters,
  GaussianLikelihood,
  InputError,
  isBounded,
  ParameterSpace,
  uniformPrior,
  whittleSurrogate,
  type Axis,
  type ModelSetting,
  type Parameter,
  type Prior,
  type Series,
  type Values,
} from '@hurstlab/core';
import type { Objective, Random } from '@hurstlab/numerics';
import { collapse, type Marginal } from './collapse.ts';

/** A point of a chain, with all that is known there. */
export interface State {
  readonly point: readonly number[];
  /** Log likelihood plus log prior, on the coordinates. */
  readonly logDensity: number;
  /** Every parameter, with those that were integrated out drawn from their conditional posterior. */
  complete(random: Random): Values;
}

const PARTIAL_PRIOR = uniformPrior({ lower: -1, upper: 1 });

export function priorOf(parameter: Parameter, { priors }: ModelSetting): Prior {
  return priors[parameter.name] ?? defaultPrior(parameter);
}

/** Refuses priors that have infinite mass where the likelihood does not vanish. */
export function checkPosteriorIsProper(setting: ModelSetting): void {
  for (const parameter of freeParameters(setting.model, setting.fixed)) {
    const prior = priorOf(parameter, setting);
    if (
      parameter.isVariance ||
      parameter.support.lower > 0 ||
      prior.inverseGamma?.shape !== 0 ||
      !(parameter.name in setting.priors)
    )
      continue;
    throw new InputError(
      `${prior.label} has infinite mass at ${parameter.name} = 0, so the posterior would be improper. Use flat or a proper prior.`,
      ['priors', parameter.name],
    );
  }
}

/**
 * The exact posterior on unconstrained coordinates. For a Gaussian model, terms of the mean with flat priors and a
 * variance with an inverse-gamma prior are integrated out, so that a chain moves over the other parameters only.
 */
export class Posterior {
  readonly space: ParameterSpace;
  /** A cheap likeness of minus the log density, where the model has one. */
  readonly surrogate: Objective | undefined;
  evaluations: number = 0;
  private readonly marginal: Marginal;
  private readonly axisPriors: readonly Prior[];

  constructor(
    private readonly setting: ModelSetting,
    series: Series,
  ) {
    const { model, fixed, priors } = setting;
    const integrated = model.autocovariance
      ? freeParameters(model, fixed).filter((parameter) => isConjugate(parameter, priorOf(parameter, setting)))
      : [];
    const design = new Design(model, series);
    const sampled = model.parameters.filter((parameter) => !integrated.includes(parameter));
    this.space = new ParameterSpace(sampled, { fixed, priors, guesses: design.guesses(fixed) });
    this.axisPriors = this.space.axes.map((axis) => axisPrior(axis, setting));

    if (model.autocovariance) {
      const regressed = integrated.filter(({ column }) => column).map(({ name }) => name);
      const variance = integrated.find(({ isVariance }) => isVariance);
      this.marginal = collapse(
        new GaussianLikelihood(model, series, regressed),
        variance && priorOf(variance, setting),
      );
    } else {
      const logLikelihood = model.likelihood?.(series);
      this.marginal = (values) => ({ logLikelihood: logLikelihood?.(values) ?? NaN, complete: () => values });
    }
    // Whittle's likelihood is blind to the mean, and profiles the variance out.
    const isShapeOnly = this.space.axes.every(({ parameter }) => !parameter.column && !parameter.isVariance);
    const whittle =
      isShapeOnly && model.autocovariance ? whittleSurrogate(model, design, fixed, this.space) : undefined;
    this.surrogate = whittle && ((point): number => whittle(point) - this.logPrior(point, this.space.toValues(point)));
  }

  /** Undefined where the density is zero. */
  at(point: readonly number[]): State | undefined {
    const values = this.space.toValues(point);
    const logPrior = this.logPrior(point, values);
    if (!values || !Number.isFinite(logPrior)) return undefined;
    this.evaluations++;
    const marginal = this.marginal(values);
    if (!marginal || !Number.isFinite(marginal.logLikelihood)) return undefined;
    return { point, logDensity: marginal.logLikelihood + logPrior, complete: marginal.complete };
  }

  priorLabels(): Record<string, string> {
    const labels = freeParameters(this.setting.model, this.setting.fixed).map((parameter) => {
      const axis = this.space.axes.find((candidate) => candidate.parameter === parameter);
      if (axis?.isPartial) return [parameter.name, 'uniform partial autocorrelation'];
      const region = { ar: ', where stationary', ma: ', where invertible', none: '' }[
        parameter.polynomial?.kind ?? 'none'
      ];
      return [parameter.name, priorOf(parameter, this.setting).label + region];
    });
    return Object.fromEntries(labels);
  }

  private logPrior(point: readonly number[], values: Values | undefined): number {
    if (!values) return -Infinity;
    let total = this.space.logJacobian(point);
    this.space.axes.forEach(({ parameter }, i) => (total += this.axisPriors[i].logDensity(values[parameter.name])));
    return total;
  }
}

function isConjugate({ column, isVariance, support }: Parameter, { inverseGamma }: Prior): boolean {
  if (isVariance) return inverseGamma !== undefined;
  return column !== undefined && support.lower === -Infinity && inverseGamma?.shape === -1 && inverseGamma.scale === 0;
}

function axisPrior({ parameter, isPartial, range }: Axis, setting: ModelSetting): Prior {
  if (isPartial) return PARTIAL_PRIOR;
  const prior = priorOf(parameter, setting);
  return prior.inverseGamma?.shape === -1 && isBounded(range) ? uniformPrior(range) : prior;
}
