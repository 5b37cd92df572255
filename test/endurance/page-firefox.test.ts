// The page in a stock Firefox, from a file.
import { expect, it, onTestFinished } from 'vitest';
import { launchFirefox, noFirefox } from '../support/browser.ts';
import { folder } from '../support/cli.ts';
import { ADDRESS, noise, table } from '../support/page.ts';

it.skipIf(noFirefox)("gives the command's answers in Firefox, and keeps the user's work", async () => {
  const columns = Object.fromEntries([...'abcd'].map((name, k) => [name, noise(200, k / 10, k + 1)]));
  const { hurstlab, path } = folder({ 'panel.csv': table(columns) });
  const browser = await launchFirefox();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const trouble: string[] = [];
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => trouble.push(error.message));
  const press = (name: string) => page.getByRole('button', { name, exact: true }).first().click();
  await page.goto(ADDRESS);

  await page.setInputFiles('#picker', path('panel.csv'));
  await press('Analyse all 4, one by one');
  await press('d');
  const [{ conclusion }] = JSON.parse(hurstlab('fit', 'panel.csv', '--column', 'd', '--json').stdout).verdicts;
  const shown = await page.locator('.conclusion:visible').innerText();
  expect(conclusion.slice(0, 2).filter((line) => !shown.includes(line))).toEqual([]);
  expect(await page.locator('.answer svg').count()).toBeGreaterThan(0);
  await press('← Back to the table');
  await page.getByText(/^4 series: 200 values each/).waitFor();

  const spec = '# Mine\ndata: { file: panel.csv, column: d }\nmethods: { m: { estimator: mle } }\n';
  await page.getByRole('tab', { name: 'Run a spec' }).click();
  await page.fill('#editor', spec);
  await page.reload();
  expect(await page.inputValue('#editor')).toBe(spec);
  await press('Run');
  await page.getByRole('group', { name: 'Downloads' }).waitFor();
  expect(trouble).toEqual([]);
});
