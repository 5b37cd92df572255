import { Planner } from '@hurstlab/harness';
import { container } from '@hurstlab/node';
import { expect, it } from 'vitest';
import { csv, folder } from '../support/cli.ts';

const STUDY = `simulate:
  model: arfima
  parameters: { d: 0.1 }
  n: 10_000
methods:
  m:
    estimator: mle
`;

const plan = async (text, ...set) =>
  (await container.get(Planner).plan(folder({ 'spec.yaml': text, 'x.csv': csv([1, 5, 2]) }).path('spec.yaml'), { set }))
    .plan;

it.each([
  ['methods:', 'metods:', /spec.yaml:5:1: .*Did you mean "methods"/],
  ['estimator: mle', 'estimater: mle', /spec.yaml:7:5: .*Did you mean "estimator"/],
  ['mle', 'whitle', /spec.yaml:7:5: .*Did you mean "whittle"/],
  ['mle', '{ each: [mle, whitle] }', /spec.yaml:7:30: methods.m.estimator.each.1: .*Did you mean "whittle"/],
  ['mle', '{ each: [mle, { use: mcmc, chain: 2 }] }', /spec.yaml:7:43: .*Did you mean "chains"/],
  ['mle', 'mle\n    priors: { d: flat }', /spec.yaml:8:5: .*takes no priors. Use mcmc/],
  ['10_000', '{ each: [10, -1] }', /spec.yaml:4:19: .*whole number .* found -1/],
  ['10_000', '{ eahc: [10] }', /spec.yaml:4:8: .*Did you mean "each"/],
  ['0.1', '[0.1, 0.4]', /spec.yaml:3:17: .*must be a number.* write \{ each: \[0.1, 0.4] }/],
  ['mle', '[mle, gph]', /spec.yaml:7:5: .* write \{ each: \[mle, gph] }/],
  ['arfima', '{ use: arfima, p: [0, 1] }', /spec.yaml:2:25: .* write \{ each: \[0, 1] }/],
  ['methods:', 'seed: [1, 2]\nmethods:', /must be a whole number, but found \[1,2].$/],
  ['mle', 'mle\n  tests: [gph]', /found \["gph"]. If tests is meant for the whole spec, start it at the left margin/],
  ['methods:', '  methods:', /spec.yaml:5:3: .*start it at the left margin/],
  ['  n:', 'n:', /spec.yaml:4:1: .*If it belongs to simulate, indent it/],
  ['    estimator', '  estimator', /spec.yaml:7:3: .*Indent estimator below a name/],
  ['    estimator', 'estimator', /spec.yaml:7:1: .*If it belongs to the method above, indent it/],
  ['estimator: mle', 'estimator:mle', /spec.yaml:7:5: a space must follow the colon. Write estimator: mle/],
  ['d: 0.1', 'd:0.1', /spec.yaml:3:17: a key needs a colon and then a space. Write d: 0.1/],
  ['  n:', '\u00a0\u00a0n:', /spec.yaml:4:1: .*no-break spaces/],
  ['mle', 'mle\ntests:\n  - gph\n    - kpss', /spec.yaml:10:5: "- kpss" is indented too far/],
  ['mle', 'mle\ntests:\n  -gph', /spec.yaml:9:3: a space must follow the dash/],
])('%j written as %j is placed and explained', async (right, wrong, message) => {
  await expect(plan(STUDY.replace(right, wrong))).rejects.toThrow(message);
});

it('the command tells a slip of YAML at its own line', () => {
  const { hurstlab } = folder({ 'spec.yaml': STUDY.replace('  parameters', '    parameters') });
  expect(hurstlab('run', 'spec.yaml')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('spec.yaml:3:5: "parameters" is indented too far. Start it after 2 spaces'),
  });
});

it.each([
  ['simulate.replication=3', /^--set simulate.replication=3: .*Did you mean "replications"/],
  ['simulate.model.pp=1', /^--set simulate.model.pp=1: .*Did you mean "p"/],
  ['simulate.n', /PATH=VALUE/],
])('--set %s is blamed for its own fault', async (assignment, message) => {
  await expect(plan(STUDY, assignment)).rejects.toThrow(message);
});

it("--set is not blamed for the file's fault", async () => {
  await expect(plan(STUDY.replace('mle', 'mel'), 'methods.m.model=arfima')).rejects.toThrow(/spec.yaml:7:5/);
});

it('reads 10_000 as a number, and gives an id an option', async () => {
  expect((await plan(STUDY, 'simulate.model.p=1', 'simulate.parameters.phi1=0.5')).cases).toMatchObject([
    { n: 10000, model: { use: 'arfima', p: 1 } },
  ]);
});

it('does not let an overflow pass for gaps', async () => {
  await expect(plan('data:\n  file: x.csv\n  transform: [{ use: scale, by: 1e308 }, diff]')).rejects.toThrow(
    /spec.yaml:3:15: .*infinite at row 2/,
  );
});
