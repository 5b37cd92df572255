import {
  describeValue,
  firstLineOf,
  isRecord,
  isShortage,
  type Block,
  type Fit,
  type FollowUp,
  type Model,
  type Registry,
  type Simulation,
  type SimulationOptions,
  type Use,
  type Warning,
} from '@hurstlab/core';
import {
  centreOf,
  fitErrors,
  rescaled,
  type Backstage,
  type FieldOutcome,
  type FieldRequest,
  type Fields,
  type Fitted,
  type Instance,
} from '@hurstlab/inference';
import { isStudy, type Plan } from '../plan/plan.ts';
import { checkedOutput, INTERPOLATED } from './guards.ts';
import { simulationFor, type CauseOf, type Occasion } from './occasion.ts';

interface Prepared {
  readonly id: string;
  readonly isBuiltIn: boolean;
  readonly followUp: FollowUp;
}

/** A fit with the blocks and warnings of its follow-ups, and the fields that they filled. */
export interface FollowedUp extends Fields {
  readonly fit: Fit;
}

function once<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => (known ??= { value: compute() }).value;
}

/** What an outside follow-up may write to and spoil nothing. */
function copyOf(fit: Fit): Fit {
  const { parameters, draws, details, criteria, warnings, blocks } = fit;
  return { ...fit, ...structuredClone({ parameters, draws, details, criteria, warnings, blocks }) };
}

/** A plan's follow-ups, ready for any fit. */
export class FollowUps {
  private readonly prepared: Map<string, Prepared> = new Map();

  constructor(
    private readonly plan: Plan,
    private readonly registry: Registry,
  ) {}

  /** The built-in ones that the occasion calls for, and then those that are listed. */
  all(fitted: Fitted, occasion: Occasion, causeOf: CauseOf): Promise<FollowedUp> {
    const { plan } = this;
    const { checks, charts, forecast, generate } = plan.defaults.followUps;
    const implied = [
      ...(fitted.model && !isStudy(plan) ? [{ use: checks }] : []),
      ...(occasion.isDrawn ? [{ use: charts }] : []),
      ...(fitted.model && plan.forecast ? [{ use: forecast, ...plan.forecast }] : []),
      ...(fitted.model && plan.generate ? [{ use: generate, ...plan.generate }] : []),
    ].map((reference) => this.prepare(reference, 'built-in'));
    const listed = (fitted.model ? (plan.followUps ?? []) : []).map((reference) => this.prepare(reference, 'outside'));
    const isImplied = ({ id, isBuiltIn }: Prepared): boolean => isBuiltIn && implied.some((one) => one.id === id);
    return this.inTurn([...implied, ...listed.filter((one) => !isImplied(one))], fitted, occasion, causeOf);
  }

  /** One built-in alone. */
  only(reference: Use, fitted: Fitted, occasion: Occasion, causeOf: CauseOf): Promise<FollowedUp> {
    return this.inTurn([this.prepare(reference, 'built-in')], fitted, occasion, causeOf);
  }

  private prepare(reference: Use, asker: 'built-in' | 'outside'): Prepared {
    const key = `${asker} ${JSON.stringify(reference)}`;
    if (!this.prepared.has(key)) {
      const { contribution, origin } = this.registry.find('followUp', reference.use, asker);
      const followUp = this.registry.create('followUp', reference, asker);
      this.prepared.set(key, { id: contribution.id, isBuiltIn: origin === 'built-in', followUp });
    }
    return this.prepared.get(key) as Prepared;
  }

  private async inTurn(
    followUps: readonly Prepared[],
    { fit, model: family }: Fitted,
    occasion: Occasion,
    causeOf: CauseOf,
  ): Promise<FollowedUp> {
    const { subject, random } = occasion;
    if (followUps.length === 0) return { fit };
    const series = rescaled(family, subject.series);
    const centre = once((): Instance => centreOf(fit, family as Model));
    const isBridged = fit.warnings?.some(({ code }) => code === INTERPOLATED) ?? false;
    const errors = once(() => fitErrors(centre(), series, isBridged));
    const backstage: Backstage = { fit, family, subject, errors, stream: random, causeOf };
    const [blocks, warnings]: [Block[], Warning[]] = [[...(fit.blocks ?? [])], [...(fit.warnings ?? [])]];
    const fields: Fields = {};

    for (const { id, isBuiltIn, followUp } of followUps) {
      const who = `follow-up "${id}"`;
      try {
        const request = {
          ...(family && { model: centre().model, values: { ...centre().values } }),
          ...(isBuiltIn ? { series, fit, backstage } : { series: structuredClone(series), fit: copyOf(fit) }),
          level: this.plan.level,
          random: random.fork(`follow-up ${id}`),
          residuals: () => errors().errors.slice(),
          simulate(options: SimulationOptions = {}): Simulation {
            const simulation = simulationFor(occasion, { fit, model: family as Model }, options);
            return isBuiltIn ? simulation : { ...simulation, record: structuredClone(simulation.record) };
          },
        };
        const outcome: FieldOutcome = (await followUp.run(request as FieldRequest)) ?? {};
        if (!isRecord(outcome as unknown) || 'kind' in outcome)
          throw new Error(`it returned ${describeValue(outcome)}. Return { blocks, warnings }.`);
        const checked = checkedOutput(outcome, who);
        blocks.push(...(checked.blocks ?? []));
        warnings.push(...checked.warnings);
        if (isBuiltIn) Object.assign(fields, outcome.fields);
      } catch (error) {
        if (isShortage(error)) throw error;
        warnings.push({ code: 'follow-up-failed', message: `The ${who} failed: ${firstLineOf(error)}` });
      }
    }
    return { ...fields, fit: { ...fit, blocks: blocks.length > 0 ? blocks : undefined, warnings } };
  }
}
