import { fileURLToPath } from 'node:url';
import { InputError, Type, validate, within, type Plugin, type Registry } from '@hurstlab/core';
import { buildPlan, contributionsIn, SPEC, SpecSource, type Planned } from '@hurstlab/harness';
import { createRegistry, METHOD_DEFAULTS } from './built-ins.ts';
import { loadPlugins, type LoadedPlugin } from './load-plugins.ts';

export interface SpecOptions {
  /** Overrides, each `PATH=VALUE` with a dotted path and a YAML value. */
  readonly set?: readonly string[];
  /** Plugins beside the spec's own. Objects cannot cross to other threads, so the run stays on this one. */
  readonly plugins?: readonly Plugin[];
  /** False refuses a spec that loads plugins or runs commands. */
  readonly outsideCode?: boolean;
}

export interface PlannedSpec extends Planned {
  readonly registry: Registry;
}

const CODE_KEYS = Type.Pick(SPEC, ['plugins', 'workingDirectory']);

/** Loads a spec's plugins, then checks the spec against them and reads its data. */
export async function planSpec(
  spec: string | object,
  { set = [], plugins = [], outsideCode = true }: SpecOptions = {},
): Promise<PlannedSpec> {
  const given = spec instanceof URL && spec.protocol === 'file:' ? fileURLToPath(spec) : spec;
  const source = typeof given === 'string' ? SpecSource.fromFile(given) : SpecSource.fromObject(given);
  for (const assignment of set) source.set(assignment);

  let loaded: LoadedPlugin[];
  let registry: Registry;
  try {
    const named = validate(
      CODE_KEYS,
      { plugins: source.value.plugins, workingDirectory: source.value.workingDirectory },
      'key of a spec',
    );
    if (named.plugins.length > 0 && !outsideCode) {
      throw new InputError(
        'plugins run outside code, which --no-outside-code forbids. Remove them, or read them and drop the flag.',
        ['plugins'],
      );
    }
    loaded = await loadPlugins(named.plugins, source.resolveFile('.', ['plugins'])).catch((error: unknown) =>
      within(['plugins'], () => {
        throw error;
      }),
    );
    const directory = source.resolveFile(named.workingDirectory ?? '.', ['workingDirectory']);
    registry = within(loaded.length > 0 ? ['plugins'] : [], () =>
      createRegistry([...loaded.map(({ plugin }) => plugin), ...plugins], { directory, outsideCode }),
    );
  } catch (error) {
    throw error instanceof InputError && error.path.length > 0 ? source.locate(error) : error;
  }

  const { plan, resolvedSpec } = buildPlan(source, registry, METHOD_DEFAULTS);
  const sources = loaded.map((one) => one.source);
  const runsCode =
    sources.length > 0 ||
    contributionsIn(plan.methods, registry).some(({ entry }) => entry.contribution.runsOutsideCode);
  return {
    plan: { ...plan, plugins: sources, directory: registry.directory },
    resolvedSpec: {
      ...resolvedSpec,
      plugins: sources.map(({ file }) => file),
      workingDirectory: runsCode ? registry.directory : undefined,
    },
    registry,
  };
}
