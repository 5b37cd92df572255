import { defineEstimator, definePlugin, Type, type Context, type Plugin } from '@hurstlab/core';
import { Session } from './session.ts';

export { fitOf } from './protocol.ts';

/** Seeds stay below it, so that they fit a signed 32-bit integer, as R's must. */
export const SEED_LIMIT = 2 ** 31 - 1;

const sessions = new WeakMap<Context['container'], Map<string, Session>>();

/** An estimator is created for each method and scenario. Within a run, those with one command line share a program. */
function sessionFor(run: readonly string[], { container, directory }: Context): Session {
  const ofRun = sessions.get(container) ?? new Map<string, Session>();
  const key = JSON.stringify(run);
  const session = ofRun.get(key) ?? new Session(run, directory);
  sessions.set(container, ofRun.set(key, session));
  return session;
}

const command = defineEstimator({
  id: 'command',
  description: 'An outside program, in any language, that answers each line of JSON with one',
  runsOutsideCode: true,
  options: Type.Object({
    run: Type.Array(Type.String({ minLength: 1 }), {
      minItems: 1,
      description: "The program and its arguments, started in the spec's folder with no shell",
    }),
    options: Type.Optional(
      Type.Record(Type.String(), Type.Unknown(), { description: 'Sent to the program with each series' }),
    ),
    timeout: Type.Number({
      exclusiveMinimum: 0,
      maximum: 1e6,
      default: 600,
      description: 'Seconds that the program may take over one series, its start included',
    }),
  }),
  create({ run, options = {}, timeout }, context) {
    const session = sessionFor(run, context);
    return {
      fit: ({ series, level, random }) =>
        session.fit({ values: Array.from(series.values), level, seed: random.integer(SEED_LIMIT), options }, timeout),
    };
  },
});

export const commandPlugin: Plugin = definePlugin({ name: 'estimator-command', contributions: [command] });
