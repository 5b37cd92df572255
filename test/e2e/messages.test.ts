import { run, simulate } from '@hurstlab/node';
import { expect, it } from 'vitest';
import { csv, folder } from '../support/cli.ts';
import { nile } from '../support/series.ts';

it("tells all of a spec's errors at once, in the order of the file, each with its place and fix", () => {
  const spec = `sed: 3
data: { file: none.csv, transform: [lg, { use: scale, bye: 2 }] }
methods:
  a: { estimator: { use: mcmc, chain: 2, draws: -1 }, model: arfma }
  b: { estimator: mle, fixed: { e: 1, d: 3 } }
tests: [kps]
forecast: { horizon: 0 }
`;
  const { status, stderr } = folder({ 'x.yaml': spec }).hurstlab('validate', 'x.yaml');
  const expected = [
    /1:1: .*"seed"/,
    /2:9: .*Check the path/,
    /2:37: .*"log"/,
    /2:55: .*"by"/,
    /4:32: .*"chains"/,
    /4:42: .*from 10 to/,
    /4:55: .*"arfima"/,
    /5:33: .*no parameter "e"/,
    /5:39: .*differences: 1/,
    /6:9: .*"kpss"/,
    /7:13: .*from 1 to 1000/,
  ];
  expect(stderr.trimEnd().split('\n')).toEqual(
    expected.map((line) => expect.stringMatching(new RegExp(`^error: x.yaml:${line.source}`))),
  );
  expect(status).toBe(2);
});

it.each([
  [
    {
      simulate: { model: 'arfma', n: { each: [10, 20] } },
      methods: { m: { model: 'simulated', estimator: 'mle' } },
      forecast: { horizon: 1 },
    },
    'arfma',
  ],
  [{ dta: { file: 'x.csv' }, methods: { m: { estimator: 'gph' } } }, 'dta'],
  [{ data: { fle: 'x.csv' }, methods: { m: { estimator: 'gph' } } }, 'fle'],
  [{ data: { values: nile }, methods: { m: { estimator: 'mel' } }, backtest: {}, rolling: { window: 99 } }, 'mel'],
])('tells one fault once, and nothing that only follows from it', async (spec, word) => {
  await expect(run(spec)).rejects.toThrow(new RegExp(`^[^\\n]*${word}[^\\n]*$`));
});

it('warns of a method that is named after what it does not use', async () => {
  const warningsOf = async (methods) =>
    (await run({ data: { values: nile }, methods }, { jobs: 1 })).warnings?.map(({ message }) => message);
  expect(await warningsOf({ garma: { estimator: 'whittle' } })).toEqual([expect.stringContaining('Add model: garma')]);
  expect(
    await warningsOf({ gph: { estimator: 'whittle' }, arfima: { estimator: 'whittle' }, arima: { estimator: 'gph' } }),
  ).toBeUndefined();
  const { hurstlab } = folder({ 'x.yaml': { data: { values: [...nile.slice(0, 50)] }, methods: { gph: {} } } });
  for (const command of ['validate', 'run'])
    expect(
      hurstlab(command, 'x.yaml').stderr.match(/^warning: .*default estimator, mcmc.* Add estimator: gph/gm),
    ).toHaveLength(1);
});

it('names flags on the command line, and keys in a spec', () => {
  const walk = simulate({ model: 'arfima', parameters: { d: 1 }, n: 200 });
  const { hurstlab } = folder({
    'x.csv': 'a,b\n1,5\n7,2\n3,4\n',
    'x.yaml': { data: { file: 'x.csv' }, tests: ['kpss'] },
    'walk.csv': csv(walk),
  });
  expect(hurstlab('fit', 'x.csv').stderr).toContain('say which with --column, or take them all with --column all.');
  expect(hurstlab('run', 'x.yaml').stderr).toContain('say which with column, or take them all with column: all.');
  expect(hurstlab('fit', 'walk.csv', '--estimator', 'mle', '--json').stderr).toContain(
    '--model "{use: arfima, differences: 1}"',
  );
  expect(hurstlab('fit', 'walk.csv', '--estimator', 'gph', '--json').stderr).toContain(
    '[Try --estimator exact-local-whittle]',
  );
});

it('answers a drift without differences by flags that run, and offers it only where it can be used', () => {
  const { hurstlab } = folder({ 'x.csv': csv(nile) });
  const fitWith = (model) => hurstlab('fit', 'x.csv', '--model', model, '--estimator', 'whittle', '--json');
  const [, advised] = /--model "(.*)"]/.exec(fitWith('{use: arfima, drift: true}').stderr);
  expect(JSON.parse(fitWith(advised).stdout).fits[0].parameters).toHaveProperty('drift');
  for (const use of ['fexp', 'artfima']) expect(hurstlab('describe', use).stdout).toMatch(/trend(?![^]*drift)/);
});

it('prints a warning that several methods and series share once, with a count', () => {
  const [a, b] = [0, 1].map((k) => [...nile.slice(100 * k, 100 * k + 200)].map((value, t) => (t === 9 ? null : value)));
  const spec = {
    data: { values: { a, b } },
    methods: { x: { estimator: 'gph' }, y: { estimator: 'dfa' } },
    tests: ['kpss'],
  };
  const { stderr } = folder({ 'x.yaml': spec }).hurstlab('run', 'x.yaml', '--jobs', '1');
  expect(stderr.match(/.*have been interpolated/g)).toEqual([
    expect.stringContaining('method x, method y, test kpss, series "a", "b" (6 times)'),
  ]);
});
