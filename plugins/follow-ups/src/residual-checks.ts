import { defineFollowUp, isOmitted, type Contribution, type Model, type Role } from '@hurstlab/core';
import {
  attempt,
  differencingOf,
  hasGaussianLikelihood,
  rolesOf,
  type FieldOutcome,
  type FieldRequest,
} from '@hurstlab/inference';
import { diagnose, type Remedies } from './diagnostics.ts';

const LOGARITHMS = { transform: { add: ['log'] } };

function remediesFor(model: Model): Remedies {
  const isPlainAr = (role: Role | undefined): boolean =>
    role?.kind === 'coefficient' && role.polynomial === 'ar' && !role.period;
  const p = Object.values(rolesOf(model)).filter(isPlainAr).length;
  // A choice among low orders is no step up from a high one.
  const choices = p < 2 ? [{ model: { p: 'auto', q: 'auto' } }, { model: { p: 'auto' } }] : [];
  // A model of the variance has a constant mean and no memory, so it cannot stand in for every other.
  const isLevel = hasGaussianLikelihood(model) && differencingOf(model).lost === 0 && !model.covariates?.length;
  // A model with a scale of its own would take logarithms twice.
  const logarithms = model.rescaling ? [] : [LOGARITHMS];
  return {
    misfit: [...choices, { model: { p: p + 1, maxP: null } }],
    'changing-variance': [...logarithms, ...(isLevel ? [{ model: 'ar-garch' }] : [])],
    'non-normal': [...logarithms, { model: { innovations: 'student-t' }, estimator: 'mcmc-conditional' }],
  };
}

function check({ fit, model, backstage }: FieldRequest): FieldOutcome {
  const found = attempt(backstage.errors);
  if (isOmitted(found)) return { fields: { residuals: found } };
  const fitted = Object.entries(rolesOf(model)).filter(
    ([name, role]) => (role?.kind === 'memory' || role?.kind === 'coefficient') && !fit.parameters[name]?.fixed,
  );
  const { diagnostics, warnings } = diagnose(found, fitted.length, remediesFor(model));
  return { fields: { residuals: found.errors, diagnostics }, warnings };
}

export const residualChecks: Contribution = defineFollowUp({
  id: 'residual-checks',
  description: 'Tests the one-step errors. It follows every fit to data, and a study may list it to count its warnings',
  create: () => ({ run: check }),
});
