import type { Registry, Series, TestOutcome, Use, Warning } from '@hurstlab/core';
import type { Random } from '@hurstlab/numerics';
import { bridgeGaps, checkedOutput, requireFinite } from './guards.ts';

/** A test, ready to run. `stream` is that of the series. */
export type PreparedTest = (series: Series, stream: Random) => TestOutcome;

export function prepareTest(registry: Registry, use: Use): PreparedTest {
  const test = registry.create('test', use);
  const who = `test "${use.use}"`;
  return (given, stream) => {
    const { series, warnings } = bridgeGaps(given, who);
    const outcome = test.run({ ...series, values: series.values.slice() }, stream.fork(`test ${use.use}`));
    return checkedTest(outcome, who, warnings);
  };
}

export function checkedTest(outcome: TestOutcome, who: string, earlier: readonly Warning[] = []): TestOutcome {
  requireFinite({ statistic: outcome?.statistic ?? NaN, pValue: outcome?.pValue ?? NaN, ...outcome?.details });
  const { blocks, warnings } = checkedOutput(outcome, who);
  return { ...outcome, ...('blocks' in outcome && { blocks }), warnings: [...earlier, ...warnings] };
}
