import {
  InputError,
  isRecord,
  messageOf,
  type JointAnalysis,
  type JointAnswers,
  type JointFit,
  type JointRequest,
  type JointVerdict,
  type Registry,
} from '@hurstlab/core';
import { demand, STANDARD_ERRORS, type Run } from './checking.ts';
import type { CheckSetting } from './report.ts';
import { checkRepeatable, requestFor, type Ask } from './joint-requests.ts';
import { scenariosOf, type Scenario } from './joint-scenarios.ts';
import { requireVerdict } from './joint-verdict.ts';

const RELATED = { 'random walks with A = 2 B + an error with d = 0.2': { d: 1, dError: 0.2, 'beta[B]': 2 } };
const UNRELATED = { 'independent random walks': { d: 1 } };
const FALSE_RELATIONS = 0.05;

/** As in a run, a method that refuses the series has no answer. An id or an option that is unknown throws. */
async function answersTo(analysis: JointAnalysis, request: JointRequest, registry: Registry): Promise<JointAnswers> {
  analysis.check?.(request.frame);
  const asked = await analysis.plan(request);
  demand(isRecord(asked as unknown), 'its plan gave no requests. Return { methods, tests }.');
  const stray = Object.keys(asked).find((key) => !['methods', 'tests', 'memo'].includes(key));
  demand(stray === undefined, `its plan has "${stray}", and may have only methods, tests and memo.`);
  const own = (): JointRequest => requestFor(request.frame.series, request.random.integer(2 ** 30));
  const attempt = async <Answer>(action: () => Answer | Promise<Answer>): Promise<Answer | undefined> => {
    try {
      return await action();
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  };
  const fits: Record<string, JointFit | undefined> = {};
  for (const [name, method] of Object.entries(asked.methods ?? {})) {
    const estimator = registry.create('jointEstimator', method.estimator);
    fits[name] = await attempt(() => estimator.fit(own()));
  }
  const tests = [];
  for (const test of (asked.tests ?? []).map((reference) => registry.create('jointTest', reference)))
    tests.push(await attempt(() => test.run(own())));
  const memo: unknown = asked.memo === undefined ? undefined : JSON.parse(JSON.stringify(asked.memo));
  return { ...request, fits, tests, memo };
}

async function judgeFalseRelations(ask: Ask<JointVerdict>, { name, draw }: Scenario, count: number): Promise<string> {
  let claims = 0;
  for (let seed = 0; seed < count; seed++) claims += Number(Boolean((await ask(requestFor(draw(seed), seed))).rank));
  const most = count * FALSE_RELATIONS + STANDARD_ERRORS * Math.sqrt(count * FALSE_RELATIONS * (1 - FALSE_RELATIONS));
  const finding = `it claims a relation in ${claims} of ${count} sets of ${name}`;
  demand(claims <= most, `${finding}, and may in ${Math.floor(most)}. Such series are often correlated by chance.`);
  return `${finding}.`;
}

export async function checkJointAnalysis(
  create: () => JointAnalysis,
  registry: Registry,
  setting: CheckSetting,
  run: Run,
): Promise<void> {
  const { n, replications = 40 } = setting;
  const analysis = create();
  const askerOf =
    (one: JointAnalysis): Ask<JointVerdict> =>
    async (request) =>
      requireVerdict(await one.conclude(await answersTo(one, request, registry)), request.frame);
  const ask = askerOf(analysis);
  const [scenario] = scenariosOf(registry, setting, RELATED);
  const sample = scenario.draw('example');
  let givesRank = false;
  const concludes = await run('verdict', async () => {
    givesRank = (await ask(requestFor(sample, 'example'))).rank !== undefined;
    return `it gives a well-formed one for ${scenario.name}.`;
  });
  if (!concludes) return;
  await checkRepeatable([ask, askerOf(create())], sample, run);
  await run('failed methods', async () => {
    const answers = await answersTo(analysis, requestFor(sample, 'failed'), registry);
    const failed = { ...answers, fits: {}, tests: answers.tests.map(() => undefined) };
    try {
      requireVerdict(await analysis.conclude(failed), answers.frame);
    } catch (error) {
      throw new Error(`${messageOf(error)} (A fit or a test that failed is undefined. Say so in the conclusion.)`, {
        cause: error,
      });
    }
    return 'it concludes where every method and test has failed.';
  });
  if (givesRank)
    await run('false relations', () =>
      judgeFalseRelations(ask, scenariosOf(registry, { n }, UNRELATED)[0], replications),
    );
}
