import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { hasR, pythonWithPandas, ROOT } from '../../support/outside.ts';
import { today } from '../builds.ts';
import { against, atLeast, digits, median, PROCESS, type Row } from '../measure.ts';

const [N, REPEATS, ROUNDS, MOST_MS] = [1000, 11, 15, 2];
const CALLS = [
  'local-whittle',
  'local-whittle, dated',
  'mle',
  'forecast',
  'forecast, dated',
  'residuals',
  'test',
  'transform',
  'simulate',
  'generate',
];

/** A program in ../clients, which stays running. */
function start(command: string, script: string, env: NodeJS.ProcessEnv) {
  const child = spawn(command, [join(ROOT, 'test/bench/clients', script)], { env, stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const values = [...today.simulate({ ...PROCESS, n: N })];
  child.stdin.write(`${JSON.stringify({ values, model: PROCESS.model, start: '2000-01-01', repeats: REPEATS })}\n`);
  return {
    async time(name: string) {
      child.stdin.write(`${name}\n`);
      return Number((await lines.next()).value);
    },
    end: () => child.stdin.end(),
  };
}

/** They take turns, so that a machine whose speed drifts is the same for all. As many rounds go before, to warm up. */
async function inTurns(timers: (() => Promise<number>)[], rounds: number) {
  const found: number[][] = [];
  while (found.length < 2 * rounds) {
    const round = [];
    for (const time of timers) round.push(await time());
    found.push(round);
  }
  return found.slice(rounds);
}

async function* measure(python: string, env: NodeJS.ProcessEnv): AsyncGenerator<Row> {
  const programs = [
    start(process.execPath, 'calls.js', env),
    start(python, 'calls.py', env),
    start('Rscript', 'calls.R', env),
  ];
  try {
    for (const name of CALLS) {
      const rounds = await inTurns(
        programs.map((program) => () => program.time(name)),
        ROUNDS,
      );
      const [inPython, inR] = [1, 2].map((k) => median(rounds.map((round) => round[k] - round[0])));
      yield {
        what: `${name}, n = ${N}: more than JavaScript's ${digits(median(rounds.map(([own]) => own)))} ms`,
        measured: `Python ${inPython.toFixed(1)} ms, R ${inR.toFixed(1)} ms`,
        target: `≤ ${MOST_MS} ms`,
        met: Math.max(inPython, inR) <= MOST_MS,
      };
    }
    const rounds = await inTurns(
      ['ours', 'peer', 'held'].map((name) => () => programs[2].time(name)),
      3,
    );
    const [ours, ...theirs] = [0, 1, 2].map((k) => median(rounds.map((round) => round[k])));
    for (const [k, how] of ['at its defaults', 'with orders of 1 at most'].entries())
      yield atLeast(
        `from R, ARFIMA(1, d, 1) and its forecast: speed over forecast::arfima ${how}`,
        theirs[k] / ours,
        1,
        against(ours, theirs[k]),
      );
  } finally {
    for (const program of programs) program.end();
  }
}

export default async function* (): AsyncGenerator<Row> {
  const python = pythonWithPandas();
  if (!python || !hasR('processx', 'forecast', 'zoo'))
    return yield { what: 'the clients', measured: 'skipped: they need pandas, and R with processx, forecast and zoo' };
  const folder = mkdtempSync(join(tmpdir(), 'hurstlab-clients-'));
  const env = { ...process.env, PYTHONPATH: join(folder, 'python'), R_LIBS: folder };
  const call = (command: string, ...words: string[]) =>
    execFileSync(command, words, { cwd: ROOT, encoding: 'utf8', stdio: 'pipe' });
  try {
    const [wheel, source] = call('npx', 'tsx', 'scripts/clients/pack.ts').trim().split('\n');
    call(python, '-m', 'zipfile', '-e', wheel, env.PYTHONPATH);
    call('R', 'CMD', 'INSTALL', '-l', folder, source);
    yield* measure(python, env);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
