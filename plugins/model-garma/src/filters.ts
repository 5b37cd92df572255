import { armaResiduals, CausalFilter, multiplyPolynomials } from '@hurstlab/numerics';
import { isEnd, stationaryLimit, type Process } from './poles.ts';

/** The coefficients of (1 − 2uB + B²)^D: the Gegenbauer polynomials C_j^{(−D)}(u). */
function gegenbauerWeights(frequency: number, exponent: number, count: number): Float64Array {
  const u = Math.cos(frequency);
  const weights = new Float64Array(count);
  for (let j = 0, [before, current] = [0, 1]; j < count; j++) {
    weights[j] = current;
    [before, current] = [current, (2 * u * (j - exponent) * current - (j - 1 - 2 * exponent) * before) / (j + 1)];
  }
  return weights;
}

/** The AR(∞) filter, for columns of length n that are zero before their start. */
export function residualFilter(
  poles: readonly number[],
  n: number,
): (process: Process, column: Float64Array) => Float64Array {
  const filter = new CausalFilter(n);
  let held = '';
  return ({ exponents, phi, theta }, column) => {
    if (exponents.join() !== held) {
      held = exponents.join();
      poles.forEach((pole, j) => {
        const weights = gegenbauerWeights(pole, exponents[j], n);
        filter.setKernel(j === 0 ? weights : filter.apply(weights).slice(0, n));
      });
    }
    return armaResiduals(filter.apply(column).subarray(0, n), phi, theta);
  };
}

/**
 * Splits off the whole powers that make a process non-stationary: 1 − 2uB + B² at a pole inside (0, π), and 1 ∓ B at
 * its ends. `operator` is their product, from its constant term up, and turns the process into `stationary`.
 */
export function splitUnitRoots(
  poles: readonly number[],
  process: Process,
): { stationary: Process; operator: number[] } {
  let operator = [1];
  const exponents = process.exponents.map((exponent, j) => {
    const u = Math.cos(poles[j]);
    let rest = exponent;
    for (const limit = stationaryLimit(poles[j]); rest >= limit; rest -= 2 * limit) {
      operator = multiplyPolynomials(operator, isEnd(poles[j]) ? [1, -u] : [1, -2 * u, 1]);
    }
    return rest;
  });
  return { stationary: { ...process, exponents }, operator };
}
