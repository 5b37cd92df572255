import { readdirSync } from 'node:fs';

/** The default exports of a folder's modules that the command line names, or of all of them. */
export async function chosenModules<Exported>(folder: URL): Promise<[string, Exported][]> {
  const all = readdirSync(folder).map((file) => file.replace(/\.ts$/, ''));
  const names = process.argv.slice(2).filter((argument) => !argument.startsWith('--'));
  const unknown = names.find((name) => !all.includes(name));
  if (unknown) {
    console.error(`There is no "${unknown}". Choices: ${all.join(', ')}.`);
    process.exit(2);
  }
  return Promise.all(
    (names.length > 0 ? names : all).map(async (name) => [name, (await import(`${folder.href}${name}.ts`)).default]),
  );
}
