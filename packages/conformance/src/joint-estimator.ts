import { InputError, inWords, type JointEstimator, type JointFit, type Registry } from '@hurstlab/core';
import { demand, type Run } from './checking.ts';
import { requireEstimates, requireShowable } from './output.ts';
import type { CheckSetting } from './report.ts';
import { checkJointRecovery } from './joint-recovery.ts';
import { checkRepeatable, judgeAwkward, requestFor, type Ask, type Sample } from './joint-requests.ts';
import { scenariosOf, type Scenario, type Usual } from './joint-scenarios.ts';

const USUAL: Usual = {
  'correlated noises with d = 0.1 and 0.35': { 'd[A]': 0.1, 'd[B]': 0.35, correlation: 0.5 },
  'correlated noises with d = 0.3': { d: 0.3, correlation: 0.5 },
  'series with d = 0.8 and A = 2 B + an error with d = 0.2': { d: 0.8, dError: 0.2, 'beta[B]': 2 },
};
const HORIZON = 3;

function askerOf(estimator: JointEstimator): Ask<JointFit> {
  return async (request) => {
    const fit = await estimator.fit(request);
    requireEstimates(fit, `'d[${request.frame.series[0].name}]'`);
    for (const [name, value] of Object.entries({ logLikelihood: fit.logLikelihood, ...fit.criteria, ...fit.details }))
      demand(typeof value !== 'number' || Number.isFinite(value), `it gave ${value} as the ${name}.`);
    requireShowable(fit, 'this estimator');
    return fit;
  };
}

async function judgeForecast(estimator: JointEstimator, sample: Sample): Promise<string> {
  const { forecast = [] } = await estimator.fit({ ...requestFor(sample, 'forecast'), horizon: HORIZON });
  for (const { name } of sample)
    for (let step = 1; step <= HORIZON; step++) {
      const found = forecast.find((one) => one.series === name && one.step === step);
      demand(found, `it says that it forecasts, but gives no step ${step} of "${name}". Count steps from 1.`);
      const { lower, mean, upper } = found;
      demand(
        [lower, mean, upper].every(Number.isFinite) && lower <= mean && mean <= upper,
        `step ${step} of "${name}" is ${mean}, from ${lower} to ${upper}. Give a finite interval about the mean.`,
      );
    }
  demand(
    forecast.length === HORIZON * sample.length,
    `it gives ${forecast.length} steps. Give one for each series and step.`,
  );
  return `it gives ${HORIZON} steps of each series, with intervals.`;
}

/**
 * The contract does not say what an estimator estimates, so it is judged on the scenario that has true values for the
 * most of its parameters. It may refuse the others.
 */
async function bestSuited(
  ask: Ask<JointFit>,
  scenarios: readonly Scenario[],
): Promise<{ scenario: Scenario; reported: string[]; targets: string[] }> {
  const suited = [];
  const faults: unknown[] = [];
  for (const scenario of scenarios) {
    try {
      const reported = Object.keys((await ask(requestFor(scenario.draw('example'), 'example'))).parameters);
      suited.push({ scenario, reported, targets: reported.filter((name) => Object.hasOwn(scenario.truth, name)) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error);
    }
  }
  if (suited.length === 0) throw faults[0];
  return suited.reduce((best, other) => (other.targets.length > best.targets.length ? other : best));
}

export async function checkJointEstimator(
  create: () => JointEstimator,
  registry: Registry,
  setting: CheckSetting,
  run: Run,
): Promise<void> {
  const { replications = 100 } = setting;
  demand(Number.isInteger(replications) && replications >= 10, 'replications must be a whole number, 10 or more.');
  const estimator = create();
  const ask = askerOf(estimator);
  const suiting = bestSuited(ask, scenariosOf(registry, setting, USUAL));
  if (!(await run('fit', async () => `it gives finite estimates from ${(await suiting).scenario.name}.`))) return;
  const { scenario, reported, targets } = await suiting;
  const sample = scenario.draw('example');
  await checkRepeatable([ask, askerOf(create())], sample, run);
  if (estimator.forecasts) await run('forecast', () => judgeForecast(estimator, sample));
  if (targets.length > 0) await checkJointRecovery(ask, scenario, targets, replications, run);
  else
    await run(
      'recovery',
      () =>
        `not checked, since no true value has the name of one of its parameters, such as ${reported[0]}. Those known are ${inWords(Object.keys(scenario.truth))}; the settings model and values give others.`,
    );
  await run('awkward series', () => judgeAwkward(ask, sample));
}
