// How the page reads a file, and says what it has analysed.
import { describe, expect, it } from 'vitest';
import { noChromium } from '../support/browser.ts';
import { csv } from '../support/cli.ts';
import {
  alert,
  download,
  finished,
  noise,
  open,
  page,
  press,
  result,
  send,
  subject,
  table,
  verdict,
  withPage,
} from '../support/page.ts';
import { fixtureBytes } from '../support/reading.ts';

describe.skipIf(noChromium)('a file on the page', () => {
  withPage();

  it.each(['cases/files/base.xlsx', 'writers/duckdb.parquet'])('reads %s', async (name) => {
    await open('data', fixtureBytes(name));
    expect(await subject()).toMatch(/^value: \d+ values.*, 2020-0.-01/);
  });

  it('gives the count and the span of what is within the range', async () => {
    await open('gappy.csv', table({ flow: noise(200, 0.2).with(150, '').with(20, '') }));
    expect(await subject()).toBe('flow: 198 values and 2 gaps, 1800 to 1999');
    await page.fill('#from', '1900');
    await page.fill('#to', '1979');
    await press('Update');
    expect(await subject()).toBe('flow: 79 values and 1 gap, 1900 to 1979');
  });

  it("shows a file's transformation codes in the menu, where they can be turned off", async () => {
    const rows = noise(120, 1).map((x, t) => `${(t % 12) + 1}/1/${2000 + Math.floor(t / 12)},${100 + Number(x)},${x}`);
    await open('fred.csv', ['sasdate,OUTPUT,RATE', 'Transform:,5,2', ...rows].join('\n'));
    const menu = () => page.locator('#transform :checked').textContent();
    await press(/^OUTPUT/);
    expect([await subject(), await menu()]).toEqual([
      "OUTPUT: 119 values, 2000-02-01 to 2009-12-01, after the file's transformation code (logarithms, then differences)",
      "The file's code: log differences",
    ]);
    await press('Another series');
    await press('Analyse all 2, one by one');
    expect([await subject(), await menu()]).toEqual([
      "2 series: 119 values each, 2000-02-01 to 2009-12-01, after the file's transformation codes",
      "The file's code for each series",
    ]);
    await page.selectOption('#transform', { label: 'None' });
    await press('Update');
    expect(await subject()).toBe('2 series: 120 values each, 2000-01-01 to 2009-12-01');
    expect(String(await download('Spec'))).toContain('transformCodes: false');
  });

  it('shows a column with a bad cell, analyses no other in its place, and mends it with a button', async () => {
    await open('one-bad-cell.csv', fixtureBytes('cases/files/one-bad-cell.csv'));
    expect(await page.innerText('.unread')).toContain(':92: "#VALUE!" in column "Close" is not a number');
    expect(await page.innerText('#series-name')).toBe('');
    await press('Read “#VALUE!” as a gap');
    expect(await subject()).toMatch(/^Close: \d+ values/);
    expect(await page.inputValue('[name=na]')).toBe('#VALUE!');
  });

  it('tells of a bad column above the answer for a panel', async () => {
    await open('three.csv', table({ a: noise(99, 0, 1), b: noise(99, 0, 2).with(9, 'lost'), c: noise(99, 0, 3) }));
    await press('Analyse all 2, one by one');
    await finished();
    expect(await page.locator('#stage aside').first().innerText()).toContain('"lost" in column "b"');
    await press('Read “lost” as a gap');
    expect(await subject()).toMatch(/^3 series: 98 to 99 values each/);
  });

  it('mends one bad cell after another in the only column', async () => {
    await open('x.csv', table({ x: noise(99, 0).with(5, 'lost').with(9, '"see ""B"", below"') }));
    await press('Read “lost” as a gap');
    await press('Read “see "B", below” as a gap');
    expect(await subject()).toContain('97 values and 2 gaps');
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
    expect(await subject()).toContain('2020-01-03 to 2020-12-03');
  });

  it('takes a drop and a paste, and lets a guess be changed', async () => {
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
    await open(`${markup}.csv`, table({ [markup]: noise(300, 0), rough: noise(300, 0.4).with(5, markup) }));
    await page.locator('.card').click();
    await verdict();
    expect(await page.innerText('#file-bar')).toContain(`${markup}.csv`);
    expect(await subject()).toContain(markup);
    await open('cell.csv', `x\n1\n${markup}\n2\n3\n4\n`);
    expect(await alert()).toContain(markup);
    await open('panel.csv', table({ [markup]: noise(300, 0), rough: noise(300, 0.4) }));
    expect(await page.locator('.card').first().innerText()).toContain(markup);
    await press('Analyse all 2, one by one');
    await press(markup);
    expect(await subject()).toContain(markup);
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
});
