// The first tab of the page: its questions, its controls and its advice.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { noChromium } from '../support/browser.ts';
import { csv, example, folder } from '../support/cli.ts';
import {
  alert,
  ask,
  download,
  nearly,
  noise,
  open,
  page,
  press,
  result,
  subject,
  verdict,
  withPage,
} from '../support/page.ts';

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
  withPage();

  it("gives the command's verdict on a CSV file, and downloads that open and run", async () => {
    const nile = readFileSync(example('data/nile.csv'), 'utf8');
    await open('my nile.csv', nile);
    expect(await verdict()).toMatch(/has long memory[^]*d = 0\.40[^]*Forecast 12 steps/);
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
    expect(await page.locator('#stage .notes').textContent()).toContain('Times were taken from "year"');
  });

  it('answers the other questions as the command does, and checks a fit', async () => {
    const nile = readFileSync(example('data/nile.csv'), 'utf8');
    const { hurstlab } = folder({ 'nile.csv': nile });
    await open('nile.csv', nile);
    await verdict();
    for (const analysis of ['trend', 'change']) {
      await ask(analysis);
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
    await ask('alternatives');
    expect(await verdict()).toContain('The model of the series "level" is ARFIMA');
    expect(await page.innerText('#stage')).toMatch(
      /reservoir[^]*series simulated from the fit|from the fit[^]*reservoir/,
    );
    const alternatives = await generated();
    const first = hurstlab('generate', 'nile.csv', '--count', '1').stdout.split('\n')[1].split(',');
    expect([alternatives.length, alternatives[0].length, Number(alternatives[1][3])]).toEqual(
      nearly([664, 1003, Number(first[1])]),
    );
    await page.fill('#horizon', '5');
    await ask('futures');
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
    expect(await page.locator('#stage .answer h3').allInnerTexts()).toContain('Forecast');
    expect(await subject()).toBe('level: 485 values, 800 to 1284, after taking logarithms');
    expect(String(await download('Data'))).toMatch(/^year,level/);
    await page.fill('#window', '4000');
    await page.keyboard.press('Enter');
    expect(await alert()).toContain('A window of 4000 values is longer');
  });

  it('offers the question before the file, and puts the answer under the conclusion', async () => {
    await page.setViewportSize({ width: 390, height: 760 });
    await page.reload();
    await ask('trend');
    await press('Try the Nile');
    expect((await result()).verdicts[0].trend).toBeDefined();
    expect(await page.locator('#stage .conclusion + .answer').count()).toBe(1);
    const { top, width } = await page.$eval('#stage .conclusion', (conclusion) => ({
      top: conclusion.getBoundingClientRect().top + scrollY,
      width: document.documentElement.scrollWidth,
    }));
    expect([top < 380, width]).toEqual([true, 390]);
  });

  it('says that one series cannot move together', async () => {
    await ask('together');
    await press('Try the Nile');
    expect(await alert()).toContain('only one series');
    await ask('memory');
    expect(await verdict()).toContain('has long memory');
  });

  it('offers advice as a button that sets a control', async () => {
    await open('walk.csv', csv(noise(300, 1)));
    await press('Take differences');
    expect(await subject()).toBe('x: 299 values, rows 2 to 300, after taking differences');
    expect(await page.inputValue('#transform')).toBe('diff');
    await press('Forecast 12 steps');
    expect((await result()).fits.find(({ forecast }) => forecast).forecast).toHaveLength(12);
  });

  it('adds to the menu a transform that is advised', async () => {
    let total = 0;
    await open('smooth.csv', csv(noise(300, 2).map((x) => (total += Number(x)))));
    await page.selectOption('#transform', 'diff');
    await press('Update');
    await press('Take differences, then differences');
    expect(await subject()).toContain('298 values');
    expect(await page.locator('#transform :checked').textContent()).toBe('Differences, then differences');
  });

  it('takes advice that it has no control for to a spec, and runs that', async () => {
    await open('short.csv', csv(noise(60, 0.2)));
    await press('Try it in a spec');
    expect(await page.inputValue('#editor')).toMatch(/^ +advised:.*mcmc/m);
    expect((await result()).fits.find(({ method }) => method === 'advised').status).toBe('ok');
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

  it('cancels an analysis, and starts it again', async () => {
    await open('long.csv', csv(noise(1e5, 0)));
    await page.getByText('Weighing the explanations').waitFor();
    await press('Cancel');
    await page.fill('#to', '500');
    await press('Start again');
    expect((await result()).series[0].n).toBe(500);
  });
});
