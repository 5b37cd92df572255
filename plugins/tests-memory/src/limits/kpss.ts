// The KPSS statistic tends to Σ χ²₁/z_k², where the z_k are the positive zeros of a Fredholm determinant D(z).

interface Determinant {
  at(z: number): number;
  /** Zeros number 2k − 1 and 2k. */
  zeros(k: number): [number, number];
}

const ABOUT_CONSTANT: Determinant = {
  at: (z) => Math.sin(z) / z,
  zeros: (k) => [(2 * k - 1) * Math.PI, 2 * k * Math.PI],
};

const ABOUT_LINE: Determinant = {
  at: (z) => (12 * (2 - z * Math.sin(z) - 2 * Math.cos(z))) / z ** 4,
  zeros(k) {
    // The root of tan y = y above kπ. Each step gains more than a digit.
    let y = (k + 0.5) * Math.PI;
    for (let step = 0; step < 14; step++) y = k * Math.PI + Math.atan(y);
    return [2 * k * Math.PI, 2 * y];
  },
};

const NODES = 64;
/** Less than 10⁻¹⁶ of either distribution lies below this. */
const SMALLEST = 0.002;

/**
 * P(X > x) by Smirnov's formula, (2/π) Σ (−1)^{k+1} ∫ e^{−xz²/2} / (z √|D(z)|) dz between pairs of zeros.
 * Gauss–Chebyshev nodes absorb the singularities at the ends.
 */
export function kpssSurvival(x: number, trend: number): number {
  if (x < SMALLEST) return 1;
  const determinant = trend === 0 ? ABOUT_CONSTANT : ABOUT_LINE;
  let total = 0;
  for (let k = 1; ; k++) {
    const [from, to] = determinant.zeros(k);
    let term = 0;
    for (let node = 0; node < NODES; node++) {
      const angle = (Math.PI * (node + 0.5)) / NODES;
      const z = (from + to + (to - from) * Math.cos(angle)) / 2;
      term += (Math.sin(angle) * Math.exp((-x * z * z) / 2)) / (z * Math.sqrt(Math.abs(determinant.at(z))));
    }
    term *= (to - from) / NODES;
    total += k % 2 === 1 ? term : -term;
    if (!(term > Number.EPSILON * total)) return Math.min(1, total);
  }
}
