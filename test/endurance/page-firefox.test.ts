// The page in a stock Firefox, from a file.
import { expect, it, onTestFinished } from 'vitest';
import { launchFirefox, noFirefox } from '../support/browser.ts';
import { folder } from '../support/cli.ts';
import { ADDRESS, endlessSpec, noise, table } from '../support/page.ts';

it.skipIf(noFirefox)("gives the command's answers in Firefox, and keeps the user's work", async () => {
  const columns = Object.fromEntries([...'abcd'].map((name, k) => [name, noise(200, k / 10, k + 1)]));
  const { hurstlab, path } = folder({ 'panel.csv': table(columns) });
  const browser = await launchFirefox();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const trouble: string[] = [];
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => trouble.push(String(error)));
  const press = (label: string) => page.locator(`::-p-xpath(//button[.="${label}"])`).click();
  const textOf = (selector: string) =>
    page
      .locator(selector)
      .map(({ textContent }) => textContent)
      .wait();
  await page.goto(ADDRESS);

  await (await page.$('input#picker')).uploadFile(path('panel.csv'));
  await press('Analyse all 4, one by one');
  await press('d');
  await page.waitForSelector('#stage [data-next]');
  const [{ conclusion }] = JSON.parse(hurstlab('fit', 'panel.csv', '--column', 'd', '--json').stdout).verdicts;
  const shown = await textOf('#stage .conclusion');
  expect(conclusion.slice(0, 2).filter((line) => !shown.includes(line))).toEqual([]);
  expect(await page.$('#stage .answer svg')).not.toBeNull();
  await press('← Back to the table');
  await page.waitForSelector('#stage .opens');
  expect(await textOf('#series-name')).toMatch(/^4 series: 200 values each/);

  await press('Run a spec');
  await page.focus('#editor');
  await page.keyboard.type('# Mine\n');
  await page.reload();
  expect(await page.$eval('textarea#editor', ({ value }) => value)).toContain('# Mine\n');
  await press('Run');
  await page.waitForSelector('#spec-stage [aria-label=Downloads]');

  // Firefox sometimes never runs a worker that a worker starts, so each helper must be the page's own.
  await page.evaluate(`{
    window.started = 0;
    window.Worker = class extends Worker {
      order = ++started;
    };
  }`);
  await page.$eval('textarea#editor', (editor) => editor.select());
  await page.focus('#editor');
  await page.evaluate((spec) => document.execCommand('insertText', false, spec), endlessSpec(2));
  await press('Run');
  await page.waitForSelector('#spec-stage ::-p-text(timeout of 2 s)');
  expect(await page.evaluate('started')).toBeGreaterThan(0);
  expect(trouble).toEqual([]);
});
