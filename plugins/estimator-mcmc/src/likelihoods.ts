import type { ModelSetting, Parameter, Prior, Series, Values } from '@hurstlab/core';
import {
  freeParameters,
  GaussianLikelihood,
  hasGaussianLikelihood,
  priorOf,
  varianceParameter,
  type Design,
} from '@hurstlab/inference';
import { collapse, uncollapsed, type Marginal } from './collapse.ts';
import { ConditionalLikelihood } from './conditional-likelihood.ts';

/** A likelihood as a posterior uses it. */
export interface Likelihood {
  /** Evidences compare only under likelihoods of one kind. */
  readonly kind: 'exact' | 'conditional';
  /** Parameters that `marginal` integrates out. */
  readonly integrated: readonly Parameter[];
  readonly marginal: Marginal;
  logDensity(values: Values): number;
}

export type LikelihoodOf<L extends Likelihood> = (setting: ModelSetting, series: Series, design: Design) => L;

/** Whether the prior lets the parameter be integrated out: inverse gamma for the variance, flat for a term of the mean. */
export function isConjugate({ column, isVariance, support }: Parameter, { inverseGamma }: Prior): boolean {
  if (isVariance) return inverseGamma !== undefined;
  const isFlat = inverseGamma?.shape === -1 && inverseGamma.scale === 0;
  return column !== undefined && support.lower === -Infinity && isFlat;
}

export interface Collapsed extends Likelihood {
  readonly gaussian: GaussianLikelihood;
  readonly variancePrior: Prior | undefined;
}

/** For a Gaussian model: flat terms of the mean and an inverse-gamma variance are integrated out. */
export function collapsedLikelihood(setting: ModelSetting, series: Series): Collapsed {
  const { model, fixed } = setting;
  const integrated = freeParameters(model, fixed).filter((parameter) =>
    isConjugate(parameter, priorOf(parameter, setting)),
  );
  const gaussian = new GaussianLikelihood(
    model,
    series,
    integrated.filter(({ column }) => column).map(({ name }) => name),
    true,
  );
  const variance = varianceParameter({ parameters: integrated });
  const variancePrior = variance && priorOf(variance, setting);
  const logDensity = (values: Values): number => gaussian.logDensity(values, gaussian.regress(values));
  return {
    kind: 'exact',
    integrated,
    marginal: collapse(gaussian, variancePrior),
    logDensity,
    gaussian,
    variancePrior,
  };
}

export function exactLikelihood(setting: ModelSetting, series: Series): Likelihood {
  if (hasGaussianLikelihood(setting.model)) return collapsedLikelihood(setting, series);
  return plainLikelihood('exact', setting.model.likelihood?.(series) ?? ((): number => NaN));
}

export interface Conditional extends Likelihood {
  readonly conditional: ConditionalLikelihood;
}

export function conditionalLikelihood({ model }: ModelSetting, _series: Series, design: Design): Conditional {
  const conditional = new ConditionalLikelihood(model, design);
  return { ...plainLikelihood('conditional', (values) => conditional.logDensity(values)), conditional };
}

function plainLikelihood(kind: Likelihood['kind'], logDensity: (values: Values) => number): Likelihood {
  return { kind, integrated: [], marginal: (values) => uncollapsed(values, logDensity(values)), logDensity };
}
