import { InputError, outsideCodeError, Type, validate, within, type Plugin, type Registry } from '@hurstlab/core';
import { AS_KEYS, type Wording } from '@hurstlab/readers';
import { inject, injectable } from 'inversify';
import type { Files } from '../services/files.ts';
import type { PluginLoader, PluginSource } from '../services/plugin-loader.ts';
import { SERVICES } from '../services/tokens.ts';
import { SPEC } from '../spec/schema.ts';
import { SpecSource } from '../spec/source.ts';
import { buildPlan, type Planned } from './build-plan.ts';
import { Catalogue } from './catalogue.ts';
import { contributionsIn } from './contributions.ts';
import type { Plan } from './plan.ts';

export interface SpecOptions {
  /** Overrides, each `PATH=VALUE` with a dotted path and a YAML value. */
  readonly set?: readonly string[];
  /** Plugins beside the spec's own. Objects cannot cross to other threads, so the run stays on this one. */
  readonly plugins?: readonly Plugin[];
  /** False refuses a spec that loads plugins or runs commands. */
  readonly outsideCode?: boolean;
}

/** What a platform adds to planning. */
export interface PlanningHooks {
  readonly wording?: Wording;
  /** May write to the spec as it was read. */
  readonly amend?: (spec: Record<string, unknown>) => void;
  /** May write to it once it has its overrides, and its plugins are loaded. */
  readonly complete?: (spec: Record<string, unknown>, registry: Registry) => void;
}

export interface PlannedSpec extends Planned {
  readonly registry: Registry;
}

const CODE_KEYS = Type.Pick(SPEC, ['plugins', 'workingDirectory']);

/** Turns a spec into a plan. */
@injectable()
export class Planner {
  constructor(
    @inject(SERVICES.files) private readonly files: Files,
    @inject(SERVICES.pluginLoader) private readonly loader: PluginLoader,
    @inject(Catalogue) private readonly catalogue: Catalogue,
  ) {}

  /** Loads a spec's plugins, then checks the spec against them and reads its data. */
  async plan(
    spec: string | object,
    options: SpecOptions = {},
    { wording = AS_KEYS, amend, complete }: PlanningHooks = {},
  ): Promise<PlannedSpec> {
    const source = typeof spec === 'string' ? SpecSource.fromFile(this.files, spec) : SpecSource.fromObject(spec);
    source.wording = wording;
    amend?.(source.value);
    for (const assignment of options.set ?? []) source.set(assignment);
    const { sources, registry } = await this.loadCode(source, options).catch((error: unknown) => {
      throw error instanceof InputError && error.path.length > 0 ? source.locate(error) : error;
    });
    complete?.(source.value, registry);
    const { plan, resolvedSpec } = buildPlan(source, this.files, registry, this.catalogue.release.defaults);
    const runsCode =
      sources.length > 0 ||
      contributionsIn([plan.methods, plan.analysis, plan.followUps, plan.joint], registry).some(
        ({ entry }) => entry.contribution.runsOutsideCode,
      );
    const notes = [...registry.replacements(), ...(plan.notes ?? [])];
    return {
      plan: { ...plan, notes, plugins: sources, directory: registry.directory },
      resolvedSpec: {
        ...resolvedSpec,
        plugins: sources.map(({ file }) => file),
        workingDirectory: runsCode ? registry.directory : undefined,
      },
      registry,
    };
  }

  /** For a worker: the registry that a plan was made with. Its outcomes are stored under the plugins' hashes. */
  async registryOf(
    { plugins = [], directory = this.files.resolve('.') }: Plan,
    portable: readonly Plugin[] = [],
  ): Promise<Registry> {
    const loaded = await this.loader.load(
      plugins.map(({ file }) => file),
      directory,
    );
    const changed = plugins.find(({ hash }, k) => loaded[k].source.hash !== hash);
    if (changed)
      throw new InputError(
        `the plugin "${changed.name}" was edited during the run. Run the same command again, which keeps what does not depend on it.`,
      );
    return this.catalogue.registry([...loaded.map(({ plugin }) => plugin), ...portable], { directory });
  }

  private async loadCode(
    source: SpecSource,
    { plugins = [], outsideCode = true }: SpecOptions,
  ): Promise<{ sources: PluginSource[]; registry: Registry }> {
    const { plugins: listed, workingDirectory } = source.value;
    const named = validate(CODE_KEYS, { plugins: listed, workingDirectory }, 'key of a spec');
    if (named.plugins.length > 0 && !outsideCode) {
      throw outsideCodeError('plugins run outside code', ['plugins']);
    }
    const loaded = await this.loader
      .load(named.plugins, source.resolveFile(this.files, '.', ['plugins']))
      .catch((error: unknown) =>
        within(['plugins'], () => {
          throw error;
        }),
      );
    const directory = source.resolveFile(this.files, named.workingDirectory ?? '.', ['workingDirectory']);
    const registry = within(loaded.length > 0 ? ['plugins'] : [], () =>
      this.catalogue.registry([...loaded.map(({ plugin }) => plugin), ...plugins], { directory, outsideCode }),
    );
    return { sources: loaded.map((one) => one.source), registry };
  }
}
