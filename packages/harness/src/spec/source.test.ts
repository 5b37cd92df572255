import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { folder } from '../../../../test/support/cli.ts';
import { SpecSource } from './source.ts';

it.each(['utf8', 'utf16le'] as const)('reads a spec saved on Windows in %s', (encoding) => {
  const { path } = folder();
  writeFileSync(path('s.yaml'), '\ufeffdata:\r\n  file: data\\x.csv\r\n', encoding);
  const source = SpecSource.fromFile(path('s.yaml'));
  expect(source.value).toEqual({ data: { file: 'data\\x.csv' } });
  expect(source.resolveFile('data\\x.csv', [])).toBe(path('data/x.csv'));
});

const aliases = Array.from({ length: 9 }, (_, i) => `k${i + 1}: &k${i + 1} [${Array(9).fill(`*k${i}`)}]`);

it.each([
  ['single quotes', 'file: "C:\\data\\x.csv"'],
  ['32 levels', `a: ${'['.repeat(40)}${']'.repeat(40)}`],
  ['32 levels', `a: ${'['.repeat(5000)}${']'.repeat(5000)}`],
  ['1000 copies', ['k0: &k0 [1]', ...aliases].join('\n')],
  ['limit of 1 MB', '#'.repeat(1_000_001)],
])('refuses a spec with "%s"', (message, text) =>
  expect(() => SpecSource.fromFile(folder({ 's.yaml': text }).path('s.yaml'))).toThrow(message),
);
