// Whether several series move together, on the page.
import { describe, expect, it } from 'vitest';
import { noChromium } from '../support/browser.ts';
import { folder } from '../support/cli.ts';
import {
  alert,
  ask,
  finished,
  noise,
  open,
  page,
  press,
  result,
  showTab,
  subject,
  table,
  verdict,
  watchRequests,
  withPage,
} from '../support/page.ts';

describe.skipIf(noChromium)('several series on the page', () => {
  withPage();

  const [trend, error, other] = [noise(200, 1, 1), noise(200, 0.1, 2), noise(200, 1, 3)];
  const tied = trend.map((x, t) => (2 * Number(x) + Number(error[t])).toFixed(3));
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
    expect(await page.getByRole('img', { name: 'The error of the relation for tied' }).locator('svg').count()).toBe(1);
    expect(await page.textContent('#stage .warnings')).toContain('may be spurious');
    expect([await page.isChecked('[value=together]'), await page.isVisible('#window')]).toEqual([true, false]);

    await page.fill('#from', '1820');
    await page.fill('#horizon', '3');
    await press('Update');
    const { jointVerdicts } = await result();
    expect(await page.locator('#stage .answer h3').first().innerText()).toMatch(/^Forecast.*tied/);
    expect(await subject()).toBe('tied, trend together: 180 values each, 1820 to 1999');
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
    expect((await result()).jointVerdicts[0].conclusion).toEqual(jointVerdicts[0].conclusion);

    await showTab('Analyse a file');
    await press('Other series');
    expect(await page.innerText('.ticked')).toContain('tied, trend');
    await ask('memory');
    await press(/^other/);
    expect([(await result()).verdicts[0].series, await page.isVisible('#window')]).toEqual(['other', true]);
  });

  it('asks at once of a file with two series', async () => {
    await ask('together');
    await open('two.csv', table({ tied, trend }));
    expect(await verdict()).toContain('tied by one lasting relation');
  });

  it('goes from the answer for one series to the choice of its partners, and on to each alone', async () => {
    await open('three.csv', table({ trend, other, tied }));
    await press(/^tied/);
    await finished();
    await ask('together');
    await press(/^trend/);
    await press(ASK);
    expect(await subject()).toMatch(/^tied, trend together/);
    await ask('trend');
    expect((await result()).verdicts.map(({ series }) => series)).toEqual(['tied', 'trend']);
  });

  it('opens one of them from a table, and comes back with nothing run again', async () => {
    await ask('together');
    await open('two.csv', table({ tied, trend }));
    await page.selectOption('#transform', 'diff');
    await press('Update');
    const joint = await verdict();
    expect(await subject()).toBe('tied, trend together: 199 values each, 1801 to 1999, after taking differences');
    await press('trend');
    expect((await result()).verdicts[0].series).toBe('trend');
    const requests = await watchRequests();
    await page.goBack();
    await expect.poll(verdict).toBe(joint);
    expect([await page.isChecked('[value=together]'), await requests()]).toEqual([true, []]);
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
