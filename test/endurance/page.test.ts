// The page of `hurstlab app`, in Chromium, from a file and with no network.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { simulate } from '../../dist/index.js';
import { launchChromium, noChromium } from '../support/browser.ts';
import { CLI, csv, example, folder } from '../support/cli.ts';
import { fixtureBytes } from '../support/reading.ts';

const noise = (n: number, d: number, seed = 1) =>
  [...simulate({ model: 'arfima', parameters: { d }, n, seed })].map((x) => x.toFixed(3));
const PANEL = `year,calm,rough\n${noise(300, 0)
  .map((x, t) => `${1700 + t},${x},${noise(300, 0.4)[t]}`)
  .join('\n')}`;
/** Within 1e-6, or that share of a number above 1. A browser's logarithms differ from Node's in the last digit. */
const nearly = (value) =>
  JSON.parse(JSON.stringify(value), (_, x) =>
    typeof x === 'number' ? expect.closeTo(x, -Math.log10(2e-6 * Math.max(1, Math.abs(x)))) : x,
  );

it('is written by the command, within 5 MB, and over no other file', () => {
  const { hurstlab, path } = folder();
  expect([hurstlab('app').stdout.trim(), hurstlab('app').status]).toEqual([
    expect.stringMatching(/hurstlab\.html$/),
    0,
  ]);
  expect(statSync(path('hurstlab.html')).size).toBeLessThan(5e6);
  writeFileSync(path('hurstlab.html'), 'mine');
  expect(hurstlab('app')).toMatchObject({ status: 2, stderr: expect.stringContaining('--out') });
});

describe.skipIf(noChromium)('the page', () => {
  const root = mkdtempSync(join(tmpdir(), 'hurstlab-'));
  const address = pathToFileURL(join(root, 'page.html')).href;
  let browser, page, trouble: string[];

  beforeAll(async () => {
    spawnSync(process.execPath, [CLI, 'app', '--out', join(root, 'page.html')]);
    browser = await launchChromium();
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(root, { recursive: true });
  });
  beforeEach(async () => {
    page = await (await browser.newContext({ offline: true })).newPage();
    trouble = [];
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => trouble.push(error.message));
    page.on(
      'request',
      (request) => /^(blob|data):/.test(request.url()) || request.url() === address || trouble.push(request.url()),
    );
    await page.goto(address);
  });
  afterEach(async () => {
    await page.context().close();
    expect(trouble).toEqual([]);
  });

  const open = (name: string, content) =>
    page.setInputFiles('#picker', { name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  const press = (name: string | RegExp) => page.getByRole('button', { name, exact: true }).first().click();
  const verdict = () => page.locator('#stage .conclusion').innerText();
  const alert = () => page.getByRole('alert').innerText();
  async function download(label: string) {
    const [saved] = await Promise.all([page.waitForEvent('download'), press(label)]);
    return readFileSync(await saved.path());
  }
  const result = async () => JSON.parse(String(await download('result.json')));

  it('offers advice as a button', async () => {
    await open('walk.csv', csv(noise(300, 1)));
    expect(await verdict()).toContain('choose the transform “Differences” below');
    await page.locator('#stage .conclusion').getByRole('button', { name: 'Try it' }).click();
    expect(await verdict()).not.toContain('“Differences”');
    expect([await page.inputValue('#transform'), (await result()).series[0].n]).toEqual(['diff', 299]);
  });

  it("gives the command's verdict on a CSV file, and downloads that open and run", async () => {
    const nile = readFileSync(example('data/nile.csv'), 'utf8');
    await open('my nile.csv', nile);
    expect(await verdict()).toMatch(/has long memory[^]*d = 0\.40[^]*forecast steps below/);
    const { hurstlab } = folder({ 'my nile.csv': nile, 'spec.yaml': String(await download('Spec')) });
    const [ours, command, again] = [
      await result(),
      ...[
        ['fit', 'my nile.csv'],
        ['run', 'spec.yaml'],
      ].map((args) => JSON.parse(hurstlab(...args, '--json').stdout)),
    ];
    expect([ours.verdicts[0].probabilities, ours.verdicts[0].d, ours.fits]).toEqual(
      nearly([command.verdicts[0].probabilities, command.verdicts[0].d, command.fits]),
    );
    expect(ours.verdicts).toEqual(nearly(again.verdicts));
    expect(String(await download('Report'))).toMatch(/^<!doctype html>[^]*<svg/);
    expect(Object.keys(unzipSync(await download('Tables')))).toEqual(
      expect.arrayContaining(['verdicts.csv', 'estimates.csv', 'residuals.csv']),
    );
    expect(String(await download('SVG'))).toMatch(/^<svg/);
    expect(await page.locator('#report .notes').innerText()).toContain('Times were taken from "year"');
  });

  it('answers the other questions as the command does, and checks a fit', async () => {
    const nile = readFileSync(example('data/nile.csv'), 'utf8');
    const { hurstlab } = folder({ 'nile.csv': nile });
    await open('nile.csv', nile);
    await verdict();
    for (const analysis of ['trend', 'change']) {
      await page.selectOption('#question', analysis);
      const [command] = JSON.parse(hurstlab('fit', 'nile.csv', '--analysis', analysis, '--json').stdout).verdicts;
      expect(await verdict()).toContain(command.conclusion[0]);
      expect((await result()).verdicts[0][analysis]).toEqual(nearly(command[analysis]));
    }
    const generated = async () =>
      String(await download('Generated series'))
        .trim()
        .split('\n')
        .map((line) => line.split(','));
    await page.selectOption('#check', 'predictive-check');
    await page.selectOption('#question', 'alternatives');
    expect(await verdict()).toContain('Others like the series "level"');
    expect(await page.innerText('#report')).toMatch(
      /reservoir[^]*series simulated from the fit|from the fit[^]*reservoir/,
    );
    const alternatives = await generated();
    const first = hurstlab('generate', 'nile.csv', '--count', '1').stdout.split('\n')[1].split(',');
    expect([alternatives.length, alternatives[0].length, Number(alternatives[1][3])]).toEqual(
      nearly([664, 1003, Number(first[1])]),
    );
    await page.fill('#horizon', '5');
    await page.selectOption('#question', 'futures');
    expect((await generated()).map((cells) => cells[2])).toEqual(['time', '1285', '1286', '1287', '1288', '1289']);
  });

  it('works by keyboard, and applies the range, a transform, a forecast and a window', async () => {
    await page.getByRole('button', { name: 'Choose a file' }).focus();
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await verdict();
    await page.fill('#from', '800');
    await page.selectOption('#transform', 'log');
    await page.fill('#horizon', '3');
    await page.fill('#window', '400');
    await page.keyboard.press('Enter');
    const { series, fits, rolling } = await result();
    expect([series[0].n, rolling.length, fits.find(({ forecast }) => forecast).forecast[2]]).toEqual([
      485,
      86,
      expect.objectContaining({ time: '1287', original: expect.anything() }),
    ]);
    expect(await page.locator('#report h3').first().innerText()).toBe('Forecast');
    expect(await page.locator('#report h2', { hasText: 'Method' }).first().innerText()).toContain('auto');
    expect(String(await download('Data'))).toMatch(/^year,level/);
    await page.fill('#window', '4000');
    await page.keyboard.press('Enter');
    expect(await alert()).toContain('A window of 4000 values is longer');
  });

  it.each(['cases/files/base.xlsx', 'writers/duckdb.parquet'])('reads %s', async (name) => {
    await open('data', fixtureBytes(name));
    await verdict();
    expect(await page.innerText('#series-name')).toMatch(/^value: \d+ values, 2020-0.-01/);
  });

  it('offers the series of a panel as plots, one or all', async () => {
    await open('panel.csv', PANEL);
    await page.locator('.card').nth(1).waitFor();
    expect(await page.locator('.card path').count()).toBe(2);
    await press(/^rough/);
    expect(await verdict()).toContain('has long memory');
    await press('Another series');
    await press('Analyse all 2, one by one');
    expect((await result()).verdicts.map(({ series }) => series)).toEqual(['calm', 'rough']);
    expect(await page.innerText('#stage')).toContain('The answer for each series');
  });

  describe('several series together', () => {
    const [trend, error, other] = [noise(200, 1, 1), noise(200, 0.1, 2), noise(200, 1, 3)];
    const tied = trend.map((x, t) => (2 * Number(x) + Number(error[t])).toFixed(3));
    const table = (columns: Record<string, string[]>) =>
      [
        ['year', ...Object.keys(columns)],
        ...trend.map((_, t) => [1800 + t, ...Object.values(columns).map((own) => own[t])]),
      ].join('\n');
    const tick = (name: string) => page.getByLabel(`Tick ${name}`, { exact: true }).click();
    const ASK = 'Do they move together?';
    async function askOf(...names: string[]) {
      for (const name of names) await tick(name);
      await press(ASK);
    }

    it("gives the command's answer for the ticked ones, in their order, and its spec", async () => {
      const file = table({ trend, other, tied });
      await open('three.csv', file);
      await tick('tied');
      expect(await page.getByRole('button', { name: ASK }).isDisabled()).toBe(true);
      await askOf('trend');
      expect(await verdict()).toMatch(/tied by one lasting relation[^]*tied = (2|1\.9)[.\d]* × trend/);
      expect(await page.getByRole('img', { name: 'The error of the relation for tied' }).locator('svg').count()).toBe(
        1,
      );
      expect(await page.innerText('#report .warnings')).toContain('may be spurious');
      expect(await page.isVisible('#question')).toBe(false);

      await page.fill('#from', '1820');
      await page.fill('#horizon', '3');
      await press('Update');
      const { jointVerdicts } = await result();
      expect(await page.locator('#report h3').first().innerText()).toBe('Forecast of tied by fcvar');
      await press('Edit as a spec');
      const { hurstlab } = folder({ 'three.csv': file, 'spec.yaml': await page.inputValue('#editor') });
      const flags = [
        '--column',
        'tied',
        '--column',
        'trend',
        '--from',
        '1820',
        '--horizon',
        '3',
        '--analysis',
        'together',
      ];
      for (const args of [
        ['run', 'spec.yaml'],
        ['fit', 'three.csv', ...flags],
      ])
        expect(JSON.parse(hurstlab(...args, '--json').stdout).jointVerdicts[0].conclusion).toEqual(
          jointVerdicts[0].conclusion,
        );
      await press('Run');
      expect(await page.innerText('#spec-stage .conclusion')).toContain(jointVerdicts[0].conclusion[1]);

      await page.getByRole('tab', { name: 'Analyse a file' }).click();
      await press('Other series');
      expect(await page.innerText('.ticked')).toContain('tied, trend');
      await press(/^other/);
      await verdict();
      expect([(await result()).verdicts[0].series, await page.isVisible('#question')]).toEqual(['other', true]);
    });

    it('takes groups of a long panel', async () => {
      const rows = Object.entries({ trend, other, tied }).flatMap(([site, own]) =>
        own.map((x, t) => `${site},${1800 + t},${x},${noise(200, 0, 4)[t]}`),
      );
      await open('long.csv', ['site,year,level,rain', ...rows].join('\n'));
      await askOf('tied level', 'trend rain');
      expect(await alert()).toContain('Tick the same columns in each group');
      await press('Other series');
      await askOf('trend rain', 'trend level');
      expect(await verdict()).toMatch(/^tied = (2|1\.9)[.\d]* × trend/m);
    });

    const half = (values: string[], which: number) => values.map((x, t) => (Math.floor(t / 100) === which ? x : ''));
    const nine = Object.fromEntries([...'abcdefghi'].map((name, k) => [name, noise(200, 0, k + 1)]));
    it.each([
      [
        'no overlap',
        { early: half(trend, 0), late: half(other, 1), tied },
        ['early', 'late'],
        /"early".*"late".*no times in common/,
      ],
      ['a constant', { trend, flat: trend.map(() => '5'), tied }, ['trend', 'flat'], /"flat" is constant/],
      ['too many', nine, Object.keys(nine), /at most 8 series, and there are 9/],
    ])('says what is wrong with %s', async (_, columns, names, words) => {
      await open('bad.csv', table(columns));
      await askOf(...names);
      expect(await alert()).toMatch(words);
      await press('Other series');
      expect(await page.locator('.tick :checked').count()).toBe(names.length);
    });
  });

  it('names a bad cell, and analyses no other column in its place', async () => {
    await open('one-bad-cell.csv', fixtureBytes('cases/files/one-bad-cell.csv').toString());
    await page.locator('.card').waitFor();
    expect(await page.innerText('#stage')).toContain(':92: "#VALUE!" in column "Close" is not a number');
    expect(await page.innerText('#series-name')).toBe('');
    await press(/^Volume/);
    expect(await verdict()).toContain('Volume');
  });

  it('asks whether the day or the month is first', async () => {
    await open(
      'dates.csv',
      `date,x\n${noise(12, 0)
        .map((x, t) => `${t + 1}/03/2020,${x}`)
        .join('\n')}`,
    );
    await page.getByRole('heading', { name: 'Day or month first?' }).waitFor();
    await press('Month first');
    await verdict();
    expect(await page.innerText('#series-name')).toContain('2020-01-03 to 2020-12-03');
  });

  it('takes a drop and a paste, and lets a guess be changed', async () => {
    const send = (type: string, text: string) =>
      page.evaluate(
        ([kind, content]) => {
          const data = new DataTransfer();
          if (kind === 'drop') data.items.add(new File([content], 'dropped.csv'));
          else data.setData('text/plain', content);
          document.body.dispatchEvent(
            kind === 'drop'
              ? new DragEvent(kind, { dataTransfer: data, bubbles: true })
              : new ClipboardEvent(kind, { clipboardData: data, bubbles: true }),
          );
        },
        [type, text],
      );
    await send('paste', csv(noise(100, 0)));
    expect((await result()).name).toBe('pasted.txt');
    await send('drop', String(fixtureBytes('cases/files/minus-one.csv')));
    await page.getByText('stands apart from the other values').first().waitFor();
    await page.click('#reading summary');
    await page.fill('[name=na]', '-1');
    await press('Read again');
    expect((await result()).series).toEqual([{ name: 'x', n: 108, missing: 12 }]);
  });

  it('says why a file is bad, and goes on to the next', async () => {
    await open('bad.csv', 'x\n1\n2\noops\n3\n');
    expect(await alert()).toContain('bad.csv:4: "oops" in column "x" is not a number');
    await press('Another file');
    await press('Try the Nile');
    expect(await verdict()).toContain('has long memory');
  });

  it('shows why a spec could not be opened', async () => {
    await page.evaluate(() => void (File.prototype.arrayBuffer = () => Promise.reject(new Error('a folder'))));
    await open('study.yaml', 'name: x');
    expect(await alert()).toContain('could not open it');
  });

  it('keeps markup as text, and can ask for nothing', async () => {
    const markup = '<img src=x onerror=alert(1)><b>';
    await open(`${markup}.csv`, PANEL.replace('calm', markup).replace(/\n(1705,[^,]*),.*/, `\n$1,${markup}`));
    await page.locator('.card').click();
    await verdict();
    expect(await page.innerText('#file-bar')).toContain(`${markup}.csv`);
    expect(await page.innerText('#report')).toContain(`“${markup}”`);
    await open('cell.csv', `x\n1\n${markup}\n2\n3\n4\n`);
    expect(await alert()).toContain(markup);
    await open('panel.csv', PANEL.replace('calm', markup));
    expect(await page.locator('.card').first().innerText()).toContain(markup);
    expect(await page.locator('img, b').count()).toBe(0);
    // The policy stops this before anything is sent; the address is the page's own.
    const refused = await page.evaluate(
      () =>
        new Promise((resolve) => {
          document.addEventListener('securitypolicyviolation', ({ effectiveDirective }) => resolve(effectiveDirective));
          fetch(location.href).catch(() => {});
        }),
    );
    expect(refused).toBe('connect-src');
  });

  it('answers on 100,000 rows, and draws frames meanwhile', async () => {
    await open('long.csv', csv(noise(1e5, 0.3)));
    await page.getByText('Weighing the explanations').waitFor();
    expect(
      await page.evaluate(
        () =>
          new Promise((resolve) => requestAnimationFrame(() => resolve(Boolean(document.querySelector('progress'))))),
      ),
    ).toBe(true);
    expect(await verdict()).toMatch(/has long memory[^]*d = 0\.30/);
  });

  describe('the second tab', () => {
    const run = async (spec: string) => {
      await page.fill('#editor', spec);
      await press('Run');
    };
    beforeEach(() => page.getByRole('tab', { name: 'Run a spec' }).click());

    it.each(['Compare three estimators', 'Short memory taken for long'])(
      'runs "%s" as the command does',
      async (starter) => {
        await press(starter);
        await press('Run');
        const [ours, command] = [
          await result(),
          JSON.parse(
            folder({ 'spec.yaml': await page.inputValue('#editor') }).hurstlab('run', 'spec.yaml', '--json').stdout,
          ),
        ];
        expect(ours.study ?? ours.rejections).toEqual(nearly(command.study ?? command.rejections));
      },
    );

    it('shows progress, cancels, and runs again', async () => {
      await run(
        'simulate: { model: arfima, parameters: { d: 0.2 }, n: 500, replications: 10000000 }\nmethods: { a: { estimator: mle } }',
      );
      await page.getByText(/^[1-9][\d,]* of 10,000,000$/).waitFor();
      await press('Cancel');
      await page.getByText('Cancelled.').waitFor();
      await run('data: { file: nile.csv }\nmethods: { a: { estimator: mcmc } }');
      expect((await result()).fits[0].parameters.d.estimate).toBeCloseTo(0.404, 2);
    });

    it('puts errors at their lines, and refuses outside code', async () => {
      await run(
        'data: { file: nile.csv }\nmethods:\n  a: { estimator: mel }\n  b: { estimator: { use: command, run: [x] } }',
      );
      expect(await alert()).toMatch(/Line 3.*Did you mean "mle"[^]*Line 4.*this page does not allow/);
      expect(await page.locator('#gutter .faulty').allInnerTexts()).toEqual(['3', '4']);
      await press('Line 3');
      expect(
        await page.$eval('#editor', ({ value, selectionStart, selectionEnd }) =>
          value.slice(selectionStart, selectionEnd),
        ),
      ).toBe('  a: { estimator: mel }');
      await run('plugins: [./x.ts]\ndata: { file: nile.csv }');
      expect(await alert()).toMatch(/Line 1.*outside code, which this page does not allow/);
    });
  });

  it('cancels an analysis, and starts it again', async () => {
    await open('long.csv', csv(noise(1e5, 0)));
    await page.getByText('Weighing the explanations').waitFor();
    await press('Cancel');
    await page.fill('#to', '500');
    await press('Start again');
    expect((await result()).series[0].n).toBe(500);
  });
});
