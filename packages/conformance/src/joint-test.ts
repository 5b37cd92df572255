import type { JointTest, Registry, TestOutcome } from '@hurstlab/core';
import type { Run } from './checking.ts';
import { requireShowable } from './output.ts';
import type { CheckSetting } from './report.ts';
import { judgeSize, requireOutcome } from './size.ts';
import { checkRepeatable, judgeAwkward, requestFor, type Ask } from './joint-requests.ts';
import { scenariosOf, type Usual } from './joint-scenarios.ts';

/** The contract states a null only in words. These have one d, no correlation and no relation. */
const USUAL: Usual = {
  'independent random walks': { d: 1 },
  'independent noises with d = 0.3': { d: 0.3 },
  'independent white noises': { d: 0 },
};

function askerOf(test: JointTest): Ask<TestOutcome> {
  return async (request) => {
    const outcome = requireOutcome(await test.run(request));
    requireShowable(outcome, 'this test');
    return outcome;
  };
}

export async function checkJointTest(
  create: () => JointTest,
  registry: Registry,
  setting: CheckSetting,
  run: Run,
): Promise<void> {
  const { replications = 1000 } = setting;
  const ask = askerOf(create());
  const scenarios = scenariosOf(registry, setting, USUAL);
  const sample = scenarios[0].draw('example');
  const isRunning = await run('outcome', async () => {
    await ask(requestFor(sample, 'example'));
    return `it gives a statistic and a p-value for ${scenarios[0].name}.`;
  });
  if (!isRunning) return;
  await checkRepeatable([ask, askerOf(create())], sample, run);
  const nulls = scenarios.map(({ name, draw }) => ({
    name: `sets of ${name}`,
    outcome: (seed: number) => ask(requestFor(draw(seed), seed)),
  }));
  await run('size', () => judgeSize(nulls, replications));
  await run('awkward series', () => judgeAwkward(ask, sample));
}
