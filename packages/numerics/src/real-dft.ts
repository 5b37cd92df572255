import { complexDft, type ComplexDft } from './complex-dft.ts';
import { memoiseByLength } from './memoise.ts';

/**
 * The transform of a real vector of even length n, by one complex transform of length n/2: even and odd samples ride
 * as real and imaginary parts, and are untangled afterwards. A spectrum holds ordinates 0…n/2, interleaved.
 */
export class EvenRealDft {
  private readonly half: number;
  private readonly transform: ComplexDft;
  private readonly twiddles: Float64Array;
  private readonly packed: Float64Array;

  constructor(n: number) {
    this.half = n / 2;
    this.transform = complexDft(this.half);
    this.packed = new Float64Array(n);
    this.twiddles = new Float64Array(this.half + 2);
    for (let j = 0; 2 * j <= this.half; j++) {
      this.twiddles[2 * j] = Math.cos((2 * Math.PI * j) / n);
      this.twiddles[2 * j + 1] = Math.sin((2 * Math.PI * j) / n);
    }
  }

  forward(spectrum: Float64Array, input: Float64Array): void {
    const { half, packed, twiddles } = this;
    this.transform(packed, input);
    spectrum[0] = packed[0] + packed[1];
    spectrum[2 * half] = packed[0] - packed[1];
    spectrum[1] = spectrum[2 * half + 1] = 0;
    for (let low = 2, high = 2 * half - 2; low <= high; low += 2, high -= 2) {
      const evenRe = 0.5 * (packed[low] + packed[high]);
      const evenIm = 0.5 * (packed[low + 1] - packed[high + 1]);
      const oddRe = 0.5 * (packed[low + 1] + packed[high + 1]);
      const oddIm = 0.5 * (packed[high] - packed[low]);
      const turnedRe = oddRe * twiddles[low] + oddIm * twiddles[low + 1];
      const turnedIm = oddIm * twiddles[low] - oddRe * twiddles[low + 1];
      spectrum[low] = evenRe + turnedRe;
      spectrum[low + 1] = evenIm + turnedIm;
      spectrum[high] = evenRe - turnedRe;
      spectrum[high + 1] = turnedIm - evenIm;
    }
  }

  inverse(output: Float64Array, spectrum: Float64Array): void {
    const { half, packed, twiddles } = this;
    const scale = 0.5 / half;
    packed[0] = scale * (spectrum[0] + spectrum[2 * half]);
    packed[1] = scale * (spectrum[0] - spectrum[2 * half]);
    for (let low = 2, high = 2 * half - 2; low <= high; low += 2, high -= 2) {
      const evenRe = scale * (spectrum[low] + spectrum[high]);
      const evenIm = scale * (spectrum[low + 1] - spectrum[high + 1]);
      const turnedRe = scale * (spectrum[low] - spectrum[high]);
      const turnedIm = scale * (spectrum[low + 1] + spectrum[high + 1]);
      const oddRe = turnedRe * twiddles[low] - turnedIm * twiddles[low + 1];
      const oddIm = turnedIm * twiddles[low] + turnedRe * twiddles[low + 1];
      // Stored in reverse order of frequency, which makes the forward transform an inverse one.
      packed[high] = evenRe - oddIm;
      packed[high + 1] = evenIm + oddRe;
      packed[low] = evenRe + oddIm;
      packed[low + 1] = oddRe - evenIm;
    }
    this.transform(output, packed);
  }
}

export const evenRealDft: (n: number) => EvenRealDft = memoiseByLength((n: number) => new EvenRealDft(n));

/** X_j = Σ_{t=0}^{n−1} x_t e^{−2πijt/n} for j = 0…⌊n/2⌋, real and imaginary parts interleaved. Any n. */
export function realDft(values: Float64Array): Float64Array {
  const n = values.length;
  if (n % 2 === 0) {
    const spectrum = new Float64Array(n + 2);
    evenRealDft(n).forward(spectrum, values);
    return spectrum;
  }
  const input = new Float64Array(2 * n);
  for (let t = 0; t < n; t++) input[2 * t] = values[t];
  const output = new Float64Array(2 * n);
  complexDft(n)(output, input);
  return output.subarray(0, n + 1);
}
