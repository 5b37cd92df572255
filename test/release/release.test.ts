// What each release offered, which every later one must too.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TaskLog } from '@hurstlab/harness';
import { LineFile } from '@hurstlab/node';
import { Ajv } from 'ajv';
import { describe, expect, it } from 'vitest';
import { example, folder } from '../support/cli.ts';
import { noPython, noR, ROOT } from '../support/outside.ts';
import { checkEstimates, isQuick, numbersOf, pinnedSpecs, RELEASES, storedBy } from './estimates.ts';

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

describe('opens what it stored', () => {
  const isResult = new Ajv({ strict: false }).compile(JSON.parse(text(ROOT, 'schemas/result.schema.json')));
  function stored(release: string) {
    const work = folder();
    cpSync(storedBy(release, 'runs'), work.path('.'), { recursive: true });
    return work;
  }
  const titles = (page: string) => [...page.matchAll(/<h3>(.*?)<\/h3>/g)].map(([, title]) => title);
  const cells = (page: string) => [...page.matchAll(/<td[^>]*>(.+?)<\/td>/g)].map(([, cell]) => cell);

  it.each([
    ['0.1.0', 'fit', 8],
    ['0.1.0', 'study', 36],
    ['0.1.0', 'forecast', 2],
    ['0.2.0', 'verdict', 11],
    ['0.2.0', 'windows', 13],
    ['0.2.0', 'backtest', 5],
    ['0.2.0', 'plots', 7],
    ['0.2.0', 'study', 24],
  ])('from %s, the directory "%s", with every chart, number and task', (release, name, tasks) => {
    const { path, read, hurstlab } = stored(release);
    const [result, before] = [JSON.parse(read(`${name}/result.json`)), read(`${name}/report.html`)];
    expect(isResult(result)).toBe(true);
    expect(hurstlab('report', name).status).toBe(0);
    const after = read(`${name}/report.html`);
    expect(after).not.toContain('class="left-out"');
    expect(titles(after)).toEqual(expect.arrayContaining(titles(before)));
    expect(cells(after)).toEqual(expect.arrayContaining(cells(before)));
    for (const sentence of result.conclusion ?? []) expect(after).toContain(sentence);
    expect(
      [...new TaskLog(new LineFile(path(`${name}/tasks.jsonl`))).records()].flatMap(({ outcomes }) => outcomes),
    ).toHaveLength(tasks);

    const again = hurstlab('run', `${name}/spec.yaml`, '--out', name, '--json');
    expect([...numbersOf(JSON.parse(again.stdout)).keys()]).toEqual([...numbersOf(result).keys()]);
  });

  it.each([
    ['0.1.0', 'shard', 'study'],
    ['0.2.0', 'shard', 'study'],
    ['0.2.0', 'backtest-shard', 'backtest'],
    ['0.2.0', 'windows-shard', 'windows'],
  ])('from %s, each "%s", which merge into the "%s"', (release, shard, whole) => {
    const { read, hurstlab } = stored(release);
    const { stdout, stderr } = hurstlab('merge', `${shard}-1`, `${shard}-2`, '--out', 'merged', '--json');
    expect(stdout, stderr).not.toBe('');
    expect(JSON.parse(stdout)).toMatchObject(JSON.parse(read(`${whole}/result.json`)));
    expect(titles(read('merged/report.html'))).toEqual(expect.arrayContaining(titles(read(`${whole}/report.html`))));
  });

  it('from 0.2.0, a fit that a later run reuses', () => {
    const { stdout, stderr } = folder().hurstlab('run', storedBy('0.2.0', 'examples/reuse/again.yaml'), '--json');
    expect(stdout, stderr).not.toBe('');
    const [{ logLikelihood, forecast }] = JSON.parse(stdout).fits;
    expect(logLikelihood).toBeCloseTo(-1019.1, 1);
    expect(forecast.map(({ mean }) => mean.toFixed(1))).toEqual(['1140.2', '1150.3', '1155.4']);
  });
});
