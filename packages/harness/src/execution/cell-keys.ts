import { hashOf } from '../plan/hash.ts';
import { planFor, type Case, type Plan } from '../plan/plan.ts';
import { FIRST_RELEASE, RELEASES_WITHOUT_AUTO } from '../services/release.ts';
import { proceduresOf, referencesOf, type Step } from '../tasks/work.ts';
import type { OutsideCode } from './outside-code.ts';

const KEY_LENGTH = 16;

/**
 * Names for stored tasks: each is a hash of all that an outcome depends on and of nothing else, so that a change costs
 * only what it touches. Shards of earlier releases are merged by these keys, so what goes into them may only be added to.
 */
export class CellKeys {
  /** By case and procedure. With the sample's position, a key names a task. */
  readonly cells: readonly (readonly string[])[];
  private readonly series: readonly string[];
  private readonly plansKnowHorizon: boolean;

  constructor(
    private readonly plan: Plan,
    private readonly code: OutsideCode,
    version: string,
  ) {
    const { seed, level, forecast } = plan;
    const hasFilled = plan.backtest !== undefined && version !== FIRST_RELEASE;
    this.plansKnowHorizon = !RELEASES_WITHOUT_AUTO.includes(version);
    this.series = plan.cases.map((source) => {
      if (source.kind === 'frame') return hashOf([version, seed, level, source.frame]);
      // A study that forecasts simulates longer series.
      const content =
        source.kind === 'data'
          ? {
              ...source,
              series: { ...source.series, derivation: undefined },
              warnings: undefined,
              filled: hasFilled ? source.filled : undefined,
            }
          : { key: source.key, forecast };
      return hashOf([version, seed, level, content, code.hashesOf(makersOf(source))]);
    });
    this.cells = plan.cases.map((_, c) => proceduresOf(plan, c).map((step) => this.keyOf(c, step)));
  }

  /** What the keys of a series' single steps start with. */
  stepPrefix(caseIndex: number): string {
    return `${this.series[caseIndex].slice(0, KEY_LENGTH)}.`;
  }

  stepKey(caseIndex: number, step: Step): string {
    return this.stepPrefix(caseIndex) + this.keyOf(caseIndex, step);
  }

  usesOutsideCode(caseIndex: number, step: Step): boolean {
    return (
      this.codeOf(this.planOf(caseIndex), step).length > 0 ||
      this.code.hashesOf(makersOf(this.plan.cases[caseIndex])).length > 0
    );
  }

  private keyOf(caseIndex: number, step: Step): string {
    const plan = this.planOf(caseIndex);
    return hashOf([this.series[caseIndex], this.identityOf(plan, step), this.codeOf(plan, step)]).slice(0, KEY_LENGTH);
  }

  private planOf(caseIndex: number): Plan {
    return planFor(this.plan, this.plan.cases[caseIndex]);
  }

  /** An analysis may ask for any contribution, so it depends on every plugin. */
  private codeOf(plan: Plan, step: Step): string[] {
    const isOpen = step.kind === 'analysis' || step.kind === 'plan' || step.kind === 'verdict';
    const plugins = isOpen ? (plan.plugins ?? []).map(({ hash }) => hash) : [];
    return [...this.code.hashesOf(referencesOf(step, plan)), ...plugins];
  }

  private identityOf(plan: Plan, step: Step): unknown {
    const { forecast, analysis, followUps, generate } = plan;
    if (step.kind === 'test') return step.view ? step : step.test;
    if (step.kind === 'charts') return [step, forecast];
    if (step.kind === 'analysis') return [step, analysis?.reference, forecast, ...(followUps ?? [])];
    if (step.kind !== 'method')
      return [step, analysis?.reference, this.plansKnowHorizon && step.kind === 'plan' && (forecast ?? false)];
    const { name, model, estimator, fixed, priors, isRequested, omit, subtract, dismiss, transform } = step.method;
    const backtest = isRequested
      ? undefined
      : plan.backtest && { ...plan.backtest, baseline: undefined, loss: undefined };
    return {
      name,
      model,
      estimator,
      fixed,
      priors,
      omit,
      subtract,
      dismiss,
      transform,
      ...((model ?? plan.isJoint) && { forecast, backtest, followUps, generate }),
    };
  }
}

/** The references that make a case's series. */
function makersOf(source: Case): unknown {
  return [source.transform, 'model' in source && source.model];
}
