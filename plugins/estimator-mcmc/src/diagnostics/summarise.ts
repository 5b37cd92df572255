import {
  edgesReached,
  summariseDraws,
  type Draws,
  type Edge,
  type Estimate,
  type ModelFitRequest,
  type Values,
  type Warning,
} from '@hurstlab/core';
import { convergence } from './convergence.ts';

/** The limits that Vehtari et al. (2021) recommend. */
const HIGHEST_RHAT = 1.01;
const LEAST_ESS = 400;
/** A uniform prior alone puts 2% of the draws at an edge. */
const CROWDED_EDGE = 0.25;
const DRAWS_CHECKED_FOR_EDGES = 200;

export interface PosteriorSummary {
  readonly parameters: Record<string, Estimate>;
  readonly draws: Draws;
  readonly converged: boolean;
  readonly warnings: Warning[];
}

/** Estimates, diagnostics and warnings from chains of equal length, given one after the other. */
export function summarise(
  { model, fixed, level }: ModelFitRequest,
  samples: readonly Values[],
  chains: number,
): PosteriorSummary {
  const columns: Record<string, Float64Array> = {};
  const parameters: Record<string, Estimate> = {};
  for (const { name } of model.parameters) {
    if (name in fixed) {
      parameters[name] = { estimate: fixed[name], fixed: true };
      continue;
    }
    columns[name] = Float64Array.from(samples, (values) => values[name]);
    const diagnostics = Object.entries(convergence(columns[name], chains)).filter(([, value]) =>
      Number.isFinite(value),
    );
    parameters[name] = { ...summariseDraws(columns[name], level), ...Object.fromEntries(diagnostics) };
  }
  const poor = convergenceWarnings(Object.keys(columns), parameters);
  const stride = Math.ceil(samples.length / DRAWS_CHECKED_FOR_EDGES);
  const edges = samples.filter((_, i) => i % stride === 0).map((values) => edgesReached(model, values, fixed));
  return {
    parameters,
    draws: { chains, columns },
    converged: poor.length === 0,
    warnings: [...poor, ...edgeWarnings(edges)],
  };
}

function convergenceWarnings(names: readonly string[], parameters: Readonly<Record<string, Estimate>>): Warning[] {
  const rhatOf = (name: string): number => parameters[name].rhat ?? Infinity;
  const essOf = (name: string): number => Math.min(parameters[name].essBulk ?? 0, parameters[name].essTail ?? 0);
  const unmixed = names.filter((name) => rhatOf(name) > HIGHEST_RHAT);
  const sparse = names.filter((name) => essOf(name) < LEAST_ESS);
  const warnings: Warning[] = [];
  if (unmixed.length > 0) {
    const listed = unmixed.map((name) => `${name} (${rhatOf(name).toFixed(3)})`).join(', ');
    const message = `The chains disagree: R-hat is above ${HIGHEST_RHAT} for ${listed}. Raise warmup and draws, or use a smaller model.`;
    warnings.push({ code: 'rhat', message });
  }
  if (sparse.length > 0) {
    const listed = sparse.map((name) => `${name} (${Math.round(essOf(name))})`).join(', ');
    const message = `The effective sample size is below ${LEAST_ESS} for ${listed}, so means and intervals are imprecise. Raise draws or thin.`;
    warnings.push({ code: 'low-ess', message });
  }
  return warnings;
}

function edgeWarnings(edgesByDraw: readonly Edge[][]): Warning[] {
  const all = edgesByDraw.flat();
  return [...new Map(all.map((edge) => [edge.key, edge])).values()].flatMap(({ key, where, advice }) => {
    const share = all.filter((edge) => edge.key === key).length / edgesByDraw.length;
    return share > CROWDED_EDGE
      ? [{ code: 'boundary', message: `${Math.round(100 * share)}% of the posterior is ${where}. ${advice}` }]
      : [];
  });
}
