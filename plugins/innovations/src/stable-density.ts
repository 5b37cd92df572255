import { dot, logGamma, memoise } from '@hurstlab/numerics';

// The density with characteristic function exp(−|t|^α), for 1 < α < 2. It has no closed form, so the body is
// interpolated from a table that is built once, and the tails come from their asymptotic series.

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

/** A chain asks for the current and the proposed α in turn. */
export const stableLogDensity: (alpha: number) => (x: number) => number = memoise((alpha: number) => {
  const barycentric = new Float64Array(ALPHAS).map(
    (_, k) => ((-1) ** k * Math.sin(angleOf(k))) / (alpha - alphaOf(k) || 1e-100),
  );
  const total = barycentric.reduce((sum, weight) => sum + weight);
  const logs = Float64Array.from((table ??= buildTable()), (row) => Math.log(dot(row, barycentric) / total));
  // f(x) ~ (1/πx) Σ (−1)^{k+1} Γ(αk + 1) sin(παk/2) x^{−αk}/k! (Bergström, 1952).
  const series = new Float64Array(TAIL_TERMS).map(
    (_, i) =>
      ((-1) ** i *
        Math.exp(logGamma(alpha * (i + 1) + 1) - logGamma(i + 2)) *
        Math.sin((Math.PI * alpha * (i + 1)) / 2)) /
      Math.PI,
  );
  return (x: number): number => {
    const size = Math.abs(x);
    if (!(size < BODY)) {
      const power = size ** -alpha;
      return (
        Math.log(series.reduceRight((sum, coefficient) => sum * power + coefficient)) - (alpha + 1) * Math.log(size)
      );
    }
    const index = Math.floor(size / STEP);
    const u = size / STEP - index;
    const outer = (u * (u - 1) * ((u + 1) * logs[index + 3] - (u - 2) * logs[index])) / 6;
    return outer + ((u + 1) * (u - 2) * ((u - 1) * logs[index + 1] - u * logs[index + 2])) / 2;
  };
}, 8);
