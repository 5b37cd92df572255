import FFT from 'fft.js';
import { memoiseByLength } from './memoise.ts';

/** Writes X_j = Σ_t x_t e^{−2πijt/n}. Real and imaginary parts are interleaved, and the two arrays must differ. */
export type ComplexDft = (output: Float64Array, input: Float64Array) => void;

export function nextPowerOfTwo(n: number): number {
  let size = 1;
  while (size < n) size *= 2;
  return size;
}

const radixFour = memoiseByLength((n: number): ComplexDft => {
  if (n === 1) return (output, input) => output.set(input.subarray(0, 2));
  const plan = new FFT(n);
  return (output, input) => plan.transform(output, input);
}, 2);

const chirped = memoiseByLength(bluestein);

/** Working space, which lengths with the same padded size share. */
const scratchOf = memoiseByLength((size: number) => [new Float64Array(2 * size), new Float64Array(2 * size)]);

/** The transform of any length n, in O(n log n). */
export function complexDft(n: number): ComplexDft {
  return n === nextPowerOfTwo(n) ? radixFour(n) : chirped(n);
}

/** Bluestein (1970): jt = (j² + t² − (j − t)²)/2 turns the transform into a convolution with a chirp. */
function bluestein(n: number): ComplexDft {
  const size = nextPowerOfTwo(2 * n - 1);
  const transform = complexDft(size);
  const chirp = new Float64Array(2 * n);
  const [time, frequency] = scratchOf(size);
  time.fill(0);
  const filter = new Float64Array(2 * size);
  for (let t = 0; t < n; t++) {
    // Reducing t² first keeps the angle accurate for long series.
    const angle = (Math.PI * ((t * t) % (2 * n))) / n;
    const mirror = (size - t) % size;
    chirp[2 * t] = Math.cos(angle);
    chirp[2 * t + 1] = -Math.sin(angle);
    time[2 * t] = time[2 * mirror] = chirp[2 * t] / size;
    time[2 * t + 1] = time[2 * mirror + 1] = -chirp[2 * t + 1] / size;
  }
  transform(filter, time);

  return (output, input) => {
    for (let i = 0; i < 2 * n; i += 2) {
      time[i] = input[i] * chirp[i] - input[i + 1] * chirp[i + 1];
      time[i + 1] = input[i] * chirp[i + 1] + input[i + 1] * chirp[i];
    }
    time.fill(0, 2 * n);
    transform(frequency, time);
    // The inverse transform is the conjugate of the transform of the conjugate.
    for (let i = 0; i < 2 * size; i += 2) {
      time[i] = frequency[i] * filter[i] - frequency[i + 1] * filter[i + 1];
      time[i + 1] = -(frequency[i] * filter[i + 1] + frequency[i + 1] * filter[i]);
    }
    transform(frequency, time);
    for (let i = 0; i < 2 * n; i += 2) {
      output[i] = frequency[i] * chirp[i] + frequency[i + 1] * chirp[i + 1];
      output[i + 1] = frequency[i] * chirp[i + 1] - frequency[i + 1] * chirp[i];
    }
  };
}
