import { faultsOf, InputError, KINDS, messageOf } from '@hurstlab/core';
import { DEFAULT_ANALYSIS, RELEASE, ROLLING_ESTIMATOR } from '@hurstlab/library';
import { LANGUAGES, serve } from '@hurstlab/serve';
import { Command, CommanderError, Option } from 'commander';
import { integer, number, positiveInteger, repeatable, shard } from './arguments.ts';
import { appCommand } from './commands/app.ts';
import { describeCommand, listCommand, schemaCommand } from './commands/catalogue.ts';
import { fitCommand } from './commands/fit.ts';
import { generateCommand } from './commands/generate.ts';
import { inspectCommand } from './commands/inspect.ts';
import { pluginCheckCommand } from './commands/plugin-check.ts';
import { pluginNewCommand } from './commands/plugin-new.ts';
import { flagOf, STARTERS } from './commands/plugin-starters.ts';
import { reportCommand } from './commands/report.ts';
import { mergeCommand, runCommand } from './commands/run.ts';
import { simulateCommand } from './commands/simulate.ts';
import { transformCommand } from './commands/transform.ts';
import { validateCommand } from './commands/validate.ts';
import { workerCommand } from './commands/worker.ts';
import { EXIT } from './exit-codes.ts';
import { exitOnInterrupt } from './interrupt.ts';
import { TRANSFORM_CODES, withReadFlags } from './read-flags.ts';
import { relaunchWithinCap } from './relaunch.ts';
import { warnOfRepeatedFlags } from './repeated-flags.ts';
import { remark, write } from './terminal.ts';

/** Commander puts its suggestion on a second line, and quotes a mistyped option with any password in it. */
function usageError(text: string): string {
  const secrets = process.argv.flatMap((word) => /:\/\/.*@/s.exec(word) ?? []);
  return secrets
    .reduce((line, secret) => line.replaceAll(secret, '://***@'), text)
    .trim()
    .replaceAll('\n', ' ');
}

const NO_OUTSIDE_CODE = ['--no-outside-code', 'refuse a spec that loads plugins or runs commands'] as const;

const program = new Command('hurstlab')
  .description('Long-memory time series')
  .version(RELEASE.version)
  .exitOverride()
  .configureOutput({ writeOut: write, outputError: (text) => remark(usageError(text)) });

function specCommand(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('<spec>', 'a YAML spec')
    .addOption(repeatable('--set <path=value>', 'override a value of the spec, such as simulate.n=500'))
    .option(...NO_OUTSIDE_CODE);
}

function fileCommand(name: string, description: string): Command {
  return withReadFlags(
    program.command(name).description(description).argument('<file>', 'a data file, or - for standard input'),
  );
}

fileCommand('fit', 'does this series have long memory? A default analysis, with no spec')
  .option(...TRANSFORM_CODES)
  .option('--transform <a,b>', 'transforms to apply first, such as log,diff')
  .option('--analysis <id>', `the question to ask (default: ${DEFAULT_ANALYSIS})`)
  .addOption(repeatable('--plugin <path>', 'load this plugin too'))
  .option('--model <model>', 'fit this model only')
  .option('--estimator <estimator>', 'use this estimator only')
  .option('--horizon <steps>', 'forecast this far', positiveInteger)
  .option(
    '--window <w>',
    `follow d through windows of this many values (default estimator: ${ROLLING_ESTIMATOR})`,
    positiveInteger,
  )
  .option('--step <s>', 'values from one window to the next (default: 1)', positiveInteger)
  .option('--jobs <n>', 'worker threads (default: as many as help)', positiveInteger)
  .option('--seed <s>', 'of any random draws (default: 1)', integer)
  .option('--out <dir>', 'where the report and the spec go (default: NAME-hurstlab)')
  .option('--details', 'on a terminal, print the tables too; in a pipe or a file they always are')
  .option('--json', 'print the result document instead of tables')
  .action(fitCommand);
fileCommand('generate', 'write synthetic series like this one, or its possible futures, as CSV')
  .option(...TRANSFORM_CODES)
  .requiredOption('--count <n>', 'how many series', positiveInteger)
  .option('--length <n>', "of each (default: the record's)", positiveInteger)
  .option('--after', 'futures of the record, and not series in its place')
  .option('--demand <share>', "what the report's reservoir supplies, as a share of the mean (default: 0.9)", number)
  .option('--transform <a,b>', 'transforms to apply first, and to undo in the series')
  .option('--model <model>', 'in place of one that is chosen for the record')
  .option('--estimator <estimator>', 'of that model')
  .addOption(repeatable('--plugin <path>', 'load this plugin too'))
  .option('--seed <s>', 'of the random draws (default: 1)', integer)
  .option('--out <file>', 'instead of standard output')
  .option('--report <dir>', 'keep a report with charts, and the spec, here')
  .action(generateCommand);
fileCommand('transform', 'write a transformed series as CSV, with its times')
  .option(...TRANSFORM_CODES)
  .requiredOption('--transform <a,b>', 'transforms to apply, such as log,diff or "demean,{use: fracdiff, d: auto}"')
  .option('--out <file>', 'instead of standard output')
  .action(transformCommand);

fileCommand('inspect', 'show how a file is read').option('--json', 'print it as JSON').action(inspectCommand);
program
  .command('app')
  .description('write a page that does all this in a browser, and print its path')
  .option('--out <file>', 'default: hurstlab.html')
  .action(appCommand);
program
  .command('report')
  .description("write a run directory's report again, or its charts and tables for a paper")
  .argument('<dir>')
  .option('--export <folder>', 'write every chart there as SVG, and every table as CSV and LaTeX')
  .action(reportCommand);
specCommand('run', 'analyse data, or run a simulation study')
  .option('--out <dir>', 'keep result.json, the tables and the draws here')
  .option('--jobs <n>', 'worker threads (default: one a core)', positiveInteger)
  .option('--json', 'print the result document instead of tables')
  .option('--fresh', 'reuse no stored task, and discard those in --out')
  .option('--shard <i/n>', 'do only part I of N, for merge', shard)
  .option('--queue <url>', 'hand the work to workers through Redis; --jobs then counts all their threads')
  .option('--executor <executor>', "hand the work to a plugin's executor")
  .action(runCommand);
program
  .command('worker')
  .description('do the work of runs that use --queue')
  .requiredOption('--queue <url>', 'the Redis server, as redis://[[USER]:PASSWORD@]HOST[:PORT][/DB]')
  .option('--jobs <n>', 'worker threads (default: one a core)', positiveInteger)
  .addOption(repeatable('--plugin <path>', 'a plugin that runs may use'))
  .addOption(repeatable('--allow-command <json>', 'an argument list that runs may start, such as ["Rscript","fit.R"]'))
  .action(workerCommand);
program
  .command('serve')
  .description("answer calls of the library's functions, as JSON lines on standard input and output")
  // For our own packages, which carry the engine that they speak to. So what it adds is not kept for good.
  .addOption(new Option('--client <language>').choices(LANGUAGES).hideHelp())
  .action(serve);
program
  .command('merge')
  .description('gather the shards of a run into its result')
  .argument('<dir...>')
  .requiredOption('--out <dir>', 'where the whole run goes')
  .option('--json', 'print the result document instead of tables')
  .option(...NO_OUTSIDE_CODE)
  .action(mergeCommand);
specCommand('simulate', "write a study's series as CSV")
  .option('--out <file>', 'instead of standard output')
  .action(simulateCommand);
specCommand('validate', 'check a spec, and show its plan and size').action(validateCommand);

function catalogueCommand(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .addOption(repeatable('--plugin <path>', 'load this plugin too'));
}

catalogueCommand('list', 'list what a spec can use').argument('[kind]', KINDS.join(', ')).action(listCommand);
catalogueCommand('describe', 'explain an id and its options').argument('<id>').action(describeCommand);
catalogueCommand('schema', 'print the JSON Schema of specs, for an editor').action(schemaCommand);

const plugin = program.command('plugin').description('write and check plugins');
plugin
  .command('new')
  .description('write a small working plugin package')
  .argument('<name>')
  .addOption(
    new Option('--kind <kind>', 'what it contributes')
      .choices([...STARTERS.map(flagOf), 'followUp'])
      .default('estimator'),
  )
  .action(pluginNewCommand);
plugin
  .command('check')
  .description('run the conformance checks on a plugin')
  .argument('<path>')
  .option('--options <yaml>', 'its options, such as "{width: 8}"; for several contributions, by id')
  .action(pluginCheckCommand);

warnOfRepeatedFlags(program);

/** Does what this process's arguments ask, and sets its exit code. */
export async function main(): Promise<void> {
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') remark(`error: cannot write to standard output (${error.message}).`);
    process.exit(error.code === 'EPIPE' ? (process.exitCode ?? EXIT.done) : EXIT.badInput);
  });

  await relaunchWithinCap();
  exitOnInterrupt();

  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
    } else {
      const lines =
        error instanceof InputError && faultsOf(error).length > 1 ? error.message.split('\n') : [messageOf(error)];
      for (const line of lines) remark(`error: ${line}`);
      if (process.env.HURSTLAB_DEBUG) console.error(error);
      process.exitCode = error instanceof InputError ? EXIT.badInput : EXIT.noResult;
    }
  }
}
