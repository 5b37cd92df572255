#!/usr/bin/env node
import { InputError, KINDS, messageOf } from '@hurstlab/core';
import { VERSION } from '@hurstlab/library';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { describeCommand, listCommand } from './commands/catalogue.ts';
import { fitCommand } from './commands/fit.ts';
import { inspectCommand } from './commands/inspect.ts';
import { reportCommand } from './commands/report.ts';
import { runCommand } from './commands/run.ts';
import { simulateCommand } from './commands/simulate.ts';
import { validateCommand } from './commands/validate.ts';
import { EXIT } from './exit-codes.ts';
import { withReadFlags } from './read-flags.ts';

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

function fileCommand(name: string, description: string): Command {
  return withReadFlags(
    program.command(name).description(description).argument('<file>', 'a data file, or - for standard input'),
  );
}

fileCommand('fit', 'does this series have long memory? A default analysis, with no spec')
  .option('--transform <a,b>', 'transforms to apply first, such as log,diff')
  .option('--model <model>', 'fit this model only')
  .option('--estimator <estimator>', 'use this estimator only')
  .option('--horizon <steps>', 'forecast this far', positiveInteger)
  .option('--out <dir>', 'where the report and the spec go (default: NAME-hurstlab)')
  .option('--json', 'print the result document instead of tables')
  .action(fitCommand);
fileCommand('inspect', 'show how a file is read').option('--json', 'print it as JSON').action(inspectCommand);
program.command('report').description("write a run directory's report again").argument('<dir>').action(reportCommand);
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
