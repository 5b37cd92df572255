/** What a parameter means. Studies, reports and analyses go by this, so two models may name one thing differently. */
export type Role =
  /**
   * The exponent of (1 − B)^d or, with a period, of the Gegenbauer factor there. With `harmonics` it is that of
   * (1 − B^period)^D, which has a pole at the origin and at every harmonic. `of` says what has that memory, where it is
   * not the series itself.
   */
  | { readonly kind: 'memory'; readonly period?: number; readonly harmonics?: boolean; readonly of?: string }
  /** Of the one-step error, given the whole past. */
  | { readonly kind: 'innovation-variance' }
  /** Of the series itself. */
  | { readonly kind: 'marginal-variance' }
  /** Anything else in the squared units of the series. Two are the same thing only if they are `of` the same. */
  | { readonly kind: 'squared-scale'; readonly of: string }
  /** A term of the mean. Its name says which. */
  | { readonly kind: 'mean' }
  /** Of B^lag, or of B^(lag × period), in 1 − Σ φ B^k or 1 + Σ θ B^k. */
  | { readonly kind: 'coefficient'; readonly polynomial: 'ar' | 'ma'; readonly lag: number; readonly period?: number }
  /** Anything else that has no units. Its name says which. */
  | { readonly kind: 'shape' };

/** By parameter. One whose meaning is not known is left out. */
export type Roles = Readonly<Partial<Record<string, Role>>>;

export function isMemoryAtOrigin(role: Role | undefined): boolean {
  return role?.kind === 'memory' && role.period === undefined;
}

const COEFFICIENT = /^(phi|theta)([1-9]\d*)$/;
const MEAN_TERM = /^(mean|drift|trend\d+|beta_.*)$/;

/** What a conventional name means, where no role is stated. */
export function roleOfName(name: string): Role | undefined {
  if (name === 'd') return { kind: 'memory' };
  if (name === 'sigma2') return { kind: 'innovation-variance' };
  if (MEAN_TERM.test(name)) return { kind: 'mean' };
  const [, polynomial, lag] = COEFFICIENT.exec(name) ?? [];
  return lag ? { kind: 'coefficient', polynomial: polynomial === 'phi' ? 'ar' : 'ma', lag: Number(lag) } : undefined;
}

/** The roles of the parameters that are the keys of `named`: those that are stated, and otherwise their names'. */
export function rolesFor(named: object, stated: Roles = {}): Roles {
  const entries = Object.keys(named).map((name) => [
    name,
    Object.hasOwn(stated, name) ? stated[name] : roleOfName(name),
  ]);
  return Object.fromEntries(entries.filter(([, role]) => role));
}
