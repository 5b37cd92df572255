import { InputError, KINDS, PLURALS, suggest, type Entry, type Kind, type Registry } from '@hurstlab/core';
import { Catalogue, editorSchema, toJson } from '@hurstlab/harness';
import { capabilitiesOf, describeInterval } from '@hurstlab/inference';
import { container, pluginLoader } from '@hurstlab/node';
import { describeText, listText } from '@hurstlab/report';
import { print, write } from '../terminal.ts';

interface PluginFlags {
  readonly plugin?: readonly string[];
}

async function registryWith({ plugin = [] }: PluginFlags): Promise<Registry> {
  return container
    .get(Catalogue)
    .registry((await pluginLoader.load(plugin, process.cwd())).map((loaded) => loaded.plugin));
}

export async function schemaCommand(flags: PluginFlags): Promise<void> {
  write(toJson(editorSchema(await registryWith(flags))));
}

export async function listCommand(wanted: string | undefined, flags: PluginFlags): Promise<void> {
  const registry = await registryWith(flags);
  // followUps may be typed as follow-ups.
  const plain = wanted?.replace('-u', 'U');
  const kinds = KINDS.filter((kind) =>
    wanted === undefined
      ? registry.list(kind).length > 0
      : kind === plain || PLURALS[kind] === plain || `${kind}s` === plain,
  );
  if (wanted !== undefined && kinds.length === 0)
    throw new InputError(`unknown kind "${wanted}". ${suggest(wanted, KINDS)}`);
  print(kinds.map((kind) => listText(kind, registry.list(kind))).join('\n\n'));
}

/** An id may belong to several kinds; all are shown. */
export async function describeCommand(id: string, flags: PluginFlags): Promise<void> {
  const registry = await registryWith(flags);
  const all = KINDS.flatMap((kind) => registry.list<Kind>(kind));
  const matches = all.filter(({ contribution }) => contribution.id === id);
  if (matches.length === 0)
    throw new InputError(
      `unknown id "${id}". ${suggest(id, [...new Set(all.map(({ contribution }) => contribution.id))])}`,
    );
  print(matches.map((entry) => describeText(entry, factsAbout(entry, registry))).join('\n\n'));
}

/** What it is at its defaults; nothing, if it has none that work. */
function factsAbout({ contribution: { kind, id } }: Entry, registry: Registry): string[] {
  try {
    if (kind === 'test') return [`Null hypothesis: ${registry.create(kind, id).nullHypothesis}`];
    if (kind === 'estimator') {
      const { needs, handles = [] } = registry.create(kind, id);
      return [
        needs ? `Needs of a model: ${needs.join(', ')}` : 'Takes no model',
        handles.length > 0 ? `Handles: ${handles.join(', ')}` : '',
      ];
    }
    if (kind !== 'model') return [];
    const model = registry.create(kind, id);
    const parameters = model.parameters.map(({ name, support }) => `${name} in ${describeInterval(support)}`);
    return [`Offers: ${capabilitiesOf(model).join(', ')}`, `Parameters at the defaults: ${parameters.join(', ')}`];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}
