import 'reflect-metadata/lite';
import { ContainerModule } from 'inversify';
import { TOKENS, type Contribution } from './contribution.ts';

/** The version of the contracts. A plugin written for another is refused. */
export const API_VERSION: number = 1;

export interface Plugin {
  readonly name: string;
  /** Left out by plugins that are versioned with hurstlab itself. */
  readonly version?: string;
  readonly apiVersion: number;
  /** Binds contributions to `TOKENS`. Write it by hand to bind or inject services as well. */
  readonly module: ContainerModule;
}

export interface PluginDefinition {
  readonly name: string;
  readonly version?: string;
  readonly contributions: readonly Contribution[];
}

export function definePlugin(definition: PluginDefinition): Plugin {
  return pluginWithServices(definition, new Map());
}

/** The same, with values bound to tokens of their own. */
export function pluginWithServices(
  { name, version, contributions }: PluginDefinition,
  services: ReadonlyMap<symbol, unknown>,
): Plugin {
  const module = new ContainerModule(({ bind }) => {
    for (const contribution of contributions) bind(TOKENS[contribution.kind]).toConstantValue(contribution);
    for (const [token, service] of services) bind(token).toConstantValue(service);
  });
  return { name, version, apiVersion: API_VERSION, module };
}
