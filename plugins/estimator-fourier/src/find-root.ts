/**
 * A root between two points where the function has opposite signs, by the Illinois form of false position. A caller
 * that knows the function's values at the two may give them last.
 */
export function findRoot(
  f: (x: number) => number,
  from: number,
  to: number,
  tolerance: number,
  [atFrom, atTo]: readonly number[] = [f(from), f(to)],
): number {
  for (let last = NaN; ;) {
    const share = atFrom / (atFrom - atTo);
    const x = from + (to - from) * (share > 0 && share < 1 ? share : 0.5);
    if (Math.abs(x - last) < tolerance || Math.abs(to - from) < tolerance) return x;
    last = x;
    const value = f(x);
    if (value === 0) return x;
    if (value > 0 === atTo > 0) atFrom /= 2;
    else [from, atFrom] = [to, atTo];
    [to, atTo] = [x, value];
  }
}
