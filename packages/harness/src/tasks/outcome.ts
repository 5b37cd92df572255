import type {
  Diagnostic,
  Fit,
  FitCharts,
  JointForecastStep,
  JointVerdict,
  Roles,
  SeriesCharts,
  TestOutcome,
  Use,
  Verdict,
} from '@hurstlab/core';
import type { BacktestOutcome, ForecastScore, ForecastStep } from '@hurstlab/inference';
import type { PlannedRequests } from '../plan/plan.ts';

/** What came of one step: an `error`, or the fields of its kind. It holds all that will be shown of it. */
export interface Outcome {
  readonly error?: string;
  /** Something crashed, timed out or was edited meanwhile, so a later run does the task again. */
  readonly transient?: boolean;
  /** What failed was the machine, for want of memory or the like. It is then transient too. */
  readonly isShortage?: boolean;
  readonly seconds: number;

  readonly fit?: Fit;
  /** As fitted: with the orders, periods and differences that were chosen for the series. */
  readonly model?: Use;
  readonly roles?: Roles;
  readonly likelihoodOf?: string;
  readonly diagnostics?: readonly Diagnostic[];
  /** Where they will be written. */
  readonly residuals?: Float64Array;
  readonly charts?: FitCharts;
  readonly forecast?: ForecastStep[];
  /** Series can be drawn from the fit, as `generate` asks. */
  readonly isGenerated?: boolean;
  readonly score?: ForecastScore;
  readonly backtest?: BacktestOutcome;
  readonly backtestError?: string;

  readonly test?: TestOutcome;

  readonly requests?: PlannedRequests;
  readonly parts?: Parts;
  readonly verdict?: Verdict;

  readonly jointForecast?: readonly JointForecastStep[];
  readonly jointVerdict?: JointVerdict;

  readonly seriesCharts?: SeriesCharts;
}

/** The methods and tests that an analysis asked for. */
export interface Parts {
  readonly methods: readonly { readonly name: string; readonly outcome: Outcome }[];
  readonly tests: readonly { readonly test: Use; readonly outcome: Outcome }[];
}

export type Untimed = Omit<Outcome, 'seconds'>;

function rankInWords({ rank }: JointVerdict): string | undefined {
  if (rank === undefined) return undefined;
  return rank === null ? 'unclear' : `rank ${rank}`;
}

/** Only what a study averages. */
export function forStudy(outcome: Outcome): Outcome {
  const { fit, test, parts, jointVerdict } = outcome;
  const verdict = jointVerdict
    ? { memory: rankInWords(jointVerdict), warnings: jointVerdict.warnings }
    : outcome.verdict;
  if (fit)
    return {
      ...outcome,
      diagnostics: undefined,
      fit: { parameters: fit.parameters, order: fit.order, warnings: fit.warnings },
    };
  if (test?.blocks) return { ...outcome, test: { ...test, blocks: undefined } };
  if (!parts) return outcome;
  return {
    ...outcome,
    requests: undefined,
    jointVerdict: undefined,
    parts: { ...parts, methods: parts.methods.map((part) => ({ ...part, outcome: forStudy(part.outcome) })) },
    verdict: verdict && { memory: verdict.memory, warnings: verdict.warnings, conclusion: [] },
  };
}
