// What each release stored, which every later one must open.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TaskLog } from '@hurstlab/harness';
import { LineFile } from '@hurstlab/node';
import { Ajv } from 'ajv';
import { describe, expect, it } from 'vitest';
import { numbersOf, storedBy } from '../release/estimates.ts';
import { folder } from '../support/cli.ts';
import { ROOT } from '../support/outside.ts';

describe('opens what it stored', () => {
  const isResult = new Ajv({ strict: false }).compile(
    JSON.parse(readFileSync(join(ROOT, 'schemas/result.schema.json'), 'utf8')),
  );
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
    // An analysis that forecasts now does so by auto too.
    const keys = [...numbersOf(JSON.parse(again.stdout)).keys()].filter((key) => !key.startsWith('auto |'));
    expect(keys).toEqual([...numbersOf(result).keys()]);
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
    // A merge reads the data again, and words the advice that ends a note as today's program does.
    const { notes = [], ...old } = JSON.parse(read(`${whole}/result.json`));
    expect(JSON.parse(stdout)).toMatchObject(old);
    expect(JSON.parse(stdout).notes ?? []).toEqual(
      expect.arrayContaining(notes.map((note) => expect.stringContaining(note.split(';')[0]))),
    );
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
