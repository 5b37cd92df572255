/** A sinusoid's coefficients. */
export interface Wave {
  readonly cos: number;
  readonly sin: number;
}

/** Rounds of fitting each harmonic to what the others leave. Over whole cycles one would do. */
const SWEEPS = 3;

/** The least-squares sinusoid, at a frequency in cycles a tick, through points that each stand for `counts` values, and its sum of squares. */
export function fitSinusoid(
  values: Float64Array,
  ticks: Float64Array,
  frequency: number,
  counts?: Float64Array,
): Wave & { readonly explained: number } {
  // Sums over the sample of 1, the cosine c, the sine s and the values y, and of their products.
  let [n, c, s, cc, cs, yc, ys, y] = [0, 0, 0, 0, 0, 0, 0, 0];
  for (let i = 0; i < values.length; i++) {
    const count = counts ? counts[i] : 1;
    const angle = 2 * Math.PI * ((frequency * ticks[i]) % 1);
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    n += count;
    c += count * cos;
    s += count * sin;
    cc += count * cos * cos;
    cs += count * cos * sin;
    yc += count * values[i] * cos;
    ys += count * values[i] * sin;
    y += count * values[i];
  }
  // The normal equations about the means, [a b; b e] (cos, sin) = (u, v).
  // At a period of 2 there is no sine, and the ridge makes its coefficient zero.
  const [a, b, e] = [cc - (c * c) / n + 1e-9 * n, cs - (c * s) / n, n - cc - (s * s) / n + 1e-9 * n];
  const [u, v] = [yc - (y * c) / n, ys - (y * s) / n];
  const [cos, sin] = [e * u - b * v, a * v - b * u].map((value) => value / (a * e - b * b));
  return { cos, sin, explained: cos * u + sin * v };
}

/** Values gathered by their place in a period, so that a season of any number of harmonics costs one pass over them. */
export class Folding {
  /** Of each slot. */
  private readonly ticks: Float64Array;
  private readonly counts: Float64Array;
  /** Of each value. */
  private readonly slots: Int32Array;

  constructor(
    clock: Float64Array,
    private readonly period: number,
  ) {
    // Four years of 365.25 days are a whole number of them. Any other period leaves each value a slot of its own.
    const whole = [period, 2 * period, 4 * period].find((ticks) => Number.isInteger(ticks) && ticks < clock.length);
    this.ticks = whole ? new Float64Array(whole).map((_, tick) => tick) : clock;
    this.slots = new Int32Array(clock.length).map((_, i) => (whole ? clock[i] % whole : i));
    this.counts = new Float64Array(this.ticks.length);
    for (const slot of this.slots) this.counts[slot]++;
  }

  /** The least-squares wave at each harmonic. */
  fit(values: Float64Array, harmonics: readonly number[]): Wave[] {
    const { ticks, counts, slots, period } = this;
    const rest = new Float64Array(ticks.length);
    for (let i = 0; i < values.length; i++) rest[slots[i]] += values[i] / counts[slots[i]];
    const waves = harmonics.map(() => ({ cos: 0, sin: 0 }));
    const sweeps = harmonics.length > 1 && (ticks.length < values.length || values.length < 2000) ? SWEEPS : 1;
    for (let sweep = 0; sweep < sweeps; sweep++) {
      harmonics.forEach((harmonic, k) => {
        const { cos, sin } = fitSinusoid(rest, ticks, harmonic / period, counts);
        this.addWave(rest, harmonic, -cos, -sin);
        waves[k] = { cos: waves[k].cos + cos, sin: waves[k].sin + sin };
      });
    }
    return waves;
  }

  /** The sum of those waves, at each value. */
  sum(harmonics: readonly number[], waves: readonly Wave[]): Float64Array {
    const pattern = new Float64Array(this.ticks.length);
    harmonics.forEach((harmonic, k) => this.addWave(pattern, harmonic, waves[k].cos, waves[k].sin));
    return new Float64Array(this.slots.length).map((_, i) => pattern[this.slots[i]]);
  }

  private addWave(target: Float64Array, harmonic: number, cos: number, sin: number): void {
    const { ticks, period } = this;
    for (let slot = 0; slot < ticks.length; slot++) {
      const angle = 2 * Math.PI * (((harmonic * ticks[slot]) / period) % 1);
      target[slot] += cos * Math.cos(angle) + sin * Math.sin(angle);
    }
  }
}
