import { isMemoryAtOrigin, rolesFor, type Role, type Transform } from '@hurstlab/core';

// How transforms move the true parameters of a simulated series. One whose role is not known cannot be followed.

type TruthRule = NonNullable<Transform['truth']>;

function byRole(map: (role: Role, value: number) => number | undefined): TruthRule {
  return (before, roles = rolesFor(before)) => {
    const entries = Object.entries(before).map(([name, value]) => [name, roles[name] && map(roles[name], value)]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  };
}

export function rescaledTruth(factor: number): TruthRule {
  return byRole(({ kind }, value) => {
    if (kind === 'mean') return factor * value;
    // A change of sign may swap two regimes, or mirror a skew.
    if (kind === 'shape') return factor > 0 ? value : undefined;
    return kind === 'memory' || kind === 'coefficient' ? value : factor * factor * value;
  });
}

/** After a shift, and a positive factor that is not known beforehand. */
export const unitlessTruth: TruthRule = byRole(({ kind }, value) =>
  kind === 'memory' || kind === 'coefficient' || kind === 'shape' ? value : undefined,
);

/** After a filter that lowers the memory by `order` and changes the mean. */
export function filteredTruth(order: number): TruthRule {
  return byRole((role, value) => {
    if (role.kind === 'mean' || (role.kind === 'marginal-variance' && order !== 0)) return undefined;
    return isMemoryAtOrigin(role) ? value - order : value;
  });
}

/** Where only d survives, as `map` has it. Seasonal memory can reach the origin too, and then not even d is known. */
export function memoryTruth(map: (d: number) => number | undefined, foldsPoles: boolean = false): TruthRule {
  const rule = byRole((role, value) => (isMemoryAtOrigin(role) ? map(value) : undefined));
  const reachesOrigin = (role?: Role): boolean =>
    role?.kind === 'memory' && role.period !== undefined && (foldsPoles || Boolean(role.harmonics));
  return (before, roles = rolesFor(before)) => (Object.values(roles).some(reachesOrigin) ? {} : rule(before, roles));
}
