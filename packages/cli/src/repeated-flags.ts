import type { Command } from 'commander';
import { remark } from './terminal.ts';

// Of a flag that takes one value, the last counts, so that a script can override its own defaults. That is never silent.

/** It quotes no value, since one may hold a password. */
function adviceOn(name: string): string {
  return name === 'transform'
    ? 'To apply several, join them with commas, as in --transform log,diff.'
    : 'Remove the others.';
}

/** Call it once the command has all its flags and subcommands. */
export function warnOfRepeatedFlags(command: Command): void {
  for (const option of command.options) {
    const given = new Set<unknown>();
    command.on(`option:${option.name()}`, (text: unknown) => given.add(text));
    command.hook('preAction', () => {
      const keepsAll = Array.isArray(command.getOptionValue(option.attributeName()));
      if (given.size > 1 && !keepsAll)
        remark(`warning: ${option.long} is given more than once, and only the last counts. ${adviceOn(option.name())}`);
    });
  }
  command.commands.forEach(warnOfRepeatedFlags);
}
