import { BroadcastChannel, getEnvironmentData, setEnvironmentData, threadId } from 'node:worker_threads';
import {
  defineEstimator,
  definePlugin,
  InputError,
  isRecord,
  messageOf,
  Type,
  withoutStop,
  type Fit,
  type Plugin,
} from '@hurstlab/core';
import { fitOf, SEED_LIMIT } from '@hurstlab/estimator-command';

// Functions of the program that called `hurstlab serve`, as estimators. Any thread may need one, so its questions go
// by a channel that all threads share, to the one that talks to the caller.

export const CALLER_CHANNEL = 'hurstlab caller';

export interface CallerEstimator {
  readonly id: string;
  /** As the caller knows it. */
  readonly name: string;
  readonly options: readonly string[];
}

export interface Declared {
  /** Tells this request's questions from any that a cancelled one has left behind. */
  readonly serial: number;
  readonly estimators: readonly CallerEstimator[];
}

export interface Question {
  readonly serial: number;
  readonly ticket: string;
  readonly estimator: string;
  readonly values: Float64Array;
  readonly level: number;
  readonly seed: number;
  readonly options: Readonly<Record<string, unknown>>;
}

export interface Answer {
  readonly ticket: string;
  readonly value?: unknown;
  readonly error?: unknown;
}

const OF_AN_ESTIMATE = ['estimate', 'sd', 'se', 'lower', 'upper'];

const waiting = new Map<string, (answer: Answer) => void>();
let channel: BroadcastChannel | undefined;
let asked = 0;

function ask(question: Omit<Question, 'ticket'>): Promise<Answer> {
  if (!channel) {
    channel = new BroadcastChannel(CALLER_CHANNEL).unref();
    channel.onmessage = (event) => {
      const { data } = event as { data: Answer };
      waiting.get(data.ticket)?.(data);
    };
  }
  const ticket = `${threadId}.${++asked}`;
  channel.postMessage({ ...question, ticket });
  return new Promise<Answer>((resolve) => waiting.set(ticket, resolve)).finally(() => waiting.delete(ticket));
}

/** A number stands for an estimate, and a number alone for that of d. NaN comes as null. */
function asReply({ value, error }: Answer): Record<string, unknown> {
  if (error !== undefined) return { error };
  if (isRecord(value) && 'parameters' in value) return value;
  const stated = Object.entries(isRecord(value) ? value : { d: value ?? null });
  const stray = stated.find(([name]) => OF_AN_ESTIMATE.includes(name));
  if (stray) throw new Error(`gave "${stray[0]}" as a parameter. Put it inside that of d, beside its "estimate"`);
  return {
    parameters: Object.fromEntries(stated.map(([name, one]) => [name, isRecord(one) ? one : { estimate: one }])),
  };
}

function fitFrom(answer: Answer, name: string, level: number): Fit {
  try {
    return fitOf(asReply(answer), level);
  } catch (error) {
    throw new InputError(`the function "${name}" ${withoutStop(messageOf(error))}.`);
  }
}

/** Makes them known to this thread, and to those that it starts from now on. */
export function declareCallerEstimators(declared: Declared): void {
  setEnvironmentData(CALLER_CHANNEL, declared as object);
}

/** One plugin with all that were declared, or none. */
export function callerPlugins(): Plugin[] {
  const { serial = 0, estimators = [] } = (getEnvironmentData(CALLER_CHANNEL) ?? {}) as Partial<Declared>;
  const contributions = estimators.map(({ id, name, options: known }) =>
    defineEstimator({
      id,
      description: 'A function of the calling program',
      options: Type.Object(Object.fromEntries(known.map((option) => [option, Type.Optional(Type.Unknown())]))),
      create: (options) => ({
        async fit({ series: { values }, level, random }): Promise<Fit> {
          const seed = random.integer(SEED_LIMIT);
          return fitFrom(await ask({ serial, estimator: name, values, level, seed, options }), name, level);
        },
      }),
    }),
  );
  return contributions.length > 0 ? [definePlugin({ name: 'functions', contributions })] : [];
}
