import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { example, folder } from '../support/cli.ts';
import { ROOT } from '../support/outside.ts';

const ajv = new Ajv({ strict: false });
const [isSpec, isResult] = ['spec', 'result'].map((name) =>
  ajv.compile(JSON.parse(readFileSync(join(ROOT, `schemas/${name}.schema.json`), 'utf8'), { merge: true })),
);
const specsIn = (recursive) =>
  readdirSync(example('.'), { recursive, encoding: 'utf8' }).filter((name) => name.endsWith('.yaml'));
const load = (name) => parse(readFileSync(example(name), 'utf8'));

it.each(specsIn(true))('the spec schema accepts %s', (name) => {
  expect(isSpec(load(name)), ajv.errorsText(isSpec.errors)).toBe(true);
});

it.each([
  { method: {} },
  { methods: { m: { estimater: 'mle' } } },
  { methods: { m: { estimator: 'mel' } } },
  { methods: { m: { model: { use: 'arfima', pp: 1 } } } },
])('the spec schema rejects %j', (change) => {
  expect(isSpec({ ...load('nile.yaml'), ...change })).toBe(false);
});

it.each(specsIn(false))('%s runs, and its result fits the result schema', (name) => {
  const { simulate, methods = {} } = load(name);
  const samplers = Object.keys(methods).filter(
    (key) => (methods[key].estimator?.use ?? methods[key].estimator) === 'mcmc',
  );
  const smaller = [
    ...(simulate ? ['simulate.replications=2'] : []),
    ...samplers.map((key) => `methods.${key}.estimator.draws=100`),
  ];
  const { status, stdout, stderr } = folder().hurstlab(
    'run',
    example(name),
    '--json',
    ...smaller.flatMap((set) => ['--set', set]),
  );
  expect(stderr).not.toContain('error:');
  expect(status).toBe(0);
  const result = JSON.parse(stdout);
  expect(isResult(result), ajv.errorsText(isResult.errors)).toBe(true);
  expect(isResult({ ...result, provenance: undefined })).toBe(false);
});
