import { Random } from '@hurstlab/numerics';
import { expect, it } from 'vitest';
import { folder } from '../support/cli.ts';

const N = 100;
const around = (level, seed) => [...new Random(seed).normals(N)].map((value) => Math.exp(level + value / 10));
const spoilt = (cell) => around(1, 0).map((value, t) => (t === 4 ? cell : value));
const columns = {
  high1: around(9, 1),
  constant: Array(N).fill(2),
  low1: around(1, 2),
  text: spoilt('oops'),
  mid1: around(5, 3),
  negative: spoilt(-1),
  low2: around(1, 4),
  high2: around(9, 5),
  mid2: around(5, 6),
};
const rows = Array.from({ length: N }, (_, t) => Object.values(columns).map((column) => column[t]));
const panel = (change = {}) =>
  folder({
    'x.csv': [Object.keys(columns), ...rows].join('\n'),
    'spec.yaml': {
      data: { file: 'x.csv', column: 'all', transform: ['log'] },
      methods: { other: { estimator: 'whittle' }, ml: { estimator: 'mle', fixed: { d: 0 } } },
      cluster: { method: 'ml', parameter: 'mean' },
      ...change,
    },
  });

it('goes on past bad series, and finds the groups among the rest', () => {
  const { hurstlab, read } = panel();
  const { status, stdout, stderr } = hurstlab('run', 'spec.yaml', '--out', 'out');
  expect(status).toBe(0);
  expect(stderr).toMatch(/series "constant" \(2 times\): .* is constant/);
  expect(stderr).toMatch(/series "text" \(2 times\): .*x.csv:6: "oops" in column "text" is not a number/);
  expect(stderr).toMatch(/series "negative" \(2 times\): log needs positive values/);
  expect(stderr).toContain('in no cluster: "constant", "text" and "negative"');
  expect(stdout).toContain('3 clusters by mean of ml');
  const [{ groups, candidates, warnings }] = JSON.parse(read('out/result.json')).clusters;
  expect(
    groups.map(({ members }) =>
      members
        .map(({ series }) => series)
        .sort()
        .join(),
    ),
  ).toEqual(['low1,low2', 'mid1,mid2', 'high1,high2']);
  expect(candidates.map(({ k }) => k)).toEqual([2, 3, 4, 5]);
  expect(warnings.map(({ code }) => code)).toEqual(['left-out']);
  expect(read('out/clusters.csv')).toMatch(
    /^series,method,parameter,estimate,cluster,centre\n(.*\n){5}high\d,ml,mean,[\d.]+,3,[\d.]+\n$/,
  );
});

it('takes a stated k, and warns when it splits noise', () => {
  const { stdout } = panel().hurstlab('run', 'spec.yaml', '--json', '--set', 'cluster.k=5');
  expect(JSON.parse(stdout).clusters).toMatchObject([{ k: 5, warnings: [{ code: 'left-out' }, { code: 'overlap' }] }]);
});

it('keeps the fits when too few succeed to be clustered', () => {
  const { status, stdout, stderr } = panel().hurstlab('run', 'spec.yaml', '--json', '--set', 'cluster.k=7');
  expect(status).toBe(1);
  expect(stderr).toContain('error: cluster by ml: 6 estimates');
  expect(JSON.parse(stdout).fits).toHaveLength(18);
});

it.each([
  [{ cluster: { method: 'mll', parameter: 'mean' } }, 'Did you mean "ml"'],
  [{ cluster: { method: 'ml', parameter: 'd' } }, 'does not estimate "d"'],
  [{ data: { file: 'x.csv', column: 'low1' } }, 'need at least 3 series'],
  [{ data: { file: 'x.csv', column: 'text' } }, 'is not a number'],
  [{ data: undefined, simulate: { model: 'arfima', parameters: { d: 0 }, n: 50 } }, 'a study has none'],
])('refuses %j before any work', (change, message) => {
  expect(panel(change).hurstlab('validate', 'spec.yaml')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
