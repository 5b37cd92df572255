import { fit, simulate } from '@hurstlab/library';
import { fromPartialAutocorrelations, Random } from '@hurstlab/numerics';

export const BINS = 10;
/** The 99.9% point of χ² with BINS − 1 degrees of freedom. */
export const CRITICAL = 27.88;
const KEPT = 49;

/**
 * Simulation-based calibration (Talts et al., 2018): draw parameters from the prior and a series from them. The rank of
 * each true value among thinned posterior draws is uniform if the sampler is right. Returns χ² for each parameter.
 */
export async function calibrate({ p, q, n, replications, estimator, meanPrior = false }) {
  const random = new Random(`calibration ${p} ${q}`);
  const model = { use: 'arfima', p, q };
  const priors = {
    sigma2: { use: 'inverse-gamma', shape: 3, scale: 2 },
    ...(meanPrior && { mean: { use: 'normal', sd: 2 } }),
  };
  const polynomial = (name, order, sign) =>
    fromPartialAutocorrelations(Array.from({ length: order }, () => 2 * random.uniform() - 1)).map((a, k) => [
      `${name}${k + 1}`,
      sign * a,
    ]);
  const counts: Record<string, number[]> = {};
  for (let seed = 0; seed < replications; seed++) {
    // A flat prior on a location calibrates at any true value of it.
    const parameters = {
      d: random.uniform() - 0.5,
      ...Object.fromEntries([...polynomial('phi', p, 1), ...polynomial('theta', q, -1)]),
      mean: 2 * random.normal(),
      sigma2: 2 / random.gamma(3),
    };
    const { draws } = await fit(simulate({ model, parameters, n, seed }), { model, priors, estimator, seed });
    for (const [name, column] of Object.entries(draws.columns)) {
      const stride = Math.floor(column.length / KEPT);
      const rank = Array.from({ length: KEPT }, (_, k) => column[k * stride]).filter(
        (value) => value < parameters[name],
      ).length;
      (counts[name] ??= new Array(BINS).fill(0))[Math.floor((rank * BINS) / (KEPT + 1))]++;
    }
  }
  const expected = replications / BINS;
  return Object.fromEntries(
    Object.entries(counts).map(([name, bins]) => [
      name,
      bins.reduce((sum, count) => sum + (count - expected) ** 2 / expected, 0),
    ]),
  );
}
