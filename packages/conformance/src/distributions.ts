import { brief, type Innovations, type Interval, type Prior, type Values } from '@hurstlab/core';
import { describeInterval } from '@hurstlab/inference';
import { normalCdf, quantileOfSorted, Random } from '@hurstlab/numerics';
import { demand, sameValues, STANDARD_ERRORS, type Run } from './checking.ts';
import type { CheckSetting } from './report.ts';
import { describeValues, interiorValues } from './values.ts';

// Priors and innovations: a density, and a sampler that must draw from it.

const DRAWS = 20_000;
/** A sound sampler's empirical distribution strays this far once in 16,000 checks: 2 exp(−2nx²) by Kolmogorov. */
const MOST_STRAY = Math.sqrt(Math.log(2 * 16_000) / (2 * DRAWS));
/** The density is integrated between so many quantiles of the draws, by the midpoint rule with so many nodes in each. */
const [PIECES, NODES] = [100, 40];

/** The outer pieces are left out, since a tail may be too long, or a pole too sharp, for the rule. */
function requireAgreement(draws: Float64Array, logDensity: (x: number) => number): void {
  const sorted = draws.slice().sort();
  const cuts = Array.from({ length: PIECES - 1 }, (_, k) => quantileOfSorted(sorted, (k + 1) / PIECES));
  let mass = 0;
  for (let k = 1; k < cuts.length; k++) {
    const step = (cuts[k] - cuts[k - 1]) / NODES;
    for (let node = 0.5; node < NODES; node++) mass += step * Math.exp(logDensity(cuts[k - 1] + node * step));
    // Either end of the stretch may stray, but their difference is again a bridge.
    demand(
      Math.abs(mass - k / PIECES) <= MOST_STRAY,
      `${brief(k / PIECES)} of the draws lie from ${brief(cuts[0])} to ${brief(cuts[k])}, where the density has ${brief(mass)}. Check the constant of the density, and the scale of the sampler.`,
    );
  }
}

/** Whether the draws are finite, lie in the support and follow from the seed. */
function checkDraws(draw: (random: Random) => Float64Array, support: Interval, run: Run): Promise<boolean> {
  return run('draws', () => {
    const draws = draw(new Random('draws')).slice();
    demand(draws.length === DRAWS, `it gave ${draws.length} draws where ${DRAWS} were asked for.`);
    const stray = draws.find((x) => !(Number.isFinite(x) && x >= support.lower && x <= support.upper));
    demand(stray === undefined, `it drew ${stray}, which is outside ${describeInterval(support)}.`);
    demand(
      sameValues(draws, draw(new Random('draws'))),
      'two sets of draws with one seed differ. Draw only from the random that is passed in.',
    );
    return `${DRAWS} lie in its support, and the same seed gives the same.`;
  });
}

/** Some values inside an interval, whichever of its ends are finite. */
function pointsInside({ lower, upper }: Interval): number[] {
  return [0.1, 0.3, 0.6, 0.9].map((share) => {
    const odds = share / (1 - share);
    if (Number.isFinite(upper - lower)) return lower + share * (upper - lower);
    return Number.isFinite(lower) ? lower + odds : Number.isFinite(upper) ? upper - odds : Math.log(odds);
  });
}

export async function checkPrior(prior: Prior, run: Run): Promise<void> {
  const { label, support, inverseGamma } = prior;
  const hasDensity = await run('density', () => {
    demand(typeof label === 'string' && label, 'it has no label. Give it one, such as "normal(0, 1)".');
    demand(support?.lower < support?.upper, 'its support is empty. Give { lower, upper }, which may be infinite.');
    for (const x of pointsInside(support))
      demand(prior.logDensity(x) < Infinity, `its log density at ${brief(x)} is ${prior.logDensity(x)}.`);
    return `it has one on ${describeInterval(support)}.`;
  });
  if (!hasDensity) return;
  if (inverseGamma) {
    await run('inverse gamma', () => {
      const { shape, scale } = inverseGamma;
      const [first, ...rest] = [0.5, 1, 3].map((x) => prior.logDensity(x) + (shape + 1) * Math.log(x) + scale / x);
      demand(
        rest.every((constant) => Math.abs(constant - first) < 1e-8),
        'its density is not the inverse gamma that it states, which samplers would use in its place. Remove inverseGamma.',
      );
      return 'its density is the one that it states.';
    });
  }
  if (!prior.sample) return;
  const draw = (random: Random): Float64Array => Float64Array.from({ length: DRAWS }, () => prior.sample!(random));
  if (!(await checkDraws(draw, support, run))) return;
  await run('density and sampler', () => {
    requireAgreement(draw(new Random('density')), (x) => prior.logDensity(x));
    return 'the draws have the stated density, constant included.';
  });
}

/** Whether large shocks follow one another no more than by chance. */
function seemIndependent(shocks: Float64Array): boolean {
  const middle = quantileOfSorted(shocks.map(Math.abs).sort(), 0.5);
  const signs = shocks.map((shock) => (Math.abs(shock) > middle ? 1 : -1));
  const agreement = signs.reduce((total, sign, t) => total + sign * (signs[t - 1] ?? 0), 0);
  return Math.abs(agreement) < STANDARD_ERRORS * Math.sqrt(shocks.length);
}

export async function checkInnovations(innovations: Innovations, setting: CheckSetting, run: Run): Promise<void> {
  const values: Values = interiorValues(innovations, 0.4, setting.values);
  const at = innovations.parameters.length > 0 ? ` at ${describeValues(values)}` : '';
  const draw = (random: Random): Float64Array => innovations.sample(values, DRAWS, random);
  if (!(await checkDraws(draw, { lower: -Infinity, upper: Infinity }, run))) return;
  const shocks = draw(new Random('density')).slice();
  if (innovations.logDensity) {
    await run('density and sampler', () => {
      const logDensity = (some: ArrayLike<number>): number => innovations.logDensity!(values, Float64Array.from(some));
      const some = shocks.subarray(0, 50);
      const [joint, apart] = [logDensity(some), some.reduce((total, shock) => total + logDensity([shock]), 0)];
      demand(Number.isFinite(joint), `the log density of its own draws is ${joint}${at}.`);
      // Where a shock depends on those before it, the density of one alone says nothing of the draws.
      if (Math.abs(joint - apart) > 1e-6 * Math.abs(joint) && !seemIndependent(shocks))
        return 'its shocks depend on one another, so the density is only checked to be finite.';
      demand(
        Math.abs(joint - apart) <= 1e-6 * Math.abs(joint),
        `the log density of ${some.length} shocks is ${brief(joint)}, and their own sum to ${brief(apart)}. Sum over the shocks.`,
      );
      requireAgreement(shocks, (shock) => logDensity([shock]));
      return `the draws have the stated density${at}, constant included.`;
    });
  }
  const scores = innovations.isGaussian ? () => shocks : innovations.normalScores?.bind(innovations, values, shocks);
  if (!scores) return;
  await run('normal scores', () => {
    const shares = scores().map(normalCdf).sort();
    const stray = shares.reduce((most, share, k) => Math.max(most, Math.abs(share - (k + 0.5) / DRAWS)), 0);
    demand(
      stray <= MOST_STRAY,
      `the ${innovations.isGaussian ? 'draws, which it calls Gaussian,' : 'scores of its draws'} are not standard normal${at}: their distribution is off by ${brief(stray)}.`,
    );
    return 'they are standard normal.';
  });
}
