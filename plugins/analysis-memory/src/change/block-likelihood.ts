import { CausalFilter, fractionalWeights, indexOfLargest } from '@hurstlab/numerics';
import { shortRunOf, type Grid } from './cells.ts';

/** The log likelihood of each block of rows, given all earlier rows, under each pair of a short-run cell and a cell of d. */
export interface BlockLikelihood {
  readonly grid: Grid;
  /** For each block, at index shortRun × memories + memory. */
  readonly logs: readonly Float64Array[];
}

export interface Blocked {
  /** About their mean. */
  readonly deviations: Float64Array;
  /** The inverse variance of each shock. */
  readonly weights: Float64Array;
  /** The first row of each block, and then the length. */
  readonly edges: readonly number[];
  /** Gives each block's shocks a mean of their own, so that a wrong level does no harm. It lowers d a little. */
  readonly isLevelFree?: boolean;
}

const PRODUCTS = 6;

/** For each block, the weighted sums of 00, 01, 02, 11, 12 and 22: products of lags of the series divided by 1 + θB. */
function fillProducts(series: Float64Array, theta: number, blocked: Blocked, products: Float64Array): void {
  const { weights, edges, isLevelFree } = blocked;
  let u1 = 0;
  let u2 = 0;
  for (let b = 0; b + 1 < edges.length; b++) {
    let p00 = 0,
      p01 = 0,
      p02 = 0,
      p11 = 0,
      p12 = 0,
      p22 = 0,
      total = 0,
      s0 = 0,
      s1 = 0,
      s2 = 0;
    for (let t = edges[b], end = edges[b + 1]; t < end; t++) {
      const u0 = series[t] - theta * u1;
      const weight = weights[t];
      const w0 = weight * u0;
      const w1 = weight * u1;
      const w2 = weight * u2;
      p00 += w0 * u0;
      p01 += w0 * u1;
      p02 += w0 * u2;
      p11 += w1 * u1;
      p12 += w1 * u2;
      p22 += w2 * u2;
      if (isLevelFree) {
        total += weight;
        s0 += w0;
        s1 += w1;
        s2 += w2;
      }
      u2 = u1;
      u1 = u0;
    }
    const inverse = total > 0 ? 1 / total : 0;
    const at = PRODUCTS * b;
    products[at] = p00 - inverse * s0 * s0;
    products[at + 1] = p01 - inverse * s0 * s1;
    products[at + 2] = p02 - inverse * s0 * s2;
    products[at + 3] = p11 - inverse * s1 * s1;
    products[at + 4] = p12 - inverse * s1 * s2;
    products[at + 5] = p22 - inverse * s2 * s2;
  }
}

/** −½ Σ w ε², where (1 + θB) ε = φ(B)(1 − B)^d x from zeros before the first row. All AR terms share one pass over the rows. */
export function blockLikelihood(blocked: Blocked, grid: Grid): BlockLikelihood {
  const { deviations, edges } = blocked;
  const { memories, shortRuns } = grid;
  const logs = edges.slice(1).map(() => new Float64Array(memories.length * shortRuns.length));
  const terms = shortRuns.map(shortRunOf);
  const byTheta = new Map<number, number[]>();
  terms.forEach(({ theta }, s) => {
    const key = Math.round(1e9 * theta) / 1e9;
    byTheta.set(key, [...(byTheta.get(key) ?? []), s]);
  });
  // Convolution commutes, so the series is the kernel and is transformed once.
  const filter = new CausalFilter(deviations.length);
  filter.setKernel(deviations);
  const [coefficients, products] = [new Float64Array(deviations.length), new Float64Array(PRODUCTS * logs.length)];
  memories.forEach(({ centre: [d] }, g) => {
    const differenced = filter.apply(fractionalWeights(d, coefficients));
    for (const [theta, members] of byTheta) {
      fillProducts(differenced, theta, blocked, products);
      for (const s of members) {
        const a = terms[s].phi[0];
        const c = terms[s].phi[1];
        const state = s * memories.length + g;
        for (let b = 0, at = 0; b < logs.length; b++, at += PRODUCTS) {
          const squares = products[at] + a * a * products[at + 3] + c * c * products[at + 5];
          logs[b][state] = a * products[at + 1] + c * products[at + 2] - a * c * products[at + 4] - squares / 2;
        }
      }
    }
  });
  return { grid, logs };
}

/** Each block's likelihoods over their largest, and no less than e^−`depth`; and the sum of the logarithms of the largest. */
export function relativeLikelihood(
  { logs }: BlockLikelihood,
  depth: number,
): { ratios: Float64Array[]; logScale: number } {
  let logScale = 0;
  const ratios = logs.map((block) => {
    const floor = Math.exp(-depth);
    const largest = block[indexOfLargest(block)];
    logScale += largest;
    const own = new Float64Array(block.length);
    for (let i = 0; i < block.length; i++) own[i] = block[i] > largest - depth ? Math.exp(block[i] - largest) : floor;
    return own;
  });
  return { ratios, logScale };
}
