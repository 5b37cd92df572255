import { brief, type Estimate, type JointFit } from '@hurstlab/core';
import { mean, variance } from '@hurstlab/numerics';
import { demand, STANDARD_ERRORS, type Run } from './checking.ts';
import { ALLOWED_BIAS, judgeHits, WIDEST_TOLERANCE } from './recovery.ts';
import { requestFor, type Ask } from './joint-requests.ts';
import type { Scenario } from './joint-scenarios.ts';

/** The limits are those for d, and grow in proportion for a true value beyond 1. */
function judgeBias(name: string, truth: number, estimates: readonly Estimate[]): { finding: string; isSharp: boolean } {
  const errors = estimates.map(({ estimate }) => estimate - truth);
  const scale = Math.max(1, Math.abs(truth));
  const tolerance = ALLOWED_BIAS * scale + STANDARD_ERRORS * Math.sqrt(variance(errors) / errors.length);
  demand(
    Math.abs(mean(errors)) <= tolerance,
    `it is biased: at ${name} = ${brief(truth)} the mean of ${errors.length} estimates is ${brief(truth + mean(errors))}, off by more than ${brief(tolerance)}. Check the formula, or state series that suit it as the settings model and values.`,
  );
  const isSharp = tolerance <= WIDEST_TOLERANCE * scale;
  return {
    finding: `${mean(errors).toFixed(3)}${isSharp ? '' : ` ± ${brief(tolerance)}`} at ${name} = ${brief(truth)}`,
    isSharp,
  };
}

/** `targets` are the parameters that have a true value. */
export async function checkJointRecovery(
  ask: Ask<JointFit>,
  { truth, draw }: Scenario,
  targets: readonly string[],
  replications: number,
  run: Run,
): Promise<void> {
  const fits: JointFit[] = [];
  // An estimator that chooses its own order need not report a parameter every time.
  const estimatesOf = (name: string): Estimate[] => fits.flatMap(({ parameters }) => parameters[name] ?? []);
  await run('recovery', async () => {
    const drawn: JointFit[] = [];
    for (let seed = 0; seed < replications; seed++) drawn.push(await ask(requestFor(draw(seed), seed)));
    fits.push(...drawn);
    const judged = targets.map((name) => judgeBias(name, truth[name], estimatesOf(name)));
    const findings = judged.map(({ finding }) => finding).join(', ');
    // Some, such as the level of a persistent series, are never known well.
    demand(
      judged.some(({ isSharp }) => isSharp),
      `its estimates vary too much to judge: bias ${findings}. Raise n or replications.`,
    );
    return `bias ${findings}.`;
  });
  const withIntervals = targets.filter((name) => estimatesOf(name).some(({ lower }) => lower !== undefined));
  const judge = (name: string): string =>
    judgeHits(
      estimatesOf(name).map(({ lower = NaN, upper = NaN }) => Number(lower <= truth[name] && truth[name] <= upper)),
      name,
    );
  if (withIntervals.length > 0) await run('coverage', () => withIntervals.map(judge).join(' '));
}
