// Runs every example spec at reduced size, and holds its result to the schema.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { Ajv } from 'ajv';
import { parse } from 'yaml';
import { run } from '../../dist/index.js';
import { ROOT, sharedPath } from '../support/outside.ts';

const ROWS = 220;
const scratch = mkdtempSync(join(tmpdir(), 'hurstlab-examples-'));
const isResult = new Ajv({ strict: false }).compile(
  JSON.parse(readFileSync(join(ROOT, 'schemas/result.schema.json'), 'utf8')),
);

function smallerEstimator(estimator) {
  if (estimator.each) return { each: estimator.each.map(smallerEstimator) };
  const given = typeof estimator === 'string' ? { use: estimator } : estimator;
  if (given.use.startsWith('mcmc')) return { ...given, chains: 1, draws: 30, warmup: 30, thin: 1, evidence: false };
  if (given.use === 'abc-smc') return { ...given, simulations: 600, generations: 2, particles: 50 };
  if (given.use !== 'abc-rejection') return estimator;
  return {
    ...given,
    simulations: 600,
    criteria: given.criteria?.map((criterion) => ({ ...criterion, quantile: 0.5 })),
  };
}

const fewer = (simulate) => (simulate.each ? { each: simulate.each.map(fewer) } : { ...simulate, replications: 1 });

function smallerData(data, folder: string) {
  const source = [join(folder, data.file), sharedPath(`data/${basename(data.file)}`)].find(existsSync);
  if (!source) throw new Error(`${data.file} is not here`);
  const file = join(scratch, basename(source));
  writeFileSync(file, readFileSync(source, 'utf8').split('\n').slice(0, ROWS).join('\n'));
  return {
    ...data,
    file,
    from: undefined,
    to: undefined,
    column: data.column === 'all' ? [2, 3, 4, 5, 6, 7] : data.column,
  };
}

let [passed, failed] = [0, 0];
for (const name of readdirSync(join(ROOT, 'examples'), { recursive: true, encoding: 'utf8' }).filter((file) =>
  file.endsWith('.yaml'),
)) {
  const path = join(ROOT, 'examples', name);
  const { data, simulate, methods = {} } = parse(readFileSync(path, 'utf8'), { merge: true });
  try {
    const smaller = Object.entries<{ estimator?: unknown }>(methods).map(([key, method]) => [
      key,
      { ...method, estimator: smallerEstimator(method.estimator ?? 'mcmc') },
    ]);
    const set = {
      methods: Object.fromEntries(smaller),
      ...(data ? { data: smallerData(data, dirname(path)) } : { simulate: fewer(simulate) }),
    };
    const result = await run(path, {
      set: Object.entries(set).map(([key, value]) => `${key}=${JSON.stringify(value)}`),
    });
    const rows = [
      ...(result.fits ?? []),
      ...(result.tests ?? []),
      ...(result.backtest ?? []),
      ...(result.problems ?? []),
    ];
    const fault = rows.find(({ error, code }) => error || code === 'failed');
    if (fault) throw new Error(fault.error ?? fault.message);
    if (!isResult(result)) throw new Error(JSON.stringify(isResult.errors));
    passed++;
  } catch (error) {
    failed++;
    console.error(`${name}: ${error.message}`);
  }
}
rmSync(scratch, { recursive: true });
console.log(`examples: ${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
