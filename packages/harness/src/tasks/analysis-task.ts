import {
  isRecord,
  messageOf,
  Type,
  validate,
  type Analysis,
  type Answers,
  type FitRequest,
  type Registry,
  type Verdict,
} from '@hurstlab/core';
import { planRequests } from '../plan/analysis.ts';
import type { PlannedAnalysis, PlannedRequests } from '../plan/plan.ts';
import { checkedOutput } from './guards.ts';
import type { Occasion } from './occasion.ts';
import type { Outcome } from './outcome.ts';
import { VERDICT_FIELDS } from '../format/verdict-schema.ts';
import type { Step } from './work.ts';

const CONCLUDED = Type.Object(
  {
    ...VERDICT_FIELDS.properties,
    next: Type.Optional(Type.Object({ purpose: Type.String(), remedy: Type.Object({}) })),
    warnings: Type.Optional(Type.Unknown()),
    blocks: Type.Optional(Type.Unknown()),
  },
  { additionalProperties: false },
);

/** An analysis of one series from start to end. `perform` does each step, here or on a worker, or finds it stored. */
export async function conductAnalysis(perform: (step: Step) => Promise<Outcome>): Promise<Outcome> {
  const planned = await perform({ kind: 'plan' });
  const { requests } = planned;
  if (!requests) return planned;
  const [methods, tests] = await Promise.all([
    Promise.all(
      requests.methods.map(async (method) => ({
        name: method.name,
        outcome: await perform({ kind: 'method', method }),
      })),
    ),
    Promise.all(
      requests.tests.map(async (test) => ({
        test,
        outcome: await perform({ kind: 'test', test, view: requests.testsSee }),
      })),
    ),
  ]);
  const concluded = await perform({
    kind: 'verdict',
    fits: Object.fromEntries(methods.flatMap(({ name, outcome }) => (outcome.fit ? [[name, outcome.fit]] : []))),
    tests: tests.map(({ outcome }) => outcome.test),
    memo: requests.memo,
  });
  const all = [planned, ...[...methods, ...tests].map(({ outcome }) => outcome), concluded];
  return {
    ...concluded,
    requests,
    parts: { methods, tests },
    transient: all.some(({ transient }) => transient) || undefined,
    isShortage: all.some(({ isShortage }) => isShortage) || undefined,
    seconds: all.reduce((total, { seconds }) => total + seconds, 0),
  };
}

/** An analysis, ready for the first and last step on any series. */
export class PreparedAnalysis {
  private readonly analysis: Analysis;

  constructor(
    private readonly registry: Registry,
    private readonly planned: PlannedAnalysis,
  ) {
    this.analysis = registry.create('analysis', planned.reference);
  }

  async plan(occasion: Occasion): Promise<PlannedRequests> {
    const { analysis, planned, registry } = this;
    const request = requestOf(occasion, 'plan');
    analysis.check?.(request.series);
    if (typeof analysis.plan !== 'function') return planned.requests as PlannedRequests;
    const asked = await analysis.plan({ ...request, horizon: occasion.plan.forecast?.horizon });
    if (!isRecord(asked)) throw new Error('its plan gave no requests. Return { methods, tests }.');
    return planRequests(registry, occasion.plan.defaults, planned.reference, asked);
  }

  async conclude(
    occasion: Occasion,
    { fits, tests, memo }: Pick<Answers, 'fits' | 'tests' | 'memo'>,
  ): Promise<Verdict> {
    const given = await this.analysis.conclude({ ...requestOf(occasion, 'verdict'), fits, tests, memo });
    return checkedVerdict(given, `analysis "${this.planned.reference.use}"`);
  }
}

/** With a copy of the values, so that an analysis that writes to them spoils no other task. */
function requestOf({ plan, subject: { series }, random }: Occasion, step: string): FitRequest {
  return {
    series: { ...series, values: series.values.slice() },
    level: plan.level,
    random: random.fork(`analysis ${step}`),
  };
}

type Range = NonNullable<Verdict['d']>;
const intervalOf = ({ estimate, lower, upper }: Range): Range => ({ estimate, lower, upper });

/** Field by field, so that their order in the file does not depend on the analysis. */
export function checkedVerdict(given: Verdict, who: string): Verdict {
  try {
    const stated = isRecord(given as unknown) ? { ...given, blocks: undefined, warnings: undefined } : given;
    const { conclusion, subject, memory, probabilities, d, reach, trend, change, findings, next } = validate(
      CONCLUDED,
      stated,
      'field of a verdict',
    );
    const { blocks, warnings } = checkedOutput(given, who);
    return {
      subject,
      memory,
      probabilities,
      d: d && intervalOf(d),
      reach: reach && { rows: reach.rows },
      trend: trend && {
        perRow: intervalOf(trend.perRow),
        perYear: trend.perYear && intervalOf(trend.perYear),
        probabilityRising: trend.probabilityRising,
      },
      change: change && {
        probability: change.probability,
        points: change.points.map(({ row, time, lowerRow, upperRow, before, after }) => ({
          row,
          time,
          lowerRow,
          upperRow,
          before: intervalOf(before),
          after: intervalOf(after),
        })),
      },
      findings: findings?.map(({ kind, row, time, period, message }) => ({ kind, row, time, period, message })),
      conclusion,
      next,
      warnings: warnings.length > 0 ? warnings : undefined,
      blocks,
    };
  } catch (error) {
    throw new Error(`its verdict is faulty: ${messageOf(error)}`, { cause: error });
  }
}
