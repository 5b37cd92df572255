// The second tab of the page, which runs a spec.
import { beforeEach, describe, expect, it } from 'vitest';
import { noChromium } from '../support/browser.ts';
import { csv, folder } from '../support/cli.ts';
import {
  alert,
  endlessSpec,
  finished,
  isOld,
  nearly,
  noise,
  open,
  page,
  press,
  result,
  runSpec,
  showTab,
  table,
  withPage,
} from '../support/page.ts';

describe.skipIf(noChromium)('a spec on the page', () => {
  withPage();

  beforeEach(() => showTab('Run a spec'));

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
    await runSpec(
      'simulate: { model: arfima, parameters: { d: 0.2 }, n: 500, replications: 10000000 }\nmethods: { a: { estimator: mle } }',
    );
    await page.getByText(/^[1-9][\d,]* of 10,000,000$/).waitFor();
    await press('Cancel');
    await page.getByText('Cancelled.').waitFor();
    await runSpec('data: { file: nile.csv }\nmethods: { a: { estimator: mcmc } }');
    expect((await result()).fits[0].parameters.d.estimate).toBeCloseTo(0.404, 2);
  });

  /** Starts a fit that would take hours. A time limit gives it a helper, on one core too. */
  async function helperOfEndlessFit() {
    await runSpec('data: { file: nile.csv }\nmethods: { a: { estimator: gph } }');
    await finished();
    const started = page.waitForEvent('worker');
    await runSpec(endlessSpec(1000));
    return started;
  }

  it('ends its helpers with a cancelled run', async () => {
    const helper = await helperOfEndlessFit();
    await Promise.all([helper.waitForEvent('close'), press('Cancel')]);
    expect(page.workers()).not.toContain(helper);
  });

  it('says so when a helper crashes, and does not wait for it', async () => {
    await page.evaluate(`{
      window.Worker = class extends Worker {
        postMessage(message, transfer) {
          if (message.work) this.dispatchEvent(new ErrorEvent('error', { message: 'out of memory' }));
          else super.postMessage(message, transfer);
        }
      };
    }`);
    await runSpec(endlessSpec(1000));
    expect(await alert()).toContain('crashed its worker (out of memory)');
  });

  it('stops a fit at its time limit, and keeps the others', async () => {
    await runSpec(endlessSpec(2));
    expect((await result()).fits).toMatchObject([
      { error: expect.stringContaining('timeout of 2 s') },
      { status: 'ok' },
    ]);
  });

  it('puts errors at their lines, and refuses outside code', async () => {
    await runSpec(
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
    await runSpec('plugins: [./x.ts]\ndata: { file: nile.csv }');
    expect(await alert()).toMatch(/Line 1.*outside code, which this page does not allow/);
  });

  it.each([
    ['Fit models to data', 'tests'],
    ['Forecast', 'forecast'],
    ['Backtest', 'backtest'],
  ])('runs "%s" on the Nile', async (starter, section) => {
    await press(starter);
    await press('Run');
    const found = await result();
    expect((found[section] ?? found.fits[0][section]).length).toBeGreaterThan(1);
    expect(found.fits.filter(({ status }) => status !== 'ok')).toEqual([]);
  });

  it('starts from the series of the first tab', async () => {
    await open('my: flows.csv', table({ calm: noise(150, 0), rough: noise(150, 0.3) }));
    await press(/^rough/);
    await page.fill('#from', '1850');
    await showTab('Run a spec');
    await press('Forecast');
    await press('Run');
    expect((await result()).series).toEqual([{ name: 'rough', n: 100, missing: 0 }]);
  });

  it('lists the ids with their descriptions and options', async () => {
    await page.getByText('What a spec can use').click();
    await page.getByText(/^Estimators \(\d+\)$/).waitFor();
    const listed = await page.locator('.id > code, .id > summary > code').allTextContents();
    const { hurstlab } = folder();
    const known = ['model', 'estimator', 'test'].flatMap((kind) =>
      hurstlab('list', kind).stdout.match(/(?<=^ {2})\S+/gm),
    );
    expect(known.filter((id) => !listed.includes(id))).toEqual(['command']);
    expect(listed).toContain('backtest');
    expect(await page.innerText('#id-list')).toMatch(/^Follow-ups \(\d+\)$/m);
    await page.fill('#id-search', 'Log-periodogram regression,');
    await page.locator('.id > summary').click();
    expect(await page.innerText('#id-list')).toMatch(
      /^Estimators \(1\)\s+gph Log-periodogram[^]*taper .*a whole number/,
    );
  });

  it('tells a slip of YAML in plain words, at its own line', async () => {
    await runSpec('data:\n  file: nile.csv\n    column: level\n');
    expect(await alert()).toContain('Line 3 "column" is indented too far');
    expect(await page.locator('#gutter .faulty').allInnerTexts()).toEqual(['3']);
    await runSpec('simulate: { model: arfima, n: 99, parameters: { d: [0.1, 0.4] } }\ntests: [gph]');
    expect(await alert()).toContain('write { each: [0.1, 0.4] }');
  });

  const ADVISED = `# Mine
data:
  file: nile.csv   # the minima
  transform: [diff, diff] # too many
methods:
  m:
    estimator: mle # for now
`;

  it.each([
    ['data.transform: [diff]', '[diff, diff]', '[ diff ]'],
    ['methods.m.estimator: mcmc', 'mle #', 'mcmc #'],
  ])('puts the advice %s into the text, with its comments kept, and can take it back', async (fix, old, edited) => {
    await runSpec(ADVISED);
    await press(`Try ${fix}`);
    await finished();
    expect([await page.inputValue('#editor'), await isOld()]).toEqual([ADVISED.replace(old, edited), false]);
    await press(/^# Mine/);
    expect([await page.inputValue('#editor'), await isOld()]).toEqual([ADVISED, true]);
  });

  it('makes a button of the advice of a test and of a verdict, and leaves none in words', async () => {
    await open('walk.csv', csv(noise(300, 1)));
    await showTab('Run a spec');
    await runSpec('data: { file: walk.csv }\nanalysis: memory\ntests: [modified-rescaled-range, qu]\n');
    await finished();
    expect(await page.locator('#spec-stage :is([data-fix], [data-next]):not(:has(button))').count()).toBe(0);
    expect(await page.locator('#spec-stage [data-fix] button').count()).toBeGreaterThan(0);
    await press('Add it to the spec');
    expect((await result()).series[0].n).toBe(299);
  });

  it('says so where advice cannot be put into a text that has since been broken', async () => {
    await runSpec(ADVISED);
    await finished();
    await page.fill('#editor', `${ADVISED}tests: [gph`);
    await press('Try data.transform: [diff]');
    expect(await alert()).toContain('Line 8 This [ is not closed');
  });
});
