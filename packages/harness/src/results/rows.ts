import type { FitResult, VerdictResult } from '../format/document.ts';
import type { DataCase } from '../plan/plan.ts';
import type { Untimed } from '../tasks/outcome.ts';
import type { Fixer, Site } from './fixes.ts';

// An outcome as a result holds it, whether of a run or of a library call.

export type FitFields = Omit<FitResult, 'series' | 'method' | 'scenario' | 'status' | 'transform'>;

/** Field by field, so that their order in the file does not depend on the estimator. */
export function fitFields(outcome: Untimed, site: Site, fixer: Fixer): FitFields {
  const { fit = { parameters: {} }, model, roles, likelihoodOf, forecast, diagnostics } = outcome;
  const { criteria, evidence } = fit;
  return {
    model,
    parameters: fit.parameters,
    roles,
    logLikelihood: fit.logLikelihood,
    criteria: evidence ? { ...criteria, logEvidence: evidence.log, logEvidenceMcse: evidence.mcse } : criteria,
    likelihoodOf,
    evidenceBasis: evidence?.basis,
    probabilities: fit.probabilities,
    order: fit.order,
    orders: fit.orders?.slice(),
    priors: fit.priors,
    plots: fit.plots?.slice(),
    details: fit.details,
    warnings: fixer.settle([...(site.source?.warnings ?? []), ...(fit.warnings ?? [])], site),
    forecast,
    diagnostics: diagnostics?.slice(),
    blocks: fit.blocks?.slice(),
  };
}

export function verdictRow({ verdict, error }: Untimed, source: DataCase, fixer: Fixer): VerdictResult {
  const { next, warnings, ...fields } = verdict ?? { conclusion: [] };
  const fix = next && fixer.fixFor(next.remedy, { source });
  return {
    series: source.series.name,
    status: verdict ? 'ok' : 'failed',
    error,
    ...fields,
    next: next && fix && { purpose: next.purpose, fix },
    warnings: warnings && fixer.settle(warnings, { source }),
  } as VerdictResult;
}
