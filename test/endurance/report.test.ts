import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { run } from '@hurstlab/node';
import { Random } from '@hurstlab/numerics';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchChromium, noChromium } from '../support/browser.ts';
import { csv, example, folder } from '../support/cli.ts';

const NILE = { file: example('data/nile.csv') };
const SCRIPT = '<script>console.error(1)</script>';
const random = new Random(1);
const noise = (n) => Array.from({ length: n }, () => random.normal());

/** Runs a spec, with `data` as its file if given, and returns the folder that holds `out`. */
async function reported(spec, data?) {
  const place = folder(data ? { 'data.csv': data } : {});
  const whole = data ? { ...spec, data: { file: place.path('data.csv'), ...spec.data } } : spec;
  await run(whole, { out: place.path('out'), jobs: 1 });
  return place;
}

describe.skipIf(noChromium)('in Chromium', () => {
  let browser;
  beforeAll(async () => (browser = await launchChromium()));
  afterAll(() => browser?.close());

  /** Opens the report at a phone's width, and checks what must hold of every one. */
  async function open({ path }, charts) {
    const page = await browser.newPage({ viewport: { width: 375, height: 700 } });
    onTestFinished(() => page.close());
    const url = pathToFileURL(path('out/report.html')).href;
    const [complaints, requests] = [[], []];
    page.on('console', (message) => complaints.push(message.text()));
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('request', (request) => requests.push(request.url()));
    await page.goto(url);
    expect(await page.locator('.left-out').allTextContents()).toEqual([]);
    expect(await page.locator('.chart h3').allTextContents()).toEqual(charts);
    const blank = await page.$$eval('.chart', (figures) =>
      figures
        .filter(
          (figure) =>
            /NaN/.test(figure.innerHTML) ||
            ![...figure.querySelectorAll('.role-mark:not(.mark-rule) > *, .role-mark.mark-rule > :nth-child(2)')].some(
              (mark) => mark.getBoundingClientRect().height > 0,
            ),
        )
        .map((figure) => figure.querySelector('h3').textContent),
    );
    expect(blank).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(375);
    expect(await page.locator('script').count()).toBe(1);
    expect({ complaints, requests }).toEqual({ complaints: [], requests: [url] });
    return page;
  }

  async function saved(page, kind, name = '') {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page
        .locator(`figure${name && `[data-name=${name}]`} [data-save=${kind}]`)
        .first()
        .click(),
    ]);
    return readFileSync(await download.path(), 'utf8');
  }

  const OVERVIEW = [
    'd by method',
    'The series',
    'Autocorrelations',
    'Periodogram and fitted spectra',
    'd against bandwidth',
  ];
  const RESIDUALS = ['Residual autocorrelations', 'Residual quantiles'];

  it('draws a data run, with the conclusion and warnings first and the citations and spec last', async () => {
    const methods = {
      gph: { estimator: 'gph' },
      bayes: { model: 'rj-arfima', estimator: { use: 'mcmc', draws: 400 } },
    };
    const place = await reported({
      data: NILE,
      methods,
      analysis: { use: 'memory', estimator: 'local-whittle' },
      forecast: { horizon: 3 },
    });
    const page = await open(place, [
      'Forecast',
      'Order probabilities',
      ...OVERVIEW,
      'Posterior densities',
      'Traces',
      'Pairs',
      ...RESIDUALS,
    ]);
    const parts = await page.$$eval('main > *', (all) => all.map(({ id }) => id));
    expect([...parts.slice(0, 3), ...parts.slice(-2)]).toEqual([
      'conclusion',
      'answer',
      'warnings',
      'citations',
      'spec',
    ]);
    expect(await page.textContent('#citations')).toContain('Geweke');
    expect(await saved(page, 'svg', 'd-by-method')).toMatch(
      /^<svg [^>]*xmlns="http:\/\/www.w3.org\/2000\/svg".*>gph</s,
    );
    const { estimate } = JSON.parse(place.read('out/result.json')).fits[0].parameters.d;
    expect(await saved(page, 'csv', 'estimates')).toContain(`gph,d,${estimate},`);
  });

  it('opens on one table of the verdicts of a panel, which sorts', async () => {
    const columns = {
      walk: noise(200).map((_, t, all) => all.slice(0, t + 1).reduce((a, b) => a + b)),
      few: noise(200).fill('NA', 20),
      step: noise(200).map((value, t) => value + 9 * Number(t > 99)),
    };
    const data = [
      Object.keys(columns),
      ...columns.walk.map((_, t) => Object.values(columns).map((column) => column[t])),
    ].join('\n');
    const { path } = await reported({ data: { column: 'all' }, analysis: 'memory' }, data);
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.goto(pathToFileURL(path('out/report.html')).href);
    const column = (k) => page.locator(`#answer td:nth-child(${k})`).allTextContents();
    expect(await column(1)).toEqual(['walk', 'few', 'step']);
    await page.getByRole('columnheader', { name: 'series' }).first().click();
    expect(await column(1)).toEqual(['few', 'step', 'walk']);
    await page.locator('#answer th', { hasText: 'P(unit-root)' }).press('Enter');
    await page.keyboard.press('Enter');
    expect((await column(1))[0]).toBe('walk');
  });

  it('draws a study', async () => {
    const simulate = { model: 'arfima', parameters: { d: { each: [0.1, 0.3] } }, n: 200, replications: 10 };
    const methods = {
      gph: { estimator: { use: 'gph', bandwidth: { each: [10, 20] } } },
      local: { estimator: 'local-whittle' },
    };
    const place = await reported({ simulate, methods, tests: ['kpss'] });
    await open(place, [
      'RMSE of d',
      'Bias of d',
      'Coverage of d',
      'Errors of d',
      'Accuracy of d against time',
      'Rejections at 5%',
    ]);
    const { boxes } = JSON.parse(place.read('out/report-data.json'));
    const [header, ...rows] = place
      .read('out/replications.csv')
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    const last = rows
      .slice(-10)
      .map((row) => Number(row[header.indexOf('estimate')]))
      .sort((a, b) => a - b);
    expect(boxes).toHaveLength(6);
    expect(boxes[5]).toMatchObject({ method: 'local', truth: 0.3 });
    expect(boxes[5].quartiles[1]).toBeCloseTo((last[4] + last[5]) / 2, 12);
  });

  it('draws a backtest', async () => {
    const methods = {
      walk: { model: 'random-walk', estimator: 'mle' },
      long: { model: 'arfima', estimator: 'whittle' },
    };
    const place = await reported({
      data: NILE,
      methods,
      backtest: { train: 0.95, horizons: [1, 3], baseline: 'walk' },
    });
    const page = await open(place, [
      'Forecast error',
      'The series',
      'd by method',
      'Autocorrelations',
      'Periodogram and fitted spectra',
      'Periodogram and fitted spectra, by long',
      'd against bandwidth',
      ...RESIDUALS,
      ...RESIDUALS,
    ]);
    expect(await saved(page, 'csv')).toMatch(/^method,horizon,MSFE,relative,.*\nwalk,1,[\d.]+,1,/);
  });

  it('draws a panel of 126 and its clusters, and keeps hostile names as text', async () => {
    const names = [SCRIPT, '=cmd()', '\\input{a}_%&', ...Array.from({ length: 123 }, (_, k) => `s${k}`)];
    const data = [names, ...Array.from({ length: 100 }, () => noise(126))].join('\n');
    const method = `</title>${SCRIPT}`;
    const spec = {
      name: method,
      data: { column: 'all' },
      methods: { [method]: { model: 'arfima', estimator: 'whittle' } },
      cluster: { method, parameter: 'd', k: 2 },
    };
    const page = await open(await reported(spec, data), [
      `Clusters by d of ${method}`,
      `Silhouettes by d of ${method}`,
      `d of each series by ${method}`,
      ...OVERVIEW,
      ...RESIDUALS,
    ]);
    expect(await page.title()).toBe(method);
    expect(await page.locator('[data-name=estimates] td').first().textContent()).toBe(SCRIPT);
    expect(await saved(page, 'csv', 'estimates')).toContain("\n'=cmd(),");
    const latex = await saved(page, 'tex', 'estimates');
    expect(latex).toContain('\n\\textless{}script\\textgreater{}console');
    expect(latex).toContain('\n\\textbackslash{}input\\{a\\}\\_\\%\\& & ');
  });
});

it('thins a long series without losing its spike', async () => {
  const values = noise(100_000).with(54_321, 77);
  const { read } = await reported({ methods: { gph: { estimator: 'gph' } } }, csv(values));
  expect(read('out/report.html').length).toBeLessThan(300_000);
  expect(JSON.parse(read('out/report-data.json')).series[0].points).toContainEqual({ x: 54_322, y: 77 });
});

it('charts the spectrum and residuals of a random walk as their closed forms have them', async () => {
  let level = 0;
  const steps = noise(200);
  const { read } = await reported(
    { methods: { walk: { model: 'random-walk', estimator: 'mle' } } },
    csv(steps.map((step) => (level += step))),
  );
  const { sigma2 } = JSON.parse(read('out/result.json')).fits[0].parameters;
  const [{ spectrum, residuals }] = JSON.parse(read('out/report-data.json')).series[0].fits;
  expect(spectrum[0].x).toBeCloseTo(1 / 199, 12);
  for (const { x, y } of spectrum) expect(y * 8 * Math.PI * Math.sin(Math.PI * x) ** 2).toBeCloseTo(sigma2.estimate, 9);
  const centred = steps.slice(1).map((step) => step - (level - steps[0]) / 199);
  const lagged = (lag) => centred.slice(lag).reduce((total, value, t) => total + value * centred[t], 0);
  expect(residuals.correlogram.points[0].y).toBeCloseTo(lagged(1) / lagged(0), 9);
});

it('says why a chart is left out', async () => {
  const { read } = await reported(
    { methods: { walk: { model: 'random-walk', estimator: 'mle' } } },
    csv([1, 3, 2, 6, 4, 5]),
  );
  expect(read('out/report.html')).toContain('“d against bandwidth” is left out: ');
});

it('names the report, and makes it again from the directory alone', () => {
  const spec = { data: { file: 'x.csv' }, methods: { gph: { estimator: 'gph' } } };
  const { path, read, hurstlab } = folder({ 'x.csv': csv(noise(200)), 'spec.yaml': spec });
  expect(hurstlab('run', 'spec.yaml', '--out', 'out').stderr).toMatch(/out.report\.html\n$/);
  const page = read('out/report.html');
  for (const name of ['x.csv', 'out/report.html']) rmSync(path(name));
  expect(hurstlab('report', 'out').status).toBe(0);
  expect(read('out/report.html')).toBe(page);
  expect(hurstlab('report', 'elsewhere').stderr).toContain('result.json does not exist');
  writeFileSync(path('out/report-data.json'), '{ "formatVersion": 99 }');
  expect(hurstlab('report', 'out').stderr).toContain('newer hurstlab');
});
