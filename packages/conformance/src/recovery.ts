import { brief, type Estimate, type Interval } from '@hurstlab/core';
import { mean, sum, variance } from '@hurstlab/numerics';
import { demand, STANDARD_ERRORS, type Run } from './checking.ts';
import { LEVEL, type Trial } from './trial.ts';

const PLACES_IN_RANGE = [0.15, 0.5, 0.85];
/** What a consistent estimator may still lack at a finite length, before Monte Carlo error. */
export const ALLOWED_BIAS: number = 0.05;
const LEAST_COVERAGE = 0.9;
/** Wider than this, the test of bias would pass almost anything. */
export const WIDEST_TOLERANCE: number = 0.25;

interface Sample {
  readonly truth: number;
  readonly estimates: readonly Estimate[];
}

function judgeBias(samples: readonly Sample[], { target, n, replications }: Trial): string {
  const biases = samples.map(({ truth, estimates }) => {
    const errors = estimates.map(({ estimate }) => estimate - truth);
    const tolerance = ALLOWED_BIAS + STANDARD_ERRORS * Math.sqrt(variance(errors) / replications);
    const finding = `at ${target} = ${brief(truth)} the mean of ${replications} estimates (n = ${n}) is ${brief(truth + mean(errors))}`;
    demand(
      Math.abs(mean(errors)) <= tolerance,
      `it is biased: ${finding}, off by more than ${brief(tolerance)}. Check the formula (d = H − ½), or narrow validRange.`,
    );
    demand(
      tolerance <= WIDEST_TOLERANCE,
      `its estimates vary too much to judge: ${finding} ± ${brief(tolerance)}. Raise n or replications.`,
    );
    return `${mean(errors).toFixed(3)} at ${target} = ${brief(truth)}`;
  });
  return `bias ${biases.join(', ')}.`;
}

/** `hits` has 1 for each interval that holds the true value of `what`, and 0 for the others. */
export function judgeHits(hits: readonly number[], what: string): string {
  const least = LEAST_COVERAGE - STANDARD_ERRORS * Math.sqrt((LEAST_COVERAGE * (1 - LEAST_COVERAGE)) / hits.length);
  const finding = `${sum(hits)} of ${hits.length} intervals at level ${LEVEL} hold the true ${what}`;
  demand(
    mean(hits) >= least,
    `only ${finding}, and ${Math.ceil(least * hits.length)} should. Check the bias and the standard error.`,
  );
  return `${finding}.`;
}

function judgeCoverage(samples: readonly Sample[], { target }: Trial): string {
  const hits = samples.map(({ truth, estimates }) =>
    estimates.map(({ lower = NaN, upper = NaN }) => Number(lower <= truth && truth <= upper)),
  );
  samples.forEach(({ truth }, i) => judgeHits(hits[i], `${target} = ${brief(truth)}`));
  return judgeHits(hits.flat(), target);
}

export async function checkRecovery(trial: Trial, { lower, upper }: Interval, run: Run): Promise<void> {
  const { target, replications } = trial;
  const samples: Sample[] = [];
  let admitsBias = true;
  await run('recovery', async () => {
    const drawn: Sample[] = [];
    for (const place of PLACES_IN_RANGE) {
      const truth = Number((lower + place * (upper - lower)).toFixed(6));
      const estimates: Estimate[] = [];
      for (let k = 0; k < replications; k++) {
        const seed = `${place} ${k}`;
        const fit = await trial.fit(trial.simulate(truth, seed), seed, replications * PLACES_IN_RANGE.length);
        admitsBias &&= fit.warnings?.some(({ code }) => code === 'biased-estimator') ?? false;
        estimates.push(fit.parameters[target]);
      }
      drawn.push({ truth, estimates });
    }
    if (admitsBias) return 'not claimed, nor is coverage: every fit warns that the estimator is biased.';
    samples.push(...drawn);
    return judgeBias(samples, trial);
  });
  if (samples.some(({ estimates }) => estimates.some((found) => found.lower !== undefined)))
    await run('coverage', () => judgeCoverage(samples, trial));
}
