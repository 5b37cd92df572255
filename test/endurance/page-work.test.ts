// Nothing that the user has typed into the page is lost.
import { describe, expect, it } from 'vitest';
import { noChromium } from '../support/browser.ts';
import { csv } from '../support/cli.ts';
import {
  alert,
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
  send,
  showTab,
  subject,
  table,
  verdict,
  watchRequests,
  withPage,
} from '../support/page.ts';

const MINE = 'name: Mine\n# A thought\ndata: { file: nile.csv }\nmethods: { m: { estimator: mcmc } }\n';

describe.skipIf(noChromium)("the user's work on the page", () => {
  withPage();

  const text = () => page.inputValue('#editor');
  const focused = () => page.evaluate(() => document.activeElement.id);

  async function typeSpec() {
    await showTab('Run a spec');
    await page.fill('#editor', MINE);
  }

  /** Whether the browser asked first. */
  async function reload() {
    let wasAsked = false;
    const accept = (dialog) => ((wasAsked = true), dialog.accept());
    page.on('dialog', accept);
    await page.reload();
    page.off('dialog', accept);
    return wasAsked;
  }

  it.each<[string, () => Promise<unknown>]>([
    ['a starter', () => press('Backtest')],
    ['a dropped spec', () => send('drop', 'name: Theirs', 'theirs.yaml')],
    [
      '"Edit as a spec"',
      async () => {
        await showTab('Analyse a file');
        await press('Try the Nile');
        await press('Edit as a spec');
      },
    ],
  ])('brings back a spec that %s took the place of, even after a reload', async (_, replace) => {
    await typeSpec();
    await replace();
    await expect.poll(text).not.toBe(MINE);
    await press('Forecast');
    await reload();
    const mine = page.getByRole('button', { name: 'Mine (4 lines)' });
    if (!(await mine.isVisible())) await page.click('#earlier-specs summary');
    await mine.click();
    expect(await text()).toBe(MINE);
  });

  it('saves the text as it was typed, though it has not run and cannot', async () => {
    await showTab('Run a spec');
    await page.fill('#editor', `${MINE}  [ # half done`);
    expect(String(await download('Save this text'))).toBe(`${MINE}  [ # half done`);
    await showTab('Analyse a file');
    await page.getByText('Type or paste into a box').click();
    await page.fill('#pasted', '1\n2\n');
    expect(String(await download('Save as a file'))).toBe('1\n2\n');
  });

  it('keeps the spec, the box, the file, the question and the controls over a reload, unasked', async () => {
    const data = table({ calm: noise(150, 0), rough: noise(150, 0.3) });
    await page.getByText('Type or paste into a box').click();
    await page.fill('#pasted', data);
    await ask('trend');
    await press('Analyse');
    await press(/^rough/);
    await page.fill('#from', '1850');
    await page.selectOption('#transform', 'diff');
    await typeSpec();
    expect([await reload(), await page.isVisible('#editor'), await text()]).toEqual([false, true, MINE]);
    await showTab('Analyse a file');
    expect(await subject()).toBe('rough: 99 values, 1851 to 1949, after taking differences');
    expect([await page.isChecked('[value=trend]'), await page.inputValue('#pasted')]).toEqual([true, data]);
  });

  it('offers the last spec in a new tab of the browser, until it is forgotten', async () => {
    await typeSpec();
    await press('Backtest');
    const inNewTab = async () => {
      const other = await page.context().newPage();
      await other.goto(page.url());
      return other.textContent('#earlier-specs');
    };
    expect(await inNewTab()).toContain('Mine');
    await page.click('#earlier-specs summary');
    await press('Forget it');
    expect(await inNewTab()).toBe('');
  });

  it('keeps the settings of a file that is too large to store', async () => {
    const large = table({ x: noise(150, 0), remark: Array(150).fill('word '.repeat(3000)) });
    await open('large.csv', large);
    await page.fill('#to', '1899');
    await reload();
    expect(await page.innerText('#notice')).toContain('large.csv could not be kept');
    await open('large.csv', large);
    expect(await subject()).toContain('100 values, 1800 to 1899');
  });

  it('works where storage is refused, and then asks before a reload if there is work to lose', async () => {
    await page.addInitScript(() => {
      const refuse = () => {
        throw new DOMException('refused', 'SecurityError');
      };
      for (const name of ['sessionStorage', 'localStorage']) Object.defineProperty(window, name, { get: refuse });
    });
    await reload();
    await press('Try the Nile');
    expect([await verdict(), await reload()]).toEqual([expect.stringContaining('long memory'), false]);
    await typeSpec();
    expect(await reload()).toBe(true);
    await press('Try the Nile');
    await page.fill('#from', '800');
    expect(await reload()).toBe(true);
  });

  it('goes back from a dropped file to the last one, with its settings and results', async () => {
    await press('Try the Nile');
    await page.fill('#from', '800');
    await press('Update');
    const before = await verdict();
    await send('drop', csv(noise(100, 0)));
    await page.getByRole('heading', { name: 'dropped.csv' }).waitFor();
    expect([await subject(), await page.inputValue('#from')]).toEqual(['x: 100 values, rows 1 to 100', '']);
    const requests = await watchRequests();
    await press('nile.csv');
    expect([await verdict(), await page.inputValue('#from'), await isOld(), await requests()]).toEqual([
      before,
      '800',
      false,
      [],
    ]);
  });

  it('only offers to open a stray paste', async () => {
    await press('Try the Nile');
    const before = await verdict();
    await send('paste', 'a word');
    await press('Ignore');
    await send('paste', csv(noise(100, 0)));
    expect([await page.innerText('#notice'), await verdict()]).toEqual([expect.stringContaining('101 lines'), before]);
    await press('Open as data');
    expect(await subject()).toContain('100 values');
  });

  it('leaves the keyboard where it is when a run ends', async () => {
    await open('long.csv', csv(noise(20_000, 0)));
    await page.click('#from');
    await finished();
    expect(await focused()).toBe('from');
    await typeSpec();
    await page.keyboard.press('Control+Enter');
    await page.keyboard.type('# More');
    await finished();
    await page.keyboard.type(' words');
    expect([await text(), await isOld()]).toEqual([`${MINE}# More words`, true]);
  });

  it('marks results as old while the spec differs from theirs, and keeps them when the next run fails', async () => {
    await typeSpec();
    await press('Run');
    await finished();
    const ages = [await isOld()];
    for (const spec of [`${MINE}seed: x`, MINE]) {
      await page.fill('#editor', spec);
      ages.push(await isOld());
    }
    await runSpec(`${MINE}seed: x`);
    await alert();
    expect([...ages, await isOld(), (await result()).name]).toEqual([false, true, false, true, 'Mine']);
  });

  it('marks results as old when a control or a reading option changes', async () => {
    await press('Try the Nile');
    await finished();
    await page.fill('#to', '999');
    expect([await isOld(), await subject()]).toEqual([true, 'level: 663 values, 622 to 1284']);
    await press('Run again');
    expect([await subject(), await isOld()]).toEqual(['level: 378 values, 622 to 999', false]);
    await page.click('#reading summary');
    await page.fill('[name=footer]', '400');
    expect(await isOld()).toBe(true);
    await press('Update');
    expect(await subject()).toContain('263 values');
  });
});
