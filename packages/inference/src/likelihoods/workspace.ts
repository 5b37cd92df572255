import type { Series } from '@hurstlab/core';

/** What the likelihoods of several orders have in common while they are fitted to the same columns. */
export interface Workspace {
  readonly columns: readonly Float64Array[];
  shared<Work>(key: string, make: () => Work): Work;
}

/** A fit has its own copy of the values, so its workspaces are no other fit's, and are collected with that copy. */
const workspacesOf = new WeakMap<Float64Array, readonly Workspace[]>();
const MOST_KEPT = 2;

function areEqual(some: readonly Float64Array[], others: readonly Float64Array[]): boolean {
  return (
    some.length === others.length &&
    some.every((column, c) => column.length === others[c].length && column.every((value, t) => value === others[c][t]))
  );
}

function emptyWorkspace(columns: readonly Float64Array[]): Workspace {
  const made = new Map<string, unknown>();
  return {
    columns,
    shared<Work>(key: string, make: () => Work): Work {
      if (!made.has(key)) made.set(key, make());
      return made.get(key) as Work;
    },
  };
}

export function workspaceFor({ values }: Series, columns: readonly Float64Array[]): Workspace {
  const known = workspacesOf.get(values) ?? [];
  const found = known.find((other) => areEqual(other.columns, columns)) ?? emptyWorkspace(columns);
  workspacesOf.set(values, [found, ...known.filter((other) => other !== found)].slice(0, MOST_KEPT));
  return found;
}
