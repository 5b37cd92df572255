import { InputError } from '@hurstlab/core';

export const LARGEST_SPEC = 1e6;
export const DEEPEST_NESTING = 32;
/** As the YAML parser counts them: an alias of aliases counts for all that it stands for. */
export const MOST_ALIASES = 1000;
export const MOST_TASKS = 100_000_000;

/** A task is one method or test on one series. */
export function checkTaskCount(count: number): void {
  if (count > MOST_TASKS)
    throw new InputError(
      `the spec asks for ${count} tasks, and the limit is ${MOST_TASKS}. Use fewer replications, scenarios or methods.`,
    );
}
