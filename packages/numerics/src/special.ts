import erfc from '@stdlib/math-base-special-erfc';
import erfcinv from '@stdlib/math-base-special-erfcinv';
import gammaln from '@stdlib/math-base-special-gammaln';

export const LOG_TWO_PI: number = Math.log(2 * Math.PI);

export function logGamma(x: number): number {
  return gammaln(x);
}

export function normalCdf(x: number): number {
  return 0.5 * erfc(-x / Math.SQRT2);
}

export function normalQuantile(probability: number): number {
  return -Math.SQRT2 * erfcinv(2 * probability);
}

/** log Σ e^x, without overflow. */
export function logSumExp(terms: ArrayLike<number>): number {
  let largest = -Infinity;
  for (let i = 0; i < terms.length; i++) if (terms[i] > largest) largest = terms[i];
  if (largest === -Infinity) return largest;
  let total = 0;
  for (let i = 0; i < terms.length; i++) total += Math.exp(terms[i] - largest);
  return largest + Math.log(total);
}

/** Σ log x for positive x. Multiplies, and takes a logarithm only when the product nears the range of a double. */
export function sumOfLogs(values: Float64Array): number {
  let total = 0;
  let product = 1;
  for (let i = 0; i < values.length; i++) {
    product *= values[i];
    if (product > 1e100 || product < 1e-100) {
      total += Math.log(product);
      product = 1;
    }
  }
  return total + Math.log(product);
}

export function binomial(n: number, k: number): number {
  let result = 1;
  for (let i = 1; i <= k; i++) result = (result * (n - k + i)) / i;
  return result;
}
