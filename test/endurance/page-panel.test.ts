// From a row of a panel's table to that series, and back.
import { describe, expect, it } from 'vitest';
import { noChromium } from '../support/browser.ts';
import {
  ask,
  download,
  finished,
  isOld,
  noise,
  open,
  page,
  press,
  result,
  runSpec,
  showTab,
  subject,
  table,
  watchRequests,
  withPage,
} from '../support/page.ts';

const panelOf = (count: number) =>
  table(Object.fromEntries(Array.from({ length: count }, (_, k) => [`s${k + 1}`, noise(120, (k % 5) / 10, k + 1)])));

describe.skipIf(noChromium)('a panel on the page', () => {
  withPage();

  const BACK = '← Back to the table';
  const order = () => page.locator('.answer:visible table').first().locator('tbody td:first-child').allInnerTexts();
  const pictures = () =>
    page
      .locator('.results:visible [role=img]')
      .evaluateAll((all) => all.map((one) => one.outerHTML.replace(/(clip|gradient_)\d+/g, '')));

  async function analyseAll(count: number, question = 'memory') {
    await ask(question);
    await open('panel.csv', panelOf(count));
    await press(`Analyse all ${count}, one by one`);
    await finished();
  }

  it('offers the series as plots, one, some or all', async () => {
    await open('panel.csv', panelOf(3));
    await press(/^s2/);
    expect(await subject()).toMatch(/^s2:/);
    await press('Another series');
    expect(await page.locator('.card path').count()).toBe(3);
    for (const name of ['s3', 's1']) await page.getByLabel(`Tick ${name}`).click();
    await press('Analyse these one by one');
    expect((await result()).verdicts.map(({ series }) => series)).toEqual(['s3', 's1']);
  });

  it.each(['memory', 'trend', 'change', 'alternatives'])(
    'opens a series from the answers on %s, as a run of that series alone shows it',
    async (question) => {
      await analyseAll(4, question);
      const requests = await watchRequests();
      await page.locator('tr', { hasText: 's4' }).first().locator('td').nth(1).click();
      const [opened, drawn, spec] = [await result(), await pictures(), String(await download('Spec'))];
      expect([await subject(), await requests()]).toEqual(['s4: 120 values, 1800 to 1919', ['series']]);
      await press('Update');
      expect([await result(), await pictures(), String(await download('Spec'))]).toEqual([opened, drawn, spec]);
      expect([await requests(), drawn.length > 2]).toEqual([['series', 'run'], true]);
    },
  );

  it('links every table that starts with the series', async () => {
    await analyseAll(4);
    const tables = await page.$$eval('#stage table', (all) =>
      all
        .filter(({ rows }) => rows[0].cells[0].textContent === 'series')
        .map((one) => one.querySelectorAll('tbody tr:not(.opens)').length),
    );
    expect([tables.length > 1, Math.max(...tables)]).toEqual([true, 0]);
  });

  it("keeps the table, its order and its place, by the button and by the browser's Back", async () => {
    await page.setViewportSize({ width: 500, height: 500 });
    await analyseAll(20);
    await page
      .locator('.answer th', { hasText: /^series$/ })
      .first()
      .dblclick();
    const sorted = await order();
    const link = page.getByRole('button', { name: sorted[19], exact: true }).first();
    const place = () => page.$eval('.answer .scroll', ({ scrollTop }) => [scrollY, scrollTop]);
    await link.focus();
    const [before, requests] = [await place(), await watchRequests()];
    expect([sorted[0], Math.min(...before) > 0]).toEqual(['s20', true]);
    for (const goBack of [() => page.keyboard.press('Enter'), () => page.goBack()]) {
      await page.keyboard.press('Enter');
      expect(await subject()).toMatch(/^s1:/);
      await goBack();
      await link.waitFor();
      expect([await order(), await place(), await subject()]).toEqual([
        sorted,
        before,
        expect.stringMatching(/^20 series/),
      ]);
    }
    expect(await requests()).toEqual(['series', 'series']);
  });

  it("follows the link to a series' warnings, and stays with that series", async () => {
    await open('panel.csv', panelOf(4));
    await showTab('Run a spec');
    await runSpec(
      'data: { file: panel.csv, column: all, transform: [diff, diff] }\nanalysis: trend\nmethods: { m: { estimator: mle } }',
    );
    await press('s2');
    await page.getByRole('link', { name: /warning/ }).click();
    expect(await page.evaluate(() => [document.activeElement.className, location.hash])).toEqual(['warnings', '']);
    expect((await result()).series).toMatchObject([{ name: 's2' }]);
  });

  it('leads back after another question, and opens a series after a run was cancelled', async () => {
    await analyseAll(4);
    await press('s2');
    await finished();
    await ask('trend');
    expect((await result()).verdicts).toMatchObject([{ series: 's2', trend: {} }]);
    await press(BACK);
    await page.getByRole('button', { name: 's3' }).first().waitFor();
    expect([await page.isChecked('[value=memory]'), await isOld()]).toEqual([true, false]);
    // In one turn, so that the run cannot end first.
    await page.evaluate(() =>
      ['#controls button', '.busy button'].forEach((one) => document.querySelector<HTMLElement>(one).click()),
    );
    await press('s3');
    expect((await result()).verdicts[0].series).toBe('s3');
  });

  it("opens a series of a spec's panel, with its windows, forecasts and draws", async () => {
    await open('panel.csv', panelOf(4));
    await showTab('Run a spec');
    const specFor = (column: string) => `data: { file: panel.csv, column: ${column} }
methods:
  bayes: { estimator: { use: mcmc, draws: 200 } }
  chosen: { model: { use: arfima, p: auto, maxP: 1 }, estimator: mle }
rolling: { window: 100, step: 20 }
forecast: { horizon: 3 }
`;
    await runSpec(`${specFor('all')}cluster: { method: chosen, parameter: d, k: 2 }`);
    await press('s3');
    const [opened, drawn] = [await result(), await pictures()];
    await press(BACK);
    await page.getByRole('button', { name: 's4' }).first().waitFor();
    await runSpec(specFor('s3'));
    expect([await result(), await pictures()]).toEqual([opened, drawn]);
  });
});
