import { forecast, readSeries, run, simulate, test, transform } from '@hurstlab/node';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { csv, example, folder } from '../support/cli.ts';
import { nile, warningCodes } from '../support/series.ts';

describe('hurstlab transform', () => {
  it('writes the series with its times, to the last digit', () => {
    const { hurstlab, path } = folder();
    expect(
      hurstlab('transform', example('data/nile.csv'), '--transform', 'log,diff', '--out', 'out.csv'),
    ).toMatchObject({ status: 0, stdout: '' });
    const [{ name, values, times }] = readSeries(path('out.csv'));
    expect([name, times[0], values[0]]).toEqual(['level', '623', Math.log(nile[1]) - Math.log(nile[0])]);
    expect(values).toEqual(transform(nile, ['log', 'diff']));
  });

  it('warns of a flag whose earlier value is dropped, and of no other repeat', () => {
    const { hurstlab } = folder({ 'x.csv': 'year,a,b\n2001,1,2\n2002,2,5\n2003,6,3\n' });
    const transformed = (flags: string) => hurstlab('transform', 'x.csv', ...flags.split(' '));
    const warnings = ({ stderr }) => stderr.split('\n').filter((line) => line.startsWith('warning: --'));
    const plain = transformed('--column a --column b --transform diff --transform diff');
    const overridden = transformed('--column a --column b --transform log --transform diff --to 2002 --to 2003');
    expect(warnings(plain)).toEqual([]);
    expect([overridden.status, overridden.stdout]).toEqual([0, 'time,a,b\n2002,1,3\n2003,4,-2\n']);
    expect(warnings(overridden)).toEqual([
      expect.stringMatching(/--to is given more than once, and only the last counts/),
      expect.stringMatching(/--transform is given more than once.* --transform log,diff\.$/),
    ]);
  });

  it('lines a panel up by time, and leaves out a series that fails', () => {
    const { hurstlab } = folder({ 'x.csv': 'year,a,b,c\n2001,1,,1\n2002,2,1,0\n2003,6,3,1\n2004,12,12,2\n' });
    const { stdout, stderr, status } = hurstlab('transform', 'x.csv', '--column', 'all', '--transform', 'growth');
    expect([stdout, status]).toEqual(['time,a,b\n2002,1,NA\n2003,2,2\n2004,1,3\n', 1]);
    expect(stderr).toContain('"c" is left out: growth cannot start');
  });

  it.each([
    [
      ['--transform', '{use: box-cox, lambda: 0.5}'],
      /^error: --transform: box-cox .* zero or more, but "x" is -2 at row 2. Drop box-cox[^\n]*\n$/,
    ],
    [['--transform', 'abs', '--out', './x.csv'], /is the input, which would be lost/],
  ])('refuses %j', (flags, message) => {
    expect(folder({ 'x.csv': csv([1, -2, 3]) }).hurstlab('transform', 'x.csv', ...flags)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });
});

describe('box-cox', () => {
  it('is the power, and tends to the logarithm', () => {
    fc.assert(
      fc.property(
        fc.double({ min: 0.01, max: 100, noNaN: true }),
        fc.constantFrom(-2, -0.5, 0.3, 1, 2),
        (x, lambda) => {
          expect(transform([x], [{ use: 'box-cox', lambda }])[0]).toBeCloseTo((x ** lambda - 1) / lambda, 8);
          expect(transform([x], [{ use: 'box-cox', lambda: 1e-12 }])[0]).toBeCloseTo(Math.log(x), 9);
        },
      ),
    );
  });

  it.each([0.5, 0, -0.5])('is undone in forecasts at lambda = %d', async (lambda) => {
    const [{ mean, sd, original }] = await forecast(nile, {
      estimator: 'mle',
      horizon: 1,
      transform: [{ use: 'box-cox', lambda }],
    });
    const [median, upper] = transform([original.median, original.upper], [{ use: 'box-cox', lambda }]);
    // Of 10,000 paths in mirrored pairs, the middle two lie within 0.004 sd, and the upper end has an error of 0.027 sd.
    expect(Math.abs(median - mean)).toBeLessThan(0.004 * sd);
    expect(Math.abs(upper - mean - 1.96 * sd)).toBeLessThan(0.11 * sd);
  });

  it('says so where a forecast is unbounded on the original scale', async () => {
    const values = simulate({ model: 'arfima', parameters: { d: 0, sigma2: 4 }, n: 200 }).map(Math.exp);
    const { fits } = await run(
      {
        data: { values, transform: [{ use: 'box-cox', lambda: -1 }] },
        methods: { m: { estimator: 'mle' } },
        forecast: { horizon: 1 },
      },
      { jobs: 1 },
    );
    expect(warningCodes(fits[0])).toContain('no-original-scale');
  });
});

describe('fracdiff with d: auto', () => {
  const auto = { use: 'fracdiff', d: 'auto' };
  const runOn = (values) => run({ data: { values, transform: [auto] }, tests: ['adf'] }, { jobs: 1 });

  it.each([1, 2, 3])('takes the least d at which adf rejects, and says which (seed %d)', async (seed) => {
    const walk = simulate({ model: 'arfima', parameters: { d: 1.2 }, n: 400, seed });
    const { notes, tests } = await runOn(walk);
    const d = Number(/chose d = ([\d.]+),/.exec(notes.join())[1]);
    expect(d).toBeGreaterThan(0);
    expect(tests[0].pValue).toBeLessThan(0.05);
    expect(transform(walk, [auto])).toEqual(transform(walk, [{ use: 'fracdiff', d }]));
    for (let step = 0; step < 20 * d - 0.5; step++)
      expect((await test(transform(walk, [{ use: 'fracdiff', d: step / 20 }]), 'adf')).pValue).toBeGreaterThanOrEqual(
        0.05,
      );
  });

  it('warns where only the start-up makes the series look stationary', async () => {
    const walk = simulate({ model: 'arfima', parameters: { d: 1 }, n: 400 }).map((value, t) => value + t - 200);
    expect(warningCodes((await runOn(walk)).tests[0])).toContain('start-decides-d');
  });
});
