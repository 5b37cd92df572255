import { roleOfName, type Model, type Parameter, type Role, type Roles } from '@hurstlab/core';
import { hasAutocovariance } from './capabilities.ts';
import { ParameterSpace } from './parameter-space.ts';
import { filterParameters, SHAPE, varianceParameter } from './parameters.ts';

/** Off the centre of a range, where most models are white noise and their two variances agree. */
const PROBE = 0.6;

/** Whether γ(0) stays equal to the variance parameter when the others move. */
function isMarginal(model: Model, variance: string): boolean {
  const others = filterParameters(model);
  if (!hasAutocovariance(model) || others.length === 0) return false;
  try {
    const space = new ParameterSpace(model.parameters, { fixed: { [variance]: 1 } });
    const values = space.toValues(space.axes.map((_, i) => PROBE / (1 + i)));
    return values !== undefined && Math.abs(model.autocovariance(values, 1)[0] - 1) < 1e-12;
  } catch {
    // The model refuses these values, so its name has to speak for it.
    return false;
  }
}

function impliedRole(model: Model, parameter: Parameter): Role | undefined {
  const { name, column, polynomial, isVariance } = parameter;
  if (column) return { kind: 'mean' };
  if (isVariance && isMarginal(model, name)) return { kind: 'marginal-variance' };
  const conventional = roleOfName(name);
  if (isVariance) return conventional ?? { kind: 'squared-scale', of: name };
  if (conventional) return conventional;
  // Beside a variance to which all is proportional, nothing else can have units.
  const hasNoUnits =
    polynomial ||
    model.innovations?.parameters.includes(parameter) ||
    (hasAutocovariance(model) && varianceParameter(model));
  return hasNoUnits ? SHAPE : undefined;
}

/** What each parameter of a model means: as it states, or as follows from its other members and its name. */
export function rolesOf(model: Model): Roles {
  const entries = model.parameters.map((parameter) => [
    parameter.name,
    parameter.role?.kind ? parameter.role : impliedRole(model, parameter),
  ]);
  return Object.fromEntries(entries.filter(([, role]) => role));
}
