import { InputError, messageOf, suggest, type Contribution, type Registry } from '@hurstlab/core';
import { runner, type Run } from './checking.ts';
import { checkInnovations, checkPrior } from './distributions.ts';
import { checkEstimator } from './estimator.ts';
import { checkFollowUp } from './follow-up.ts';
import { checkJointAnalysis } from './joint-analysis.ts';
import { checkJointEstimator } from './joint-estimator.ts';
import { checkJointModel } from './joint-model.ts';
import { checkJointTest } from './joint-test.ts';
import { checkModel } from './model.ts';
import type { CheckOptions, CheckReport, CheckResult, CheckSetting } from './report.ts';
import { checkSummary } from './summary.ts';
import { checkTest } from './test.ts';
import { checkTransform } from './transform.ts';

async function checkOne(
  registry: Registry,
  { kind, id }: Contribution,
  setting: CheckSetting,
  defaultModel: string,
  run: Run,
): Promise<void> {
  const reference = { ...setting.options, use: id };
  if (kind === 'model') return checkModel(registry.create(kind, reference), setting, run);
  if (kind === 'transform') return checkTransform(registry.create(kind, reference), setting, run);
  if (kind === 'prior') return checkPrior(registry.create(kind, reference), run);
  if (kind === 'innovations') return checkInnovations(registry.create(kind, reference), setting, run);
  if (kind === 'jointModel') return checkJointModel(registry.create(kind, reference), setting, run);
  if (kind === 'jointEstimator')
    return checkJointEstimator(() => registry.create(kind, reference), registry, setting, run);
  if (kind === 'jointTest') return checkJointTest(() => registry.create(kind, reference), registry, setting, run);
  if (kind === 'jointAnalysis')
    return checkJointAnalysis(() => registry.create(kind, reference), registry, setting, run);
  if (kind === 'executor' || kind === 'analysis') {
    registry.create(kind, reference);
    await run('creation', () => 'it can be created; nothing more is checked for its kind.');
    return;
  }
  const estimator = kind === 'estimator' ? registry.create(kind, reference) : undefined;
  const stated = setting.model ?? (estimator?.needs && estimator.model);
  const model = stated ? registry.create('model', stated) : registry.create('model', defaultModel, 'built-in');
  if (kind === 'test') return checkTest(registry.create(kind, reference), model, setting, run);
  if (kind === 'followUp') return checkFollowUp(registry.create(kind, reference), model, setting, run);
  if (kind === 'summary') return checkSummary(registry.create(kind, reference), model, setting, run);
  return checkEstimator(() => registry.create('estimator', reference), model, setting, run);
}

/** Checks contributions that the registry has loaded. */
export async function checkContributions(
  registry: Registry,
  contributions: readonly Contribution[],
  { settings = {}, onCheck, defaultModel }: CheckOptions & { defaultModel: string },
): Promise<CheckReport> {
  if (contributions.length === 0)
    throw new InputError('the plugin contributes nothing. List its contributions in definePlugin.');
  const ids = contributions.map(({ id }) => id);
  const stray = Object.keys(settings).find((id) => !ids.includes(id));
  if (stray)
    throw new InputError(`settings names "${stray}", which the plugin does not contribute. ${suggest(stray, ids)}`);

  const checks: CheckResult[] = [];
  const record = (result: CheckResult): void => {
    checks.push(result);
    onCheck?.(result);
  };
  for (const contribution of contributions) {
    const { kind, id } = contribution;
    const subject = `${kind} "${id}"`;
    try {
      await checkOne(registry, contribution, settings[id] ?? {}, defaultModel, runner(subject, record));
    } catch (error) {
      const fix =
        error instanceof InputError
          ? ` Give it options with --options, or with checkPlugin(plugin, { settings: { '${id}': { options } } }).`
          : '';
      record({ subject, check: 'creation', passed: false, message: `not checked: ${messageOf(error)}${fix}` });
    }
  }
  return { passed: checks.every(({ passed }) => passed), checks };
}
