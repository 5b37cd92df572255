import { dot, logGamma, memoise, sum } from '@hurstlab/numerics';

// The density with characteristic function exp(−|t|^α), for 1 < α < 2. It has no closed form, so the body is
// interpolated from a table that is built once, and the tails come from their asymptotic series. Its logarithm is
// accurate to 10⁻⁴.

const BODY = 12;
const STEP = 0.05;
/** From −STEP to two steps past the body, for cubic interpolation. */
const POINTS = Math.round(BODY / STEP) + 4;
/** The density is analytic in α, so Chebyshev interpolation through this many values reaches rounding error. */
const ALPHAS = 24;
const TAIL_TERMS = 10;
const QUADRATURE_NODES = 2000;
/** e^{−t} is negligible beyond the cube of this. */
const QUADRATURE_END = 3.4;

const angleOf = (k: number): number => (Math.PI * (k + 0.5)) / ALPHAS;
const alphaOf = (k: number): number => 1.5 + Math.cos(angleOf(k)) / 2;

let table: Float64Array[] | undefined;

/** For each x, f(x) = (1/π)∫ exp(−t^α) cos(xt) dt at every tabulated α. With t = s³ the trapezoid rule sees no kink at 0. */
function buildTable(): Float64Array[] {
  const step = QUADRATURE_END / QUADRATURE_NODES;
  const s = new Float64Array(QUADRATURE_NODES).map((_, i) => (i + 1) * step);
  const t = s.map((root) => root ** 3);
  const weights = Array.from({ length: ALPHAS }, (_, k) =>
    s.map((root, i) => (3 * root * root * step * Math.exp(-(t[i] ** alphaOf(k)))) / Math.PI),
  );
  return Array.from({ length: POINTS }, (_, point) => {
    const waves = t.map((value) => Math.cos((point - 1) * STEP * value));
    return Float64Array.from(weights, (column) => dot(column, waves));
  });
}

/** log f at each point of the table, by the barycentric formula in α. */
function bodyLogs(alpha: number): Float64Array {
  // At a node itself, a tiny gap gives that node all the weight.
  const weights = new Float64Array(ALPHAS).map(
    (_, k) => ((-1) ** k * Math.sin(angleOf(k))) / (alpha - alphaOf(k) || 1e-100),
  );
  const total = sum(weights);
  table ??= buildTable();
  return Float64Array.from(table, (row) => Math.log(dot(row, weights) / total));
}

/** The coefficients from k = 1 of f(x) ~ (1/πx) Σ (−1)^{k+1} Γ(αk + 1) sin(παk/2) x^{−αk}/k! (Bergström, 1952). */
function tailSeries(alpha: number): Float64Array {
  return new Float64Array(TAIL_TERMS).map((_, i) => {
    const k = i + 1;
    const size = Math.exp(logGamma(alpha * k + 1) - logGamma(k + 1));
    return ((-1) ** i * size * Math.sin((Math.PI * alpha * k) / 2)) / Math.PI;
  });
}

/** A chain asks for the current and the proposed α in turn. */
export const stableLogDensity: (alpha: number) => (x: number) => number = memoise((alpha: number) => {
  const logs = bodyLogs(alpha);
  const series = tailSeries(alpha);
  return (x: number): number => {
    const size = Math.abs(x);
    if (!(size < BODY)) {
      const power = size ** -alpha;
      const leading = series.reduceRight((total, coefficient) => total * power + coefficient);
      return Math.log(leading) - (alpha + 1) * Math.log(size);
    }
    // Lagrange's cubic through the points at u = −1, 0, 1 and 2.
    const index = Math.floor(size / STEP);
    const u = size / STEP - index;
    const outer = (u * (u - 1) * ((u + 1) * logs[index + 3] - (u - 2) * logs[index])) / 6;
    return outer + ((u + 1) * (u - 2) * ((u - 1) * logs[index + 1] - u * logs[index + 2])) / 2;
  };
}, 8);
