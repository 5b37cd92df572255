import type { Registry } from '@hurstlab/core';
import { Catalogue, editorSchema, toJson } from '@hurstlab/harness';
import { describeId, listIds } from '@hurstlab/library';
import { container, pluginLoader } from '@hurstlab/node';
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
  print(listIds(await registryWith(flags), wanted));
}

export async function describeCommand(id: string, flags: PluginFlags): Promise<void> {
  print(describeId(await registryWith(flags), id));
}
