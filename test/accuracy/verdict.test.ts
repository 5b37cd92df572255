import { run } from '@hurstlab/node';
import { Random } from '@hurstlab/numerics';
import { describe, expect, it } from 'vitest';
import { BATTERY } from '../calibration/verdict/battery.ts';
import { analyse, caseFile, runOn } from '../support/analyse.ts';
import { noShared, SHARED, sharedPath } from '../support/outside.ts';
import { nile } from '../support/series.ts';

const series = (name: string, seed = 1) => BATTERY.find((row) => row.name.startsWith(name)).series(seed);

it.each([
  ['big-step', 'short', { kind: 'shift', row: 101 }],
  ['small-step', 'short unclear', undefined, /no sign of[^.]*shift/],
  ['steep-trend', 'short', { kind: 'trend' }],
  ['gentle-trend', 'short unclear', undefined, /no sign of[^.]*trend/],
  ['drifting-walk', 'unit-root'],
  ['monthly-5-years', 'short unclear', { kind: 'season', period: 12 }],
  ['monthly-10-years', 'short unclear', { kind: 'season', period: 12 }],
  ['daily-2-years', 'short unclear', { kind: 'season', period: 365.25 }],
  ['daily-10-years', 'short unclear', { kind: 'season', period: 365.25 }],
  ['weak-ar', 'short'],
  ['strong-ar', 'short unclear'],
  ['strong-ar-long', 'short'],
  ['near-unit-ar', 'short unclear'],
  ['memory-under-noise', 'long unclear', { kind: 'noise' }],
  ['plain-ar', 'short unclear'],
  ['long-gap', 'short', { kind: 'gap', row: 501 }],
])('judges %s as %s', async (name, allowed, finding?, denial = /NaN|undefined/) => {
  const { memory, findings, text, main, probabilities, d } = await analyse(caseFile(`verdict/${name}.csv`));
  expect(allowed.split(' ')).toContain(memory);
  if (finding) expect(findings).toContainEqual(expect.objectContaining(finding));
  expect(text).not.toMatch(denial);
  expect(Object.values(probabilities).reduce((a, b) => a + b)).toBeCloseTo(1, 9);
  expect(main.parameters.d.estimate).toBeGreaterThanOrEqual(d.lower);
  expect(main.parameters.d.estimate).toBeLessThanOrEqual(d.upper);
});

it.each(['mle', 'dfa'])('gives no verdict from %s alone', async (estimator) => {
  const { verdicts, conclusion } = await runOn(caseFile('verdict/plain-ar.csv'), {
    analysis: { use: 'memory', estimator },
  });
  expect(verdicts).toBeUndefined();
  expect(conclusion.join(' ')).toMatch(/^By this method alone, d = .*holds only if/);
  expect(conclusion.join(' ')).not.toContain('long memory');
});

describe('the main fit', () => {
  const forecast = { horizon: 12 };

  it('forecasts a step from its new level', async () => {
    const { main } = await analyse(caseFile('verdict/big-step.csv'), { forecast });
    // The new level is known to 0.1.
    for (const { mean } of main.forecast) expect(Math.abs(mean - 10)).toBeLessThan(0.4);
  });

  it('forecasts a season, which it finds without dates', async () => {
    const pattern = [0, 1, 5, 2, -1, -4, -6, -2, 0, 3, 8, -6];
    const { main, findings } = await analyse(
      new Random(1).normals(480).map((value, t) => value + pattern[t % 12]),
      { forecast },
    );
    expect(findings).toMatchObject([{ kind: 'season', period: 12 }]);
    // Each month's mean is known to 0.16.
    main.forecast.forEach(({ mean }, h) => expect(Math.abs(mean - pattern[h])).toBeLessThan(0.65));
  });

  it('leaves out the outliers', async () => {
    const { main, kinds, d } = await analyse(series('d = 0.4 with 1%'));
    expect(kinds).toEqual(['outliers']);
    expect(Math.abs(main.parameters.d.estimate - d.estimate)).toBeLessThan(main.parameters.d.sd);
    expect(main.parameters.sigma2.estimate).toBeLessThan(1.3);
  });
});

it('counts the row of a shift from the start of the file', async () => {
  const { findings } = await analyse(caseFile('verdict/big-step.csv'), {}, { from: 31 });
  expect(findings).toMatchObject([{ kind: 'shift', row: 101 }]);
});

it.each(['d = 0.2', 'Noise with three', 'Noise on a season'])('judges %s alike in any units', async (name) => {
  const plain = await analyse(series(name));
  for (const change of [(x) => 1e6 * x, (x) => x + 1e6]) {
    const { memory, kinds, probabilities } = await analyse(series(name).map(change));
    expect([memory, kinds]).toEqual([plain.memory, plain.kinds]);
    expect(probabilities.long).toBeCloseTo(plain.probabilities.long, 3);
  }
});

it.each([3, 12, 31])('says that %i values are too few', async (n) => {
  const { memory, text } = await analyse(nile.slice(0, n));
  expect([memory, text]).toEqual(['unclear', expect.stringMatching(/^The series is too short to judge/)]);
});

it.each([
  ['a line', (t) => 3 * t],
  ['a step', (t) => Number(t > 70)],
  ['a sawtooth', (t) => t % 7],
  ['one spike', (t) => Number(t === 50)],
])('claims nothing of %s with no noise', async (_, at) => {
  const { memory, text } = await analyse(Array.from({ length: 200 }, (_value, t) => at(t)));
  expect([memory, text]).toEqual(['unclear', expect.stringMatching(/nothing random/)]);
});

it('counts verdicts in a study', async () => {
  const simulate = { model: 'arfima', parameters: { d: 0.4 }, n: 4000, replications: 4 };
  expect((await run({ simulate, analysis: 'memory' }, { jobs: 1 })).verdictRates).toMatchObject([
    { memory: 'long', rate: 1 },
  ]);
});

it.skipIf(noShared).each([
  ['sp500-daily', ['log'], 'unit-root', ['trend', 'volatility']],
  ['sp500-daily', ['log', 'diff'], 'short', ['volatility']],
  ['cet-monthly', [], 'long', ['trend', 'season', 'seasonal-variance']],
])(`judges %s after %j as %s, with %j ${SHARED}`, async (name, transform, memory, kinds) => {
  expect(await analyse(sharedPath(`data/${name}.csv`), {}, { transform })).toMatchObject({ memory, kinds });
});
