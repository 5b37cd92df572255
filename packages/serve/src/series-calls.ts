import {
  InputError,
  Type,
  validate,
  within,
  type Plugin,
  type Reference,
  type Registry,
  type Warning,
} from '@hurstlab/core';
import { Catalogue, namesJoint } from '@hurstlab/harness';
import {
  analyseWith,
  fittedWith,
  fitWith,
  forecastWith,
  generateWith,
  residualsWith,
  simulateWith,
  testWith,
  transformWith,
  type Placed,
} from '@hurstlab/library';
import { container, pluginLoader } from '@hurstlab/node';
import { withClientsFit } from './clients-fit.ts';
import { functionName } from './languages.ts';
import { loosened } from './loosen.ts';
import type { Arguments, Caller, Reply } from './messages.ts';
import { requireFinite, timeWarnings } from './series-checks.ts';
import { argumentsOf } from './signatures.ts';
import { fitView, forecastView, testView, verdictView } from './views.ts';
import { cautionOf, withNextCall } from './wording.ts';

// The library's functions on arrays. Each checks its own options, so they are passed on as they came.

/** A call with its plugins loaded. The functions check what these types claim. */
export interface Opened {
  readonly catalogue: Catalogue;
  readonly registry: Registry;
  readonly args: Arguments;
  readonly values: Float64Array;
  readonly options: never;
  readonly label?: string;
  readonly caller: Caller;
}

interface Found extends Omit<Reply, 'warnings' | 'view'> {
  readonly warnings?: readonly Warning[];
  readonly view?: () => object;
}

const OWN_ARGUMENTS = Type.Object({
  name: Type.Optional(Type.String()),
  plugins: Type.Optional(Type.Array(Type.String())),
});

async function loadPlugins(paths: readonly string[]): Promise<Plugin[]> {
  const loaded = await pluginLoader.load(paths, process.cwd()).catch((error: unknown) =>
    within(['plugins'], () => {
      throw error;
    }),
  );
  return loaded.map(({ plugin }) => plugin);
}

export async function open(call: string, given: Arguments, caller: Caller): Promise<Opened> {
  const catalogue = container.get(Catalogue);
  const { name: label, plugins: paths } = validate(
    OWN_ARGUMENTS,
    { name: given.name, plugins: given.plugins },
    'argument',
  );
  const plugins = paths && (await loadPlugins(paths));
  const registry = plugins ? catalogue.registry(plugins) : catalogue.shared;
  const args = caller.language
    ? (loosened({ type: 'object', properties: argumentsOf(call) }, given, registry) as Arguments)
    : given;
  const { values, name, ...rest } = args;
  const options = (plugins ? { ...rest, plugins } : rest) as never;
  return { catalogue, registry, args, values: values as Float64Array, options, label, caller };
}

/** The times are sent only where the caller cannot read them off its own. */
function placed({ value, firstRow, mergedRow, times, warnings }: Placed<unknown>, { values }: Opened): Found {
  const isWithin = firstRow !== undefined && firstRow - 1 + (times?.length ?? 0) <= values.length;
  return {
    result: value,
    warnings: warnings?.(),
    rows: { first: firstRow, merged: mergedRow, times: isWithin ? undefined : times },
  };
}

function without(options: Arguments, ...keys: string[]): never {
  return Object.fromEntries(Object.entries(options).filter(([key]) => !keys.includes(key))) as never;
}

function refuseJoint({ registry, args, caller }: Opened, kind: 'analysis' | 'estimator', instead: string): void {
  if (namesJoint(registry, kind, args[kind]))
    throw new InputError(
      `this ${kind} is for several series together. Give two or more to ${functionName(caller.language, instead)}.`,
      [kind],
    );
}

type SeriesCall = (call: Opened) => Found | Promise<Found>;

export const SERIES_CALLS: Readonly<Record<string, SeriesCall>> = {
  async analyse({ catalogue, values, options, label, args, caller }) {
    const verdict = withNextCall(await analyseWith(catalogue, values, options, label), args, caller.language);
    return { result: verdict, warnings: verdict.warnings, view: () => verdictView(verdict) };
  },
  async fit({ catalogue, values, options, label, args }) {
    const fit = await fitWith(catalogue, values, options, label);
    return { result: fit, warnings: fit.warnings, notes: fit.notes, view: () => fitView(fit, args) };
  },
  async forecast(call) {
    const steps = await forecastWith(call.catalogue, call.values, call.options, call.label);
    return { ...placed(steps, call), view: () => forecastView(steps.value) };
  },
  generate: async (call) => placed(await generateWith(call.catalogue, call.values, call.options, call.label), call),
  residuals: async (call) => placed(await residualsWith(call.catalogue, call.values, call.options, call.label), call),
  fitted: (call) => placed(fittedWith(call.catalogue, call.values, call.options, call.label), call),
  async test({ catalogue, registry, values, options, label, args }) {
    const test = args.test as Reference;
    const { nullHypothesis } = within(['test'], () => registry.create('test', test));
    const outcome = await testWith(catalogue, values, test, without(options, 'test', 'times'), label);
    return { result: outcome, warnings: outcome.warnings, view: () => testView(outcome, args, nullHypothesis) };
  },
  transform(call) {
    const { catalogue, values, options, label, args } = call;
    return placed(
      transformWith(catalogue, values, args.transform as Reference, without(options, 'transform'), label),
      call,
    );
  },
  simulate({ catalogue, options, args }) {
    if ('values' in args)
      throw new InputError('simulate draws from a model, and takes no values. Use generate.', ['values']);
    return { result: simulateWith(catalogue, options) };
  },
};

export async function seriesCall(name: string, given: Arguments, caller: Caller): Promise<Reply> {
  const call = await open(name, caller.language && given.fit ? withClientsFit(given) : given, caller);
  if (name === 'analyse') refuseJoint(call, 'analysis', 'analyseJoint');
  if (name === 'fit' || name === 'forecast') refuseJoint(call, 'estimator', 'fitJoint');
  requireFinite(given.values, given.times);
  const ofTimes = timeWarnings(given.times);
  const { warnings = [], view, ...found } = await SERIES_CALLS[name](call);
  const { language } = caller;
  return {
    ...found,
    warnings: [...ofTimes, ...warnings].map((warning) => cautionOf(warning, name, language)),
    view: language && view?.(),
  };
}
