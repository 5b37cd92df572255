import {
  checkAll,
  InputError,
  isRecord,
  mapAll,
  validate,
  within,
  type Capability,
  type Kind,
  type ModelEstimator,
  type ModelSetting,
  type Reference,
  type Registry,
  type Static,
  type Use,
  type Values,
  type Warning,
} from '@hurstlab/core';
import { capabilitiesOf, checkFixed, checkPriors, checkSharedParameters, withMemoryForH } from '@hurstlab/inference';
import type { Defaults } from '../services/release.ts';
import type { Scenario } from '../spec/each.ts';
import { METHOD } from '../spec/schema.ts';
import type { PlannedMethod } from './plan.ts';

const ABILITIES: Readonly<Record<Capability, string>> = {
  simulate: 'a simulator',
  spectrum: 'a spectrum',
  autocovariance: 'Gaussian autocovariances',
  likelihood: 'an exact likelihood',
  residuals: 'a residual filter',
  forecast: 'forecasts',
};

/** Resolves one method, and checks before any work that its estimator can fit its model. */
export function planMethod(
  registry: Registry,
  defaults: Defaults,
  name: string,
  value: unknown,
  scenario: Scenario,
): PlannedMethod {
  const written = isRecord(value) ? value : {};
  const [given, { estimatorUse, estimator }, statedModel] = checkAll(
    () => validate(METHOD, value, 'key of a method'),
    () =>
      within(['estimator'], () => {
        const resolved = registry.resolve('estimator', written.estimator ?? defaults.estimator);
        return { estimatorUse: resolved, estimator: registry.create('estimator', resolved) };
      }),
    () => (written.model === undefined ? undefined : within(['model'], () => registry.resolve('model', written.model))),
  );
  if (given.reuse)
    throw new InputError('only a spec can reuse a stored fit. Give its model, and its estimates as fixed.', ['reuse']);
  if (!estimator.needs) {
    refuseModelKeys(given, estimatorUse.use);
    return { name, scenario, timeout: given.timeout, estimator: estimatorUse, fixed: {}, priors: {} };
  }

  const own =
    estimator.model && registry.resolve('model', estimator.model, registry.find('estimator', estimatorUse.use).origin);
  if (own && statedModel && statedModel.use !== own.use)
    throw new InputError(`"${estimatorUse.use}" chooses its own models, so model would have no effect. Remove it.`, [
      'model',
    ]);
  const model = statedModel ?? (own || within(['model'], () => registry.resolve('model', defaults.model)));
  const priors = mapAll(Object.entries(given.priors), ([key, prior]) => [
    key,
    within(['priors', key], () => registry.resolve('prior', prior)),
  ]);
  const fixed = given.fixed.H === undefined ? given.fixed : fixedByH(registry, model, given.fixed, estimator);
  const method = {
    name,
    scenario,
    timeout: given.timeout,
    model,
    estimator: estimatorUse,
    fixed,
    priors: Object.fromEntries(priors),
  };
  checkSuited(registry, defaults, method, estimator);
  return { ...method, spreads: spreadingOf(estimator) };
}

function spreadingOf({ piece, fitModel, inPieces }: ModelEstimator): PlannedMethod['spreads'] {
  if (piece) return 'always';
  return inPieces?.piece && (inPieces.inPlaceOf ?? fitModel) === fitModel ? 'when-idle' : undefined;
}

/** For an estimator that fits no model. */
function refuseModelKeys({ model, fixed, priors }: Static<typeof METHOD>, estimatorId: string): void {
  const stated = {
    model: model !== undefined,
    fixed: Object.keys(fixed).length > 0,
    priors: Object.keys(priors).length > 0,
  };
  const [key] = Object.entries(stated).find(([, isStated]) => isStated) ?? [];
  if (key) throw new InputError(`"${estimatorId}" fits no model, so ${key} would have no effect. Remove it.`, [key]);
}

/** Checks that the estimator, the model, the fixed values and the priors suit one another. */
function checkSuited(
  registry: Registry,
  defaults: Defaults,
  method: PlannedMethod & { readonly model: Use },
  estimator: ModelEstimator,
): void {
  const setting = createSetting(registry, method);
  const mismatch = findMismatch(estimator, setting, method.model.use);
  if (mismatch) {
    const able = estimatorsFor(registry, setting, defaults);
    const fix = able.length > 0 ? `Use ${able.join(' or ')}${mismatch.otherwise}.` : 'No loaded estimator can.';
    throw new InputError(`"${method.estimator.use}" ${mismatch.cause}. ${fix}`, [mismatch.key]);
  }
  checkAll(
    () => within(['fixed'], () => checkFixed(setting.model, setting.fixed, staysInSupport(estimator))),
    () => within(['priors'], () => checkPriors(setting.model, setting.priors, setting.fixed)),
  );
  checkSharedParameters(setting);
  estimator.check?.(setting);
}

/** A spectrum, unlike a likelihood, can be fitted beyond the stationary range. */
function staysInSupport({ needs }: ModelEstimator): boolean {
  return needs.some((capability) => capability !== 'spectrum');
}

function fixedByH(registry: Registry, reference: Reference, given: Values, estimator: ModelEstimator): Values {
  const model = within(['model'], () => registry.create('model', reference));
  return within(['fixed'], () =>
    withMemoryForH(model, given, (values) => {
      checkFixed(model, values, staysInSupport(estimator));
      return values;
    }),
  );
}

export function createSetting(registry: Registry, { model, fixed, priors }: PlannedMethod): ModelSetting {
  const created = Object.entries(priors).map(([key, prior]) => [
    key,
    within(['priors', key], () => registry.create('prior', prior)),
  ]);
  return {
    model: within(['model'], () => registry.create('model', model as Reference)),
    fixed,
    priors: Object.fromEntries(created),
  };
}

function findMismatch(
  { needs, handles = [] }: ModelEstimator,
  { model, priors }: ModelSetting,
  modelId: string,
): { key: string; cause: string; otherwise: string } | undefined {
  if (model.innovations && !handles.includes('innovations')) {
    return { key: 'model', cause: 'needs Gaussian innovations', otherwise: ', or remove innovations' };
  }
  const lacking = needs.find((capability) => !capabilitiesOf(model).includes(capability));
  if (lacking)
    return {
      key: 'estimator',
      cause: `needs ${ABILITIES[lacking]}, which "${modelId}" does not have with these options`,
      otherwise: '',
    };
  if (model.candidates && !handles.includes('candidates')) {
    return { key: 'model', cause: 'cannot choose among orders', otherwise: ', or state the orders' };
  }
  if (model.jumps && !handles.includes('jumps')) {
    return { key: 'model', cause: 'cannot average over orders', otherwise: ', or a model of fixed orders' };
  }
  if (Object.keys(priors).length > 0 && !handles.includes('priors')) {
    return { key: 'priors', cause: 'takes no priors', otherwise: ', or remove the priors' };
  }
  return undefined;
}

function estimatorsFor(registry: Registry, setting: ModelSetting, { asGiven }: Defaults): string[] {
  const suits = (id: string): boolean => {
    try {
      const estimator = registry.create('estimator', id);
      return (
        estimator.needs !== undefined && !estimator.model && id !== asGiven && !findMismatch(estimator, setting, '')
      );
    } catch {
      // One that cannot be created at its defaults is no ready alternative.
      return false;
    }
  };
  return registry
    .list('estimator')
    .map(({ contribution }) => contribution.id)
    .filter(suits);
}

/** A method's name is only a label. Warns where it is the id of an estimator or a model that a default stands in for. */
export function namingWarnings(registry: Registry, method: PlannedMethod, written: unknown): Warning[] {
  if (!isRecord(written) || 'reuse' in written) return [];
  const { name } = method;
  const isMeant = (kind: Kind): boolean => registry.lookUp(kind, name.toLowerCase()) !== undefined;
  return (['estimator', 'model'] as const).flatMap((kind) => {
    const used = method[kind]?.use;
    if (written[kind] !== undefined || !used || used === name.toLowerCase() || !isMeant(kind)) return [];
    const message = `The method "${name}" uses the default ${kind}, ${used}, because its name is only a label. Add ${kind}: ${name.toLowerCase()}, or ${kind}: ${used} if that is what you meant.`;
    return [{ code: 'misleading-name', message }];
  });
}
