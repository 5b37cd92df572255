import { rolesFor, type Roles } from '@hurstlab/core';
import { wanderOf } from '@hurstlab/inference';
import { windowCount, type DataCase, type Plan, type Windows } from '../plan/plan.ts';
import { nearlyEmptyWindows } from '../plan/windows.ts';
import type { Outcome } from '../tasks/outcome.ts';
import type { FitResult, RollingRow, RollingSummary, Sections } from '../format/document.ts';

type WindowedCase = DataCase & { readonly windows: Windows };
type Identity = 'series' | 'method' | 'scenario';

/** Keeps each method's estimates in each window. */
export class WindowCollector {
  /** By case, method and window. */
  private readonly outcomes: Outcome[][][];

  constructor(private readonly plan: Plan) {
    this.outcomes = plan.cases.map((source) =>
      windowCount(source) > 0 ? plan.methods.map(() => new Array(windowCount(source))) : [],
    );
  }

  add(caseIndex: number, window: number, procedure: number, outcome: Outcome): void {
    this.outcomes[caseIndex][procedure][window] = outcome;
  }

  /** `fits`, those of the whole series, say which parameter is the memory. */
  finish(fits: readonly FitResult[]): Required<Pick<Sections, 'rolling' | 'rollingSummaries'>> {
    const { cases, methods, level } = this.plan;
    const rolling: RollingRow[] = [];
    const rollingSummaries: RollingSummary[] = [];
    this.outcomes.forEach((byMethod, c) =>
      byMethod.forEach((outcomes, m) => {
        const source = cases[c] as WindowedCase;
        const { name, scenario } = methods[m];
        const identity = { series: source.series.name, method: name, scenario };
        const isLeftOut = nearlyEmptyWindows(source);
        const rows = outcomes.flatMap((outcome, k) =>
          isLeftOut[k] ? [] : { ...identity, ...windowFields(source, k, outcome) },
        );
        const leftOut = outcomes.length - rows.length;
        for (const row of rows) rolling.push(row);
        const whole = fits.find((fit) => fit.series === identity.series && fit.method === name);
        const summary = summarise(rows, source.windows, whole?.roles, level);
        if (summary) rollingSummaries.push({ ...identity, ...summary, ...(leftOut > 0 && { leftOut }) });
      }),
    );
    return { rolling, rollingSummaries };
  }
}

function windowFields(
  { series, windows }: WindowedCase,
  index: number,
  { fit, error }: Outcome,
): Omit<RollingRow, Identity> {
  const start = index * windows.step;
  const end = start + windows.length - 1;
  return {
    fromRow: (series.firstRow ?? 1) + start,
    toRow: (series.firstRow ?? 1) + end,
    time: series.times?.[end],
    status: fit ? 'ok' : 'failed',
    error,
    parameters: fit?.parameters ?? {},
    warnings: (fit?.warnings ?? []).map(({ code, message }) => ({ code, message })),
  };
}

/** Undefined where no window gave an estimate. */
function summarise(
  rows: readonly RollingRow[],
  { length, step }: Windows,
  roles: Roles | undefined,
  level: number,
): Omit<RollingSummary, Identity> | undefined {
  const { parameter, isMemory } = followedParameter(rows, roles);
  const path = rows.flatMap(({ parameters }) => parameters[parameter] ?? []);
  if (path.length === 0) return undefined;
  return {
    parameter,
    window: length,
    step,
    windows: rows.length,
    failures: rows.length - path.length,
    ...wanderOf(path, step / length, level, isMemory),
  };
}

/** The memory where it is estimated, and otherwise the first parameter that is. */
function followedParameter(
  rows: readonly RollingRow[],
  stated: Roles | undefined,
): { parameter: string; isMemory: boolean } {
  const parameters = rows.find(({ status }) => status === 'ok')?.parameters ?? {};
  const free = Object.keys(parameters).filter((name) => !parameters[name].fixed);
  const roles = rolesFor(parameters, stated);
  const memory = free.find((name) => roles[name]?.kind === 'memory');
  return { parameter: memory ?? free[0] ?? Object.keys(parameters)[0], isMemory: memory !== undefined };
}
