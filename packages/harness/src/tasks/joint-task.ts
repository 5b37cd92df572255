import {
  isRecord,
  messageOf,
  Type,
  validate,
  type Contracts,
  type Frame,
  type JointForecastStep,
  type JointRequest,
  type JointVerdict,
  type Registry,
  type Use,
} from '@hurstlab/core';
import { memoise, type Random } from '@hurstlab/numerics';
import { JOINT_VERDICT_FIELDS } from '../format/verdict-schema.ts';
import { planJointRequests } from '../plan/joint.ts';
import type { Plan, PlannedMethod } from '../plan/plan.ts';
import { checkedOutput, requireEstimates, requireFinite } from './guards.ts';
import type { Untimed } from './outcome.ts';
import { checkedTest } from './prepared-test.ts';
import type { Step } from './work.ts';

/** One frame of a plan, as a step meets it. */
export interface JointOccasion {
  /** With the joint procedures in place of the others. */
  readonly plan: Plan;
  readonly frame: Frame;
  readonly random: Random;
}

type JointKind = 'jointEstimator' | 'jointTest' | 'jointAnalysis';

const CONCLUDED = Type.Object(JOINT_VERDICT_FIELDS.properties, { additionalProperties: false });
const MOST_KEPT = 64;

/** With copies of the values, so that one who writes to them spoils no other task. */
function requestOf({ plan, frame, random }: JointOccasion, purpose: string): JointRequest {
  return {
    frame: { ...frame, series: frame.series.map((series) => ({ ...series, values: series.values.slice() })) },
    level: plan.level,
    random: random.fork(purpose),
  };
}

function checkedForecast(steps: readonly JointForecastStep[], { series: all }: Frame): JointForecastStep[] {
  return steps.map(({ series, step, mean, sd, lower, upper }) => {
    if (!all.some(({ name }) => name === series) || !Number.isInteger(step) || step < 1)
      throw new Error(`its forecast has the step ${step} of "${series}". Name a series, and count steps from 1.`);
    requireFinite({ mean: mean ?? NaN, sd, lower: lower ?? NaN, upper: upper ?? NaN }, ` of the forecast of ${series}`);
    return { series, step, mean, sd, lower, upper };
  });
}

function checkedVerdict(given: JointVerdict, who: string): JointVerdict {
  try {
    const stated = isRecord(given as unknown) ? { ...given, blocks: undefined, warnings: undefined } : given;
    const { rank, d, equalMemory, relations, conclusion } = validate(CONCLUDED, stated, 'field of a verdict');
    return { rank, d, equalMemory, relations, conclusion, ...checkedOutput(given, who) };
  } catch (error) {
    throw new Error(`its verdict is faulty: ${messageOf(error)}`, { cause: error });
  }
}

/** Does the steps that act on several series together. What it creates lasts from frame to frame. */
export class JointSteps {
  private readonly created: (key: string) => unknown;

  constructor(private readonly registry: Registry) {
    this.created = memoise((key: string) => registry.create(...(JSON.parse(key) as [JointKind, Use])), MOST_KEPT);
  }

  async perform(step: Step, occasion: JointOccasion): Promise<Untimed> {
    if (step.kind === 'method') return this.fit(step.method, occasion);
    if (step.kind === 'test') {
      const { use } = step.test;
      const outcome = await this.create('jointTest', step.test).run(requestOf(occasion, `test ${use}`));
      return { test: checkedTest(outcome, `joint test "${use}"`) };
    }
    const reference = occasion.plan.analysis?.reference as Use;
    const analysis = this.create('jointAnalysis', reference);
    const request = requestOf(occasion, `analysis ${step.kind}`);
    if (step.kind === 'verdict') {
      const { fits, tests, memo } = step;
      const verdict = await analysis.conclude({ ...request, fits, tests, memo });
      return { jointVerdict: checkedVerdict(verdict, `analysis "${reference.use}"`) };
    }
    analysis.check?.(request.frame);
    const asked = await analysis.plan({ ...request, horizon: occasion.plan.forecast?.horizon });
    if (!isRecord(asked)) throw new Error('its plan gave no requests. Return { methods, tests }.');
    return { requests: planJointRequests(this.registry, reference, asked) };
  }

  private async fit({ estimator: reference }: PlannedMethod, occasion: JointOccasion): Promise<Untimed> {
    const estimator = this.create('jointEstimator', reference);
    const horizon = estimator.forecasts ? occasion.plan.forecast?.horizon : undefined;
    const given = await estimator.fit({ ...requestOf(occasion, `estimator ${reference.use}`), horizon });
    requireEstimates(given);
    const { parameters, logLikelihood, criteria, order, details, forecast } = given;
    const output = checkedOutput(given, `joint estimator "${reference.use}"`);
    return {
      fit: { parameters, logLikelihood, criteria, order, details, ...output },
      jointForecast: horizon && forecast ? checkedForecast(forecast, occasion.frame) : undefined,
    };
  }

  private create<K extends JointKind>(kind: K, reference: Use): Contracts[K] {
    return this.created(JSON.stringify([kind, reference])) as Contracts[K];
  }
}
