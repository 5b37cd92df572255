import { expect, it } from 'vitest';
import { withFix } from './with-fix.ts';
import { parseYaml } from './yaml.ts';

const SPEC = `# Mine
data:
  file: x.csv   # from Ann
  transform:
    - log # it is skewed
    - diff
methods:
  m:
    model: arfima # for now
    estimator: {use: mcmc, draws: 10_000}
tests: [gph, kpss]
`;

it.each([
  [['methods', 'm', 'model'], { use: 'arfima', p: 1 }, 'arfima # for', '{ use: arfima, p: 1 } # for'],
  [['data', 'transform'], ['log'], '    - diff\n', ''],
  [['data', 'transform'], ['demean', 'log', 'diff'], '    - log', '    - demean\n    - log'],
  [['tests', 1], 'qu', '[gph, kpss]', '[ gph, qu ]'],
  [['forecast'], { horizon: 12 }, 'kpss]\n', 'kpss]\nforecast: { horizon: 12 }\n'],
  [['methods', 'advised'], { estimator: 'gph' }, 'tests:', '  advised: { estimator: gph }\ntests:'],
])('sets %j to %j, and leaves every other line as it was', (path, value, old, edited) => {
  expect(withFix(SPEC, { path, value })).toBe(SPEC.replace(old, edited));
});

it.each([
  ['methods: {}\n', 'methods:\n  m: { estimator: gph }\n'],
  ['seed: 2\n', 'seed: 2\nmethods:\n  m: { estimator: gph }\n'],
  ['{ methods: {} }\n', '{ methods: { m: { estimator: gph } } }\n'],
])('fills the empty or absent section of %j', (text, edited) => {
  expect(withFix(text, { path: ['methods', 'm'], value: { estimator: 'gph' } })).toBe(edited);
});

it('keeps the comments of a text that is spaced in another way', () => {
  const text = 'data:\n    file: x.csv # mine\n\n\n# The end\n';
  const edited = withFix(text, { path: ['data', 'transform'], value: ['log'] });
  expect(parseYaml(edited, 'x').value).toEqual({ data: { file: 'x.csv', transform: ['log'] } });
  expect(edited).toMatch(/# mine[^]*# The end/);
});

it.each(['a', 'b', 'c'])('changes only method %s, where they share an anchor', (name) => {
  const text = 'methods:\n  a: &shared { model: fgn, estimator: mle }\n  b: *shared\n  c: { <<: *shared }\n';
  const before = { model: 'fgn', estimator: 'mle' };
  expect(parseYaml(withFix(text, { path: ['methods', name, 'model'], value: 'arfima' }), 'x').value).toEqual({
    methods: { a: before, b: before, c: before, [name]: { ...before, model: 'arfima' } },
  });
});
