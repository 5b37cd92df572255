import type { Model, Test, TestOutcome, Values } from '@hurstlab/core';
import { seriesSimulator, simulationValues } from '@hurstlab/inference';
import { Random } from '@hurstlab/numerics';
import { demand, requireUntouched, type Run } from './checking.ts';
import { DRAWS } from './moments.ts';
import type { CheckSetting } from './report.ts';
import { judgeSize, requireOutcome } from './size.ts';

interface Null {
  readonly name: string;
  draw(seed: number): Float64Array;
}

/** The contract states a null only in words, so without a stated one the two usual ones are tried. */
function nullsOf(model: Model, { model: named, values, options, n = 512 }: CheckSetting): Null[] {
  const simulator = seriesSimulator(model, n);
  const of = (name: string, given: Values): Null => {
    const all = simulationValues(model, given);
    return { name, draw: (seed) => simulator(all, new Random(`test ${seed}`)) };
  };
  if (named ?? values) return [of('the stated model', values ?? {})];
  const own = typeof options?.d === 'number' ? [of(`fractional noise with d = ${options.d}`, { d: options.d })] : [];
  return [...own, of('white noise', { d: 0 }), of('a random walk', { d: 1 })];
}

export async function checkTest(test: Test, model: Model, setting: CheckSetting, run: Run): Promise<void> {
  const { replications = DRAWS } = setting;
  const nulls = nullsOf(model, setting);
  const outcomeOf = (values: Float64Array, seed: number): TestOutcome =>
    requireOutcome(test.run({ name: 'check', values }, new Random(`run ${seed}`)));
  const example = nulls[0].draw(0);
  const given = example.slice();
  let first = '';
  const isRunning = await run('outcome', () => {
    first = JSON.stringify(outcomeOf(given, 0));
    return `it gives a statistic and a p-value for ${example.length} values.`;
  });
  if (!isRunning) return;
  await run('input untouched', () => {
    requireUntouched(given, example);
    return 'the series is as it was.';
  });
  await run('same seed, same result', () => {
    demand(
      JSON.stringify(outcomeOf(example.slice(), 0)) === first,
      'two runs with one seed differ. Draw only from the random that is passed in.',
    );
    return 'two runs are identical.';
  });
  const tried = nulls.map(({ name, draw }) => ({
    name: `series of ${name}`,
    outcome: (seed: number) => outcomeOf(draw(seed), seed),
  }));
  await run('size', () => judgeSize(tried, replications));
}
