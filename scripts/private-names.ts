// The names that built-in plugins import and outside plugins cannot.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const SHARED = /^@hurstlab\/(core|inference|numerics)$/;

/** Each function, class or constant that a file imports or passes on, as "PACKAGE NAME". */
function namesIn(file: string): string[] {
  const { statements } = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
  return statements.flatMap((statement) => {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) return [];
    const from = SHARED.exec((statement.moduleSpecifier as ts.StringLiteral | undefined)?.text ?? '')?.[1];
    const list = ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : statement.exportClause;
    if (!from) return [];
    if (!list || !('elements' in list)) return [`${from} *`];
    // A type gives no power: an outsider can write the same shape.
    if (ts.isImportDeclaration(statement) ? statement.importClause?.isTypeOnly : statement.isTypeOnly) return [];
    return [...list.elements]
      .filter(({ isTypeOnly }) => !isTypeOnly)
      .map(({ name, propertyName = name }) => `${from} ${propertyName.text}`);
  });
}

/** For each such name that the source under `folder` imports, the packages that do. */
export function usersOfNames(folder: string): Map<string, Set<string>> {
  const users = new Map<string, Set<string>>();
  for (const owner of readdirSync(folder)) {
    const source = join(folder, owner, 'src');
    for (const file of readdirSync(source, { recursive: true, encoding: 'utf8' }))
      if (file.endsWith('.ts') && !file.endsWith('.test.ts'))
        for (const name of namesIn(join(source, file))) users.set(name, (users.get(name) ?? new Set()).add(owner));
  }
  return users;
}

export function privateNames(root: string): string[] {
  const published = readFileSync(join(root, 'schemas/public-api.txt'), 'utf8');
  const isPublic = (name: string): boolean =>
    new RegExp(`^hurstlab/[a-z]+: ${name.split(' ')[1]}(:| \\(type\\)|$)`, 'm').test(published);
  return [...usersOfNames(join(root, 'plugins')).keys()].filter((name) => !isPublic(name)).sort();
}
