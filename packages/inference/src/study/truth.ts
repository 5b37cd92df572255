import {
  isMemoryAtOrigin,
  roleOfName,
  rolesFor,
  type Model,
  type Role,
  type Roles,
  type Transform,
  type Values,
} from '@hurstlab/core';
import { differencingOf } from '../models/differencing.ts';
import { rolesOf } from '../models/roles.ts';

/** What is known of a simulated series, after its transforms. */
export interface Truth {
  readonly values: Values;
  readonly roles: Roles;
  /** The d of a series whose model has no such parameter: its differences, less those of the transforms. */
  readonly impliedMemory?: number;
}

/** Two periods written to four digits are the same. */
const SAME_PERIOD = 1e-3;

export function truthAfter(model: Model, parameters: Values, transforms: readonly Transform[]): Truth {
  const roles = rolesOf(model);
  const hasMemory = Object.values(roles).some(isMemoryAtOrigin);
  return transforms.reduce<Truth>(
    (before, transform) => {
      const after = Object.entries(transform.truth?.(before.values, before.roles) ?? {});
      const values = Object.fromEntries(after.filter(([, value]) => Number.isFinite(value)));
      const d = before.impliedMemory;
      const moved = d === undefined ? undefined : transform.truth?.({ d }, { d: { kind: 'memory' } }).d;
      return {
        values,
        roles: rolesFor(values, before.roles),
        impliedMemory: Number.isFinite(moved) ? moved : undefined,
      };
    },
    { values: parameters, roles, impliedMemory: hasMemory ? undefined : differencingOf(model).lags.length },
  );
}

function isSameRole(a: Role, b: Role): boolean {
  const fields = (role: Role): Readonly<Record<string, unknown>> => role;
  const [first, second] = [fields(a), fields(b)];
  const periods = [first, second].map(({ period }) => (period as number | undefined) ?? Infinity);
  return (
    ['kind', 'of', 'polynomial', 'lag'].every((field) => first[field] === second[field]) &&
    Boolean(first.harmonics) === Boolean(second.harmonics) &&
    (periods[0] === periods[1] || Math.abs(periods[0] / periods[1] - 1) < SAME_PERIOD)
  );
}

function byRole(role: Role, { values, roles }: Truth): number | undefined {
  const found = Object.entries(roles).find(([, known]) => known && isSameRole(known, role));
  return found && values[found[0]];
}

/** (1 − B^s)^D has the exponent D at the origin and at each harmonic, but D/2 in the Gegenbauer factor at period 2. */
function memoryTruth(role: Role & { kind: 'memory' }, fitted: Roles, truth: Truth): number | undefined {
  const own = byRole(role, truth);
  const [name, season] =
    Object.entries(truth.roles).find(([, known]) => known?.kind === 'memory' && known.harmonics) ?? [];
  const isModelled = season && Object.values(fitted).some((other) => other && isSameRole(other, season));
  if (name === undefined || season?.kind !== 'memory' || isModelled || role.harmonics) return own;
  if (role.period === undefined) return own === undefined ? own : own + truth.values[name];
  const harmonic = (season.period ?? NaN) / role.period;
  if (Math.abs(harmonic / Math.round(harmonic) - 1) >= SAME_PERIOD) return own;
  return truth.values[name] / (role.period === 2 ? 2 : 1);
}

/**
 * A transform can leave memory that neither the simulated model nor the fitted one describes, as a difference of an
 * ARMA series does. The coefficients and the variance then describe no model that was fitted.
 */
function describesFit({ impliedMemory: d }: Truth, fitted: Roles): boolean {
  if (d === undefined || (Number.isInteger(d) && d >= 0)) return true;
  return d > -0.5 && Object.values(fitted).some(isMemoryAtOrigin);
}

/**
 * The true value of what a fit calls `name`, where it is known. Shapes and terms of the mean are matched by name. Anything
 * else is matched by role, and by name only where the simulated parameter of that name has no meaning of its own.
 */
export function truthOf(name: string, fitted: Roles, truth: Truth): number | undefined {
  const [role, known] = [fitted[name], truth.roles[name]];
  const namesake = Object.hasOwn(truth.values, name) ? truth.values[name] : undefined;
  if (role?.kind !== 'memory' && known?.kind !== 'memory' && !describesFit(truth, fitted)) return undefined;
  if (!role || role.kind === 'shape') return namesake;
  if (role.kind === 'mean') return !known || known.kind === 'mean' ? namesake : undefined;
  const isUnexplained = !known || (known.kind === 'shape' && !roleOfName(name));
  const matched = role.kind === 'memory' ? memoryTruth(role, fitted, truth) : byRole(role, truth);
  return matched ?? (isUnexplained ? namesake : undefined);
}
