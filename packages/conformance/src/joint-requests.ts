import { InputError, messageOf, withoutStop, type JointRequest, type Series } from '@hurstlab/core';
import { Random } from '@hurstlab/numerics';
import { demand, requireUntouched, type Run } from './checking.ts';
import { LEVEL } from './trial.ts';

// What holds for anything that is given a frame.

/** The series of one frame. */
export type Sample = readonly Series[];

/** Calls a method, and throws unless its answer is well formed. */
export type Ask<Answer> = (request: JointRequest) => Promise<Answer>;

/** With copies of the values. */
export function requestFor(sample: Sample, seed: number | string): JointRequest {
  const series = sample.map(({ name, values }) => ({ name, values: values.slice() }));
  return { frame: { series }, level: LEVEL, random: new Random(`run ${seed}`) };
}

/** Each of `askers` is an instance of the one contribution, the first of which has been used already. */
export async function checkRepeatable(askers: readonly Ask<unknown>[], sample: Sample, run: Run): Promise<void> {
  const request = requestFor(sample, 'same');
  let first = '';
  await run('input untouched', async () => {
    first = JSON.stringify(await askers[0](request));
    sample.forEach(({ values }, a) => requireUntouched(request.frame.series[a].values, values));
    return 'the series are as they were.';
  });
  await run('same seed, same result', async () => {
    for (const ask of askers)
      demand(
        JSON.stringify(await ask(requestFor(sample, 'same'))) === first,
        'two runs on one frame with one seed differ. Draw only from request.random, not Math.random, and carry no state between runs.',
      );
    return 'three runs are identical.';
  });
}

/** Only frames that a run lets through: it refuses a constant series, a repeated one, and fewer than 4 rows for each. */
export async function judgeAwkward(ask: Ask<unknown>, sample: Sample): Promise<string> {
  const [first, ...others] = sample;
  const withFirst = (valueAt: (t: number) => number): Sample => [
    { ...first, values: first.values.map((_, t) => valueAt(t)) },
    ...others,
  ];
  const cases: Record<string, Sample> = {
    'very few rows': sample.map((one) => ({ ...one, values: one.values.slice(0, 4 * sample.length) })),
    'a straight line': withFirst((t) => t),
    'alternating values': withFirst((t) => t % 2),
    'a single spike': withFirst((t) => Number(t === first.values.length >> 1)),
    'one more series': [...sample, { name: 'extra', values: new Random('extra').normals(first.values.length) }],
  };
  const faults: string[] = [];
  for (const [name, awkward] of Object.entries(cases)) {
    await ask(requestFor(awkward, name)).catch((error: unknown) => {
      if (!(error instanceof InputError)) faults.push(`with ${name}: ${withoutStop(messageOf(error))}`);
    });
  }
  demand(faults.length === 0, `${faults.join('; ')}. Throw an InputError that says what is wrong with the series.`);
  return 'each gives finite numbers or an InputError.';
}
