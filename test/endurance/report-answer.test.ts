import { pathToFileURL } from 'node:url';
import { run, simulate } from '@hurstlab/node';
import { mean } from '@hurstlab/numerics';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchChromium, noChromium } from '../support/browser.ts';
import { example, folder } from '../support/cli.ts';

const NILE = { file: example('data/nile.csv') };
const PHONE = { width: 375, height: 667 };
const N = 1200;
const memory = simulate({ model: 'arfima', parameters: { d: 0.2 }, n: N, seed: 4 });
const season = (t) => 5 * Math.sin((Math.PI * t) / 6);
const summed = (steps) => steps.map((_, t) => steps.subarray(0, t + 1).reduce((a, b) => a + b));

/** Runs a spec, on a hundred years of these monthly values if there are any. */
async function reported(spec, values?) {
  const date = (t) => `${1900 + Math.floor(t / 12)}-${String((t % 12) + 1).padStart(2, '0')}-01`;
  const place = folder(
    values ? { 'x.csv': `date,x\n${Array.from(values, (value, t) => `${date(t)},${value}`).join('\n')}` } : {},
  );
  const result = await run(values ? { ...spec, data: { file: place.path('x.csv') } } : spec, {
    out: place.path('out'),
    jobs: 1,
  });
  return { ...place, result, data: JSON.parse(place.read('out/report-data.json')) };
}

it.each([
  ['a trend', { trend: 1 }, memory.map((value, t) => value + 0.05 * t)],
  [
    'a season and a shift',
    { seasons: [{ period: 12, harmonics: [1] }], shifts: [601] },
    memory.map((value, t) => value + season(t) + 20 * Number(t >= 600)),
  ],
  ['logarithms', { trend: 1, boxCox: { lambda: 0 } }, memory.map((value, t) => Math.exp(value + 0.005 * t))],
  ['a difference', { differences: 1, trend: 1 }, summed(memory).map((value, t) => value + t)],
  ['two differences', { differences: 2 }, summed(summed(memory))],
])('draws the spectrum through the periodogram of what it describes, with %s', async (_, options, values) => {
  const { data, read } = await reported(
    { methods: { m: { model: { use: 'arfima', ...options }, estimator: 'mle' } } },
    values,
  );
  const [{ periodogram, fits }] = data.series;
  const [{ spectrum, remainder }] = fits;
  const ratios = (points) => points.map(({ x, y }) => y / spectrum.find((point) => point.x === x)?.y);
  // The slowest 50 are single ordinates, each exponential about the spectrum: their mean ratio has a deviation of 50^−½.
  expect(Math.abs(mean(ratios(remainder.periodogram).slice(0, 50)) - 1)).toBeLessThan(3 / Math.sqrt(50));
  expect(Math.abs(mean(ratios(remainder.periodogram).slice(50)) - 1)).toBeLessThan(3 / Math.sqrt(100));
  expect(mean(periodogram.slice(0, 50).map(({ y }, j) => y / spectrum[j].y))).not.toBeCloseTo(1, 0);
  expect(read('out/report.html')).toContain(`Of the series ${remainder.steps.join(', ')}.`);
});

it('draws a mean without a season that would cover the data, and that season close up', async () => {
  const values = memory.map(
    (value, t) => 10 + 0.01 * t + season(t) + value * Math.exp(0.3 * Math.cos((Math.PI * t) / 6)),
  );
  const seasons = [{ period: 12, harmonics: [1] }];
  const spread = { seasons, sizes: { season1cos1: 0.26, season1sin1: 0.15 } };
  const methods = { m: { model: { use: 'arfima', trend: 1, seasons, spread }, estimator: 'mle' } };
  const [{ mean: line, closeUp }] = (await reported({ methods }, values)).data.series[0].fits;
  expect(line.every(({ y }, t) => t === 0 || y > line[t - 1].y)).toBe(true);
  expect(mean(line.map(({ y }) => y))).toBeCloseTo(mean(values), 1);
  expect(closeUp.values.map(({ y }) => y)).toEqual([...values.slice(-48)]);
  for (const [k, { y }] of closeUp.mean.entries())
    expect(Math.abs(y - line[N - 48 + k].y - season(N - 48 + k))).toBeLessThan(0.3);

  const [few] = (await reported({ methods }, values.slice(0, 120))).data.series[0].fits;
  expect(few.closeUp).toBeUndefined();
  expect(few.mean[3].y - few.mean[9].y).toBeGreaterThan(8);
});

it('draws a trend over the means of whole years', async () => {
  const values = memory.map((value, t) => 0.003 * t + season(t) + value);
  const { result } = await reported({ analysis: 'trend' }, values);
  const [{ y }] = result.verdicts[0].blocks.find(({ name }) => name === 'trend').layers;
  expect(y).toHaveLength(100);
  expect(y[7]).toBeCloseTo(mean(values.subarray(84, 96)), 10);
});

describe.skipIf(noChromium)("on a phone's first screen", () => {
  let browser;
  beforeAll(async () => (browser = await launchChromium()));
  afterAll(() => browser?.close());

  async function open({ path }) {
    const page = await browser.newPage({ viewport: PHONE });
    onTestFinished(() => page.close());
    await page.goto(pathToFileURL(path('out/report.html')).href);
    const top = async (selector) => (await page.locator(selector).first().boundingBox()).y;
    expect(await top('#answer figure')).toBeLessThan(PHONE.height - 100);
    expect(await page.locator('.left-out').allTextContents()).toEqual([]);
    return { page, top, first: page.locator('#answer figure').first(), second: page.locator('#answer figure').nth(1) };
  }

  it('is a forecast, on an axis of dates and with its table', async () => {
    const place = await reported(
      { analysis: 'memory', forecast: { horizon: 24 } },
      memory.map((value, t) => value + season(t)),
    );
    const { first, second, page } = await open(place);
    expect(await first.locator('svg text').allTextContents()).toEqual(expect.arrayContaining(['1996', '2000']));
    const cells = await second.locator('tbody tr:last-child td').allTextContents();
    expect(cells[0]).toBe('2001-12-01');
    expect(Number(cells[1])).toBeCloseTo(
      place.result.fits.find(({ method }) => method === 'auto').forecast[23].mean,
      1,
    );
    expect(await page.locator('#conclusion p').first().textContent()).toMatch(
      /^The forecast is .* for 2000-01-01, and .* for 2001-12-01\.$/,
    );
    expect(await page.locator('[data-next]').count()).toBe(0);
  });

  it('is a joint forecast, after the last values', async () => {
    const spec = {
      data: { file: example('data/us-rates.csv') },
      joint: { var: { estimator: 'fcvar' } },
      forecast: { horizon: 4 },
    };
    const { first } = await open(await reported(spec));
    expect(await first.locator('h3').textContent()).toBe('Forecast of “funds”');
    expect(await first.locator('svg text').allTextContents()).toContain('1998');
  });

  it('are the futures that were generated, before the sentences on them', async () => {
    const spec = { data: NILE, analysis: 'memory', generate: { count: 100, length: 50, after: true } };
    const place = await reported(spec);
    const [fan, sentence] = place.result.fits[0].blocks;
    expect([fan.kind, sentence.kind]).toEqual(['chart', 'text']);
    const { first } = await open(place);
    expect(await first.locator('h3').textContent()).toBe(fan.title);
    expect(await first.locator('svg text').allTextContents()).toContain('1300');
  });

  it('is a rolling path', async () => {
    const spec = {
      data: NILE,
      analysis: 'memory',
      methods: { m: { estimator: 'gph' } },
      rolling: { window: 200, step: 20 },
    };
    expect(await (await open(await reported(spec))).first.locator('h3').textContent()).toBe('d over time, by m');
  });

  it("are the orders' probabilities, as numbers", async () => {
    const place = await reported({ data: NILE, methods: { m: { model: 'rj-arfima', estimator: 'mcmc' } } });
    const { probability } = place.result.fits[0].orders.find(({ p, q }) => p + q === 0);
    const cells = await (await open(place)).second.locator('tbody tr:first-child td').allTextContents();
    expect(cells.slice(0, 2)).toEqual(['p: 0, q: 0', probability.toFixed(3)]);
  });

  it('are the estimates, however many warnings there are, and a link to those', async () => {
    const methods = Object.fromEntries(
      ['gph', 'local-whittle', 'dfa', 'rescaled-range'].map((estimator) => [estimator, { estimator }]),
    );
    const spec = { methods: { ...methods, ml: { model: 'arfima', estimator: 'mle' } }, tests: ['qu'] };
    const { page, top } = await open(await reported(spec, summed(memory)));
    expect(await page.locator('#warnings li').count()).toBeGreaterThan(2);
    expect(await top('#warnings')).toBeGreaterThan(await top('#answer table'));
    await page.locator('.alert a').click();
    expect(Math.abs(await top('#warnings'))).toBeLessThan(1);
  });

  it("is a study's winner, and 14 methods each have a colour and a label of their own", async () => {
    const each = Array.from({ length: 14 }, (_, k) => 10 + 5 * k);
    const simulated = { model: 'arfima', parameters: { d: 0.3 }, n: 300, replications: 10 };
    const { first, second, page } = await open(
      await reported({ simulate: simulated, methods: { gph: { estimator: { use: 'gph', bandwidth: { each } } } } }),
    );
    expect(await first.locator('th').allTextContents()).toEqual(
      expect.arrayContaining(['best', 'RMSE', 'runner-up', 'its RMSE']),
    );
    expect(await second.locator('svg text').allTextContents()).toEqual(
      expect.arrayContaining(each.map((m) => `gph (bandwidth = ${m})`)),
    );
    const fills = await second
      .locator('.mark-symbol.role-mark path')
      .evaluateAll((dots) => dots.map((dot) => dot.getAttribute('fill')));
    expect(new Set(fills).size).toBe(14);
    expect(await page.locator('[data-name=accuracy-of-d-against-time] .mark-text.role-mark text').count()).toBe(14);
  });
});
