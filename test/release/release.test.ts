// What each release offered, which every later one must too.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { example, folder } from '../support/cli.ts';
import { noPython, noR, ROOT } from '../support/outside.ts';
import { checkEstimates, isQuick, pinnedSpecs, RELEASES, storedBy } from './estimates.ts';

const text = (...path: string[]) => readFileSync(join(...path), 'utf8');
const lines = (...path: string[]) =>
  text(...path)
    .trim()
    .split('\n');

it.each(RELEASES)('keeps every public name of %s', (release) => {
  const namesIn = (root: string) =>
    lines(root, 'public-api.txt').map((line) => /^[^:]+: .+?(?=\??: | \(type\)$|$)/.exec(line)[0]);
  const today = new Set(namesIn(join(ROOT, 'schemas')));
  expect(namesIn(storedBy(release))).toContain('hurstlab/plugin: Model.whitener');
  expect(namesIn(storedBy(release)).filter((name) => !today.has(name))).toEqual([]);
});

it.each(RELEASES)('keeps every id, option and key of a spec of %s', (release) => {
  const schema = JSON.parse(text(ROOT, 'schemas/spec.schema.json'));
  const isKnown = (line: string) => {
    const [kind, name, option] = line.split(' ');
    const found =
      kind === 'spec'
        ? schema.properties[name]
        : schema.definitions[kind].anyOf.find(({ properties }) => properties?.use.const === name);
    return option ? (found?.properties ?? found?.anyOf[0].properties)?.[option] : found;
  };
  expect(lines(storedBy(release), 'spec-names.txt').filter((line) => !isKnown(line))).toEqual([]);
});

it('prints for `npm start` what it printed', () => {
  const [today, before] = [
    folder().hurstlab('run', example('nile.yaml')).stdout,
    text(storedBy('0.1.0', 'npm-start.txt')),
  ];
  // Other draws change the last digits. The Monte Carlo error of d is 0.0002, and that of its interval 0.0006.
  const layout = (printed: string) => printed.replace(/\d/g, '0');
  const ofD = (printed: string) =>
    /^ +d +(.*)/m
      .exec(printed)[1]
      .match(/[\d.]+/g)
      .slice(0, 4)
      .map(Number);
  expect(layout(today)).toBe(layout(before));
  expect(ofD(today).slice(0, 2)).toEqual(ofD(before).slice(0, 2));
  ofD(today).forEach((value, k) => expect(Math.abs(value - ofD(before)[k])).toBeLessThan(0.0035));
});

describe('gives the same estimates', () => {
  const lacksTool = { 'compare.yaml': noR('fracdiff'), 'python.yaml': noPython };
  for (const release of RELEASES)
    for (const name of pinnedSpecs(release).filter((one) => isQuick(release, one)))
      it.skipIf(lacksTool[name.split(/[\\/]/).at(-1)])(`for ${name}`, () =>
        expect(checkEstimates(release, name, folder().path('.'))).resolves.toBeUndefined(),
      );
});
