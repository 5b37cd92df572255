#!/usr/bin/env node
import { InputError, KINDS, messageOf } from '@hurstlab/core';
import { VERSION } from '@hurstlab/library';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { describeCommand, listCommand } from './commands/catalogue.ts';
import { runCommand } from './commands/run.ts';
import { simulateCommand } from './commands/simulate.ts';
import { validateCommand } from './commands/validate.ts';
import { EXIT } from './exit-codes.ts';

function positiveInteger(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number of at least 1.');
}

const program = new Command('hurstlab')
  .description('Long-memory time series')
  .version(VERSION)
  .exitOverride()
  // Commander puts its suggestion on a second line.
  .configureOutput({ outputError: (text, write) => write(`${text.trim().replaceAll('\n', ' ')}\n`) });

function specCommand(name: string, description: string): Command {
  const set = new Option('--set <path=value>', 'override a value of the spec, such as simulate.n=500 (repeatable)');
  return program
    .command(name)
    .description(description)
    .argument('<spec>', 'a YAML spec')
    .addOption(set.argParser((assignment, earlier: string[] = []) => [...earlier, assignment]));
}

specCommand('run', 'analyse data, or run a simulation study')
  .option('--out <dir>', 'keep result.json, the tables and the draws here')
  .option('--jobs <n>', 'worker threads (default: one a core)', positiveInteger)
  .option('--json', 'print the result document instead of tables')
  .action(runCommand);
specCommand('simulate', "write a study's series as CSV")
  .option('--out <file>', 'instead of standard output')
  .action(simulateCommand);
specCommand('validate', 'check a spec, and show its plan and size').action(validateCommand);
program
  .command('list')
  .description('list what a spec can use')
  .argument('[kind]', KINDS.join(', '))
  .action(listCommand);
program.command('describe').description('explain an id and its options').argument('<id>').action(describeCommand);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`error: cannot write to standard output (${error.message}).`);
  process.exit(error.code === 'EPIPE' ? EXIT.done : EXIT.badInput);
});

process.on('SIGINT', () => {
  console.error(`${process.stderr.isTTY ? '\r\x1b[K' : ''}Interrupted.`);
  process.exit(EXIT.interrupted);
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  } else {
    console.error(`error: ${messageOf(error)}`);
    if (process.env.HURSTLAB_DEBUG) console.error(error);
    process.exitCode = error instanceof InputError ? EXIT.badInput : EXIT.noResult;
  }
}
