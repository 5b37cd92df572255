// The verdict on series that are not ARFIMA about a simple mean.
import { readFileSync } from 'node:fs';
import { analyse as analyseValues, simulate } from '@hurstlab/library';
import { inverseCosineTransform, Random } from '@hurstlab/numerics';
import { describe, expect, it } from 'vitest';
import { analyse, caseFile, runOn } from '../support/analyse.ts';
import { example, folder } from '../support/cli.ts';
import { noShared, SHARED, sharedPath } from '../support/outside.ts';

const file = (name: string) => caseFile(`verdict/${name}.csv`);
const noise = (n: number, seed = 1) => new Random(seed).normals(n);
const autoregression = (phi1: number, n: number) =>
  simulate({ model: { use: 'arima', p: 1 }, parameters: { phi1 }, n });
const dated = (values: ArrayLike<number>, timeAt: (t: number) => string) =>
  folder({ 'x.csv': ['time,x', ...Array.from(values, (value, t) => `${timeAt(t)},${value}`)].join('\n') }).path(
    'x.csv',
  );
const month = (t: number) => new Date(Date.UTC(1950, t, 1)).toISOString().slice(0, 10);

it.each([
  ['weekly-echo', 'short', [{ kind: 'echo', period: 7 }], { seasonal: { period: 7, p: 1 } }],
  ['moving-average', 'short unclear', [{ kind: 'moving-sum', period: 7 }], { q: 6 }],
  ['bowl', 'short unclear', [{ kind: 'trend', message: expect.stringContaining('curved') }], { trend: 2 }],
  ['mixed-arma', 'short unclear', [], {}],
  ['two-regimes', 'short unclear', [], {}],
  ['seven-months', 'short unclear', [{ kind: 'trend' }], { trend: 2 }],
  ['weekday-sessions', 'short', [{ kind: 'season', period: 40 }], { seasons: [{ period: 40 }] }],
  ['trading-sessions', 'short', [{ kind: 'season', period: 13 }], { seasons: [{ period: 13 }] }],
  ['clock-change', 'short', [{ kind: 'season', period: 24 }], { seasons: [{ jumps: [{ at: 315, by: 1 }] }] }],
  ['whole-years', 'short', [{ kind: 'season', period: 12 }], {}],
  ['rare-events', 'short', [], {}],
])('judges %s as %s', async (name, allowed, findings, model) => {
  const { verdicts, fits, tests } = await runOn(file(name), { analysis: 'memory' });
  const [verdict] = verdicts;
  expect(allowed.split(' ')).toContain(verdict.memory);
  expect(verdict.findings).toMatchObject(findings);
  expect(fits[0].model).toMatchObject(model);
  expect(fits[0].parameters.d.estimate).toBe(verdict.d.estimate);
  expect([...fits, ...tests].flatMap(({ error }) => error ?? [])).toEqual([]);
});

it('cannot rule out a yearly season in seven months', async () => {
  const { text } = await analyse(file('seven-months'));
  expect(text).toContain('cannot rule out a yearly season');
  expect(text).not.toMatch(/no sign of[^.]*season/);
});

it('lets no test reject for the sake of a season', async () => {
  const pValuesOf = ({ tests }, name: string) => tests.filter(({ test }) => test === name).map(({ pValue }) => pValue);
  const whole = await runOn(file('whole-years'), { analysis: 'memory' });
  for (const name of ['modified-rescaled-range', 'qu', 'kpss']) expect(pValuesOf(whole, name)[0]).toBeGreaterThan(0.01);
  const [seasonal, plain] = pValuesOf(
    await runOn(file('with-and-without-season'), { analysis: 'memory' }, { column: 'all' }),
    'qu',
  );
  expect(seasonal).toBeCloseTo(plain, 1);
});

describe('seasons', () => {
  it('leaves no cycle among the harmonics of a season with sharp edges', async () => {
    const isOpen = (t: number) => t % 168 < 120 && t % 24 >= 9 && t % 24 < 17;
    const values = autoregression(0.4, 168 * 30).map((value, t) => value + 12 * Number(isOpen(t)));
    const hour = (t: number) => new Date(Date.UTC(2020, 0, 6, t)).toISOString().slice(0, 16);
    const { memory, findings } = await analyse(dated(values, hour));
    expect([memory, findings.map(({ kind, period }) => `${kind} ${period}`)]).toEqual([
      'short',
      ['season 24', 'season 168'],
    ]);
  });

  it('keeps to the hour of the day across a half day', async () => {
    const rows = Array.from({ length: 60 * 8 }, (_, t) => t).filter((t) => t < 164 || t >= 168);
    const time = (t: number) =>
      new Date(Date.UTC(2021, 2, 1 + Math.floor(rows[t] / 8), 9 + (rows[t] % 8))).toISOString();
    const values = noise(rows.length).map((value, t) => value + 4 * Math.cos((Math.PI * rows[t]) / 4));
    const { memory, main } = await analyse(dated(values, time));
    expect([memory, main.model.seasons]).toMatchObject(['short', [{ period: 8, jumps: [{ at: 165, by: 4 }] }]]);
  });

  it('follows the sun, and not the clock, where the series does', async () => {
    const [heading, ...rows] = readFileSync(file('clock-change'), 'utf8').trim().split('\n');
    const solar = noise(rows.length).map((value, t) => value + 3 * Math.cos((Math.PI * t) / 12));
    const text = [heading, ...rows.map((row, t) => `${row.split(',')[0]},${solar[t]}`)].join('\n');
    const { main } = await analyse(folder({ 'x.csv': text }).path('x.csv'));
    expect(main.model.seasons).toEqual([{ period: 24, harmonics: [1] }]);
  });

  it('finds one that drifts', async () => {
    const [shocks, season] = [noise(1200, 2), new Float64Array(1200)];
    for (let t = 12; t < 1200; t++) season[t] = season[t - 12] + 0.2 * (shocks[t] - shocks[t - 1]);
    const { memory, kinds, main } = await analyse(
      dated(
        noise(1200).map((value, t) => value + season[t]),
        month,
      ),
    );
    expect([memory, kinds]).toEqual(['short', expect.arrayContaining(['drifting-season'])]);
    expect(main.model.seasonal).toMatchObject({ period: 12, p: 1, q: 1 });
  });
});

describe('scale and spread', () => {
  it.each([
    [0, (x: number) => Math.exp(x)],
    [0.5, (x: number) => (6 + x) ** 2],
    [undefined, (x: number) => 8 + x],
  ])('chooses the power %s', async (lambda, shape) => {
    const { memory, main } = await analyse(autoregression(0.6, 3000).map(shape));
    expect([memory, main.model.boxCox?.lambda]).toEqual(['short', lambda]);
  });

  it('finds a change of spread, and forecasts with the new one', async () => {
    const values = noise(1000).map((value, t) => (t < 600 ? 3 : 1) * value);
    const { findings, main } = await analyse(values, { forecast: { horizon: 1 } });
    expect(findings).toMatchObject([{ kind: 'variance-change' }]);
    expect(Math.abs(findings[0].row - 601)).toBeLessThan(15);
    const [{ lower, upper }] = main.forecast;
    // The later spread is known to 3.5%.
    expect(Math.abs((upper - lower) / 3.92 - 1)).toBeLessThan(4 * 0.035);
  });

  it('finds a season in the spread', async () => {
    const values = noise(1200).map((value, t) => value * Math.exp(0.5 * Math.sin((Math.PI * (t + 1)) / 6)));
    const { findings, main } = await analyse(dated(values, month));
    expect(findings).toMatchObject([{ kind: 'seasonal-variance', period: 12 }]);
    // Its error is √(2(π/2 − 1)/n) = 0.031.
    expect(Math.abs(main.model.spread.sizes.season1sin1 - 0.5)).toBeLessThan(4 * 0.031);
  });
});

describe('what it says', () => {
  it('has the slope of least squares on white noise, in calendar units and in the main fit too', async () => {
    const n = 600;
    const values = noise(n).map((value, t) => value + 0.01 * t);
    const { trend, main, text } = await analyse(dated(values, month));
    const squares = (n * (n * n - 1)) / 12;
    const slope = values.reduce((total, value, t) => total + (t - (n - 1) / 2) * value, 0) / squares;
    expect(trend.perRow.estimate).toBeCloseTo(slope, 10);
    expect(main.parameters.trend1.estimate).toBe(trend.perRow.estimate);
    expect(trend.perYear.estimate).toBeCloseTo(12 * slope, 10);
    // A little wider than that of least squares, for the chance of memory.
    const widening =
      (trend.perRow.upper - trend.perRow.lower) / (3.92 * Math.sqrt(main.parameters.sigma2.estimate / squares));
    expect(widening).toBeGreaterThan(0.98);
    expect(widening).toBeLessThan(1.3);
    expect(text.match(/slope (of|is)/g)).toHaveLength(1);
    expect(text).toMatch(/upward trend, with a slope of 1\.\d+ a decade \(95% interval/);
  });

  it('gives a reach that is a lower bound, and near the truth where the record shows the end', async () => {
    const count = 12;
    const reaches: number[] = [];
    for (let seed = 0; seed < count; seed++) {
      const values = simulate({ model: 'artfima', parameters: { d: 0.6, tempering: 1 / 20 }, n: 3000, seed });
      reaches.push((await analyseValues(values)).reach.rows);
    }
    // One in twenty may be above the truth, and four of twelve would be so once in 450.
    expect(reaches.filter((rows) => rows > 20).length).toBeLessThan(4);
    expect(reaches.toSorted((a, b) => a - b)[count / 2]).toBeGreaterThan(20 / 3);
    expect((await analyseValues(noise(500))).reach.rows).toBeLessThan(3);
  });

  it('names what was analysed', async () => {
    const walk = simulate({ model: 'arfima', parameters: { d: 1 }, n: 600 }).map((value) => Math.exp(value / 20));
    const { subject, text } = await analyse(dated(walk, month), {}, { transform: ['log', 'diff'] });
    expect(subject).toBe('the monthly changes of the logarithms of x');
    expect(text).toMatch(/^The monthly changes of the logarithms of x have short memory/);
  });

  it('leaves out fast movements that no rival describes, and says so', async () => {
    // Noise in two bands of fast frequencies, with sheer edges.
    const fast = inverseCosineTransform(
      noise(7999, 2).map((value, j) => ([3, 6].includes(Math.floor(j / 1000)) ? 3 * value : 0)),
    );
    const slow = simulate({ model: 'arfima', parameters: { d: 0.35 }, n: 8000 });
    const { memory, d, text } = await analyse(slow.map((value, t) => value + fast[t]));
    expect(memory).toBe('long');
    expect([d.lower < 0.35, d.upper > 0.35]).toEqual([true, true]);
    expect(text).toMatch(/holds over spans of more than about \d+ rows/);
  });

  it('takes a burst for no shift', async () => {
    const { kinds } = await analyse(noise(3000).map((value, t) => value + 6 * Number(t >= 1200 && t < 1230)));
    expect(kinds).not.toContain('shift');
  });

  it('takes no flood for a shift, and no two floods for an echo', async () => {
    const found: string[] = [];
    for (let seed = 0; seed < 12; seed++) {
      const random = new Random(seed);
      let [quick, slow] = [0, 0];
      const flow = noise(600, 100 + seed).map((error) => {
        const rain = random.uniform() < 0.03 ? -Math.log(random.uniform()) : 0;
        const last = quick;
        [quick, slow] = [0.6 * quick + rain, 0.93 * slow + rain];
        return quick + 0.5 * last + 0.3 * slow + 0.03 * error;
      });
      const { memory, kinds } = await analyse(flow);
      found.push(memory, ...kinds);
    }
    // Were these to come to 5% of such rivers, more than 2 of 12 would be a chance of 1 in 50.
    expect(found.filter((word) => ['shift', 'echo', 'unit-root'].includes(word)).length).toBeLessThan(3);
  });

  it.each([
    [9.96921e36, [200]],
    [-3.7e12, [10, 50, 90, 130, 170, 333, 480]],
  ])('leaves out values of %s that dwarf the rest', async (giant, rows) => {
    const values = simulate({ model: 'arfima', parameters: { d: 0.4 }, n: 1000 });
    const withAt = (code: number) => values.map((value, t) => (rows.includes(t + 1) ? code : value));
    const [spoilt, gapped] = [await analyse(withAt(giant)), await analyse(withAt(NaN))];
    expect([spoilt.memory, spoilt.kinds]).toEqual(['long', ['outliers']]);
    expect(spoilt.d).toEqual(gapped.d);
  });

  it('has the plain gph on the Nile', async () => {
    const { fits } = await runOn(example('data/nile.csv'), {
      analysis: 'memory',
      methods: { plain: { estimator: 'gph' } },
    });
    const [plain, own] = ['plain', 'gph'].map((name) => fits.find(({ method }) => method === name));
    expect(own.parameters).toEqual(plain.parameters);
    expect([plain.warnings.map(({ code }) => code), own.warnings]).toEqual([['range-edge'], []]);
  });
});

describe.skipIf(noShared)(`real series ${SHARED}`, () => {
  it.each([
    ['usgs-wildcat.txt', { column: 4, na: ['Eqp'] }],
    ['camels-01022500.txt', { column: 5 }],
  ])('gives the river of %s no unit root and no shift', async (name, options) => {
    const { memory, kinds } = await analyse(sharedPath(`raw/${name}`), {}, options);
    expect(['long', 'unclear']).toContain(memory);
    expect(kinds).toContain('scale');
    expect(kinds).not.toContain('shift');
  });

  it('reports the warming of the Northern Hemisphere', async () => {
    const { memory, kinds, trend } = await analyse(sharedPath('data/nhemi-temp-monthly.csv'));
    expect([memory, kinds[0]]).toEqual(['long', 'trend']);
    expect(Math.abs(10 * trend.perYear.estimate - 0.038)).toBeLessThan(0.012);
  });
});
