import { nextPowerOfTwo } from './complex-dft.ts';
import { evenRealDft, type EvenRealDft } from './real-dft.ts';

/** Applies y_t = Σ_{j=0..t} kernel_j x_{t−j}, t < length, in O(n log n). One kernel transform serves many inputs. */
export class CausalFilter {
  private readonly dft: EvenRealDft;
  private readonly padded: Float64Array;
  private readonly spectrum: Float64Array;
  private readonly response: Float64Array;

  constructor(private readonly length: number) {
    const size = Math.max(4, nextPowerOfTwo(2 * length - 1));
    this.dft = evenRealDft(size);
    this.padded = new Float64Array(size);
    this.spectrum = new Float64Array(size + 2);
    this.response = new Float64Array(size + 2);
  }

  setKernel(kernel: Float64Array): void {
    this.transform(this.response, kernel);
  }

  /** The result is a view of an inner buffer, longer than `length`, and valid until the next call. */
  apply(input: Float64Array): Float64Array {
    const { spectrum, response } = this;
    this.transform(spectrum, input);
    for (let i = 0; i < spectrum.length; i += 2) {
      const re = spectrum[i];
      const im = spectrum[i + 1];
      spectrum[i] = re * response[i] - im * response[i + 1];
      spectrum[i + 1] = re * response[i + 1] + im * response[i];
    }
    this.dft.inverse(this.padded, spectrum);
    return this.padded;
  }

  private transform(spectrum: Float64Array, values: Float64Array): void {
    const used = values.length > this.length ? values.subarray(0, this.length) : values;
    this.padded.set(used);
    this.padded.fill(0, used.length);
    this.dft.forward(spectrum, this.padded);
  }
}

/** y_t = Σ_{j=0..t} kernel_j x_{t−j}, as long as the input. */
export function convolve(kernel: Float64Array, values: Float64Array): Float64Array {
  const filter = new CausalFilter(values.length);
  filter.setKernel(kernel);
  return filter.apply(values).slice(0, values.length);
}
