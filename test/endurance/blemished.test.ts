// Estimates on records with bursts, interpolated runs, outliers and level shifts.
import { fit, simulate } from '@hurstlab/node';
import { describe, expect, it } from 'vitest';
import { Random } from '../../packages/numerics/src/index.ts';
import { fixtureBytes, seriesIn } from '../support/reading.ts';

const series = (name) => seriesIn(fixtureBytes(`cases/fits/${name}`))[0].values;
const warning = ({ warnings }, wanted) => warnings.find(({ code }) => code === wanted)?.message;
const mfdfa = (values, options = {}) => fit(values, { estimator: { use: 'mfdfa', surrogates: 0, ...options } });

describe('mfdfa', () => {
  it('cuts boxes from both ends, or as released from the start', async () => {
    const values = series('burst-at-end.txt');
    const fits = [await mfdfa(values), await mfdfa(values.toReversed()), await mfdfa(values, { ends: 'start' })];
    expect(fits.map(({ parameters }) => parameters['h(2)'].estimate.toFixed(3))).toEqual(['0.362', '0.375', '-0.158']);
    for (const { parameters, details } of fits) expect(details.alpha).toBeCloseTo(parameters['h(2)'].estimate, 12);
  });

  it('takes an interpolated run for no sign of several exponents', async () => {
    const found = await mfdfa(series('nearly-flat-run.csv'), { boxes: { from: 8, to: 256 }, surrogates: 19 });
    expect([found.details.multifractal, warning(found, 'flat-boxes')]).toEqual([
      false,
      expect.stringContaining('straight'),
    ]);
  });

  it.each([
    ['a line to two decimals', (t) => Math.round(100 * (0.3 + t / 70)) / 100],
    ['a stuck sensor that trembles', (t) => 0.4 + 0.003 * Math.sin(t * t)],
    ['a spline', (t) => ((t - 20) / 30) ** 3],
  ])('warns of %s', async (_, filled) => {
    const noise = new Random(3).normals(3000);
    const blemished = noise.map((value, t) => (t >= 700 && t < 760 ? filled(t - 700) : value));
    const [clean, found] = [await mfdfa(noise), await mfdfa(blemished)];
    expect([warning(clean, 'flat-boxes'), typeof warning(found, 'flat-boxes')]).toEqual([undefined, 'string']);
  });
});

describe('dfa', () => {
  const estimator = { use: 'dfa', boxes: { from: 4, to: 16 } };
  it('says what outliers do to α', async () =>
    expect(warning(await fit(series('ectopic-beats.csv'), { estimator }), 'outliers')).toMatch(
      /^20 outliers.*0\.66 .*0\.99/,
    ));

  it('takes neither a level shift nor a harmless spike for such', async () => {
    const noise = new Random(5).normals(2000);
    for (const values of [noise.map((x, t) => x + (t > 900 ? 30 : 0)), noise.with(77, 7)])
      expect(warning(await fit(values, { estimator }), 'outliers')).toBeUndefined();
  });
});

describe('bandwidth: auto of the robust estimators', () => {
  const shifted = (parameters, seed) => {
    const random = new Random(seed).fork('shifts');
    let level = 0;
    const values = simulate({ model: { use: 'arfima', p: 1 }, parameters, n: 2000, seed });
    return values.map((value) => value + (level += random.uniform() < 0.005 ? random.normal() : 0));
  };
  const narrowed = async (use, parameters) => {
    let count = 0;
    for (let seed = 0; seed < 12; seed++) {
      const { details } = await fit(shifted(parameters, seed), { estimator: { use, bandwidth: 'auto' } });
      count += Number(details.bandwidth < Math.floor(2000 ** 0.8));
    }
    return count;
  };

  // A one-sided test at 2.5% narrows more than 2 of 12 once in 350 trials.
  it('keeps the wide band under shifts alone', async () =>
    expect(await narrowed('shift-robust-local-whittle', { d: 0.2, phi1: 0 })).toBeLessThanOrEqual(2));

  it('narrows it against strong short memory', async () =>
    expect(await narrowed('shift-robust-local-whittle', { d: 0, phi1: 0.7 })).toBeGreaterThanOrEqual(10));
});
