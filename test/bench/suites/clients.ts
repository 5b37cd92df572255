import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hasR, pythonWithPandas, ROOT } from '../../support/outside.ts';
import { today } from '../builds.ts';
import { against, atLeast, digits, median, PROCESS, type Row } from '../measure.ts';

const [N, REPEATS, ROUNDS, MOST_MS] = [1000, 150, 3, 2];
const START = '2000-01-01';
const { model } = PROCESS;
const values = today.simulate({ ...PROCESS, n: N });
const times = Array.from(values, (_, k) => new Date(Date.parse(START) + k * 86_400_000).toISOString().slice(0, 10));

/** As the scripts in ../clients measure: the median of as many calls as went before to warm up. */
async function inJavaScript(): Promise<Record<string, number>> {
  const fit = await today.fit(values, { model, estimator: 'mle' });
  const calls = {
    'local-whittle': () => today.fit(values, { estimator: 'local-whittle' }),
    'local-whittle, dated': () => today.fit(values, { estimator: 'local-whittle', times }),
    mle: () => today.fit(values, { model, estimator: 'mle' }),
    forecast: () => today.forecast(values, { fit, horizon: 12 }),
    'forecast, dated': () => today.forecast(values, { fit, horizon: 12, times }),
    residuals: () => today.residuals(values, { fit }),
    test: () => today.test(values, 'kpss'),
    transform: () => today.transform(values, 'diff'),
    simulate: () => today.simulate({ model: 'arfima', parameters: { d: 0.3 }, n: N }),
    generate: () => today.generate(values, { fit, count: 10 }),
  };
  const found = {};
  for (const [name, call] of Object.entries(calls)) {
    const spent = [];
    while (spent.length < 2 * REPEATS) {
      const began = performance.now();
      await call();
      spent.push(performance.now() - began);
    }
    found[name] = median(spent.slice(REPEATS));
  }
  return found;
}

export default async function* (): AsyncGenerator<Row> {
  const python = pythonWithPandas();
  if (!python || !hasR('processx', 'forecast', 'zoo'))
    return yield { what: 'the clients', measured: 'skipped: they need pandas, and R with processx, forecast and zoo' };
  const folder = mkdtempSync(join(tmpdir(), 'hurstlab-clients-'));
  const env = { ...process.env, PYTHONPATH: folder, R_LIBS: folder };
  const input = JSON.stringify({ values: [...values], model, start: START, repeats: REPEATS });
  const call = (...words: string[]) =>
    execFileSync(words[0], words.slice(1), { cwd: ROOT, env, input, encoding: 'utf8', stdio: 'pipe' });
  const rounds = { JavaScript: [], Python: [], R: [] };
  try {
    const [wheel, source] = call('npx', 'tsx', 'scripts/clients/pack.ts').trim().split('\n');
    env.PYTHONPATH = join(folder, 'python');
    call(python, '-m', 'zipfile', '-e', wheel, env.PYTHONPATH);
    call('R', 'CMD', 'INSTALL', '-l', folder, source);
    for (let round = 0; round < ROUNDS; round++) {
      rounds.JavaScript.push(await inJavaScript());
      rounds.Python.push(JSON.parse(call(python, 'test/bench/clients/calls.py')));
      rounds.R.push(JSON.parse(call('Rscript', 'test/bench/clients/calls.R')));
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  const cost = (language: string, name: string) => median(rounds[language].map((round) => round[name]));
  for (const name of Object.keys(rounds.JavaScript[0])) {
    const own = cost('JavaScript', name);
    const [inPython, inR] = ['Python', 'R'].map((language) => cost(language, name) - own);
    yield {
      what: `${name}, n = ${N}: more than JavaScript's ${digits(own)} ms`,
      measured: `Python ${inPython.toFixed(1)} ms, R ${inR.toFixed(1)} ms`,
      target: `≤ ${MOST_MS} ms`,
      met: Math.max(inPython, inR) <= MOST_MS,
    };
  }
  for (const [name, how] of Object.entries({ peer: 'at its defaults', held: 'with orders of 1 at most' })) {
    const [ours, theirs] = [cost('R', 'ours'), cost('R', name)];
    yield atLeast(`from R, ARFIMA(1, d, 1) and its forecast: speed over forecast::arfima ${how}`, theirs / ours, 1, against(ours, theirs));
  }
}
