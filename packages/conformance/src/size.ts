import { brief, type TestOutcome } from '@hurstlab/core';
import { demand, STANDARD_ERRORS } from './checking.ts';

const SIZE = 0.05;
/** What a test with an asymptotic p-value may show at a finite length, before Monte Carlo error. */
const ALLOWED = { lower: 0.015, upper: 0.075 };

export function requireOutcome(outcome: TestOutcome): TestOutcome {
  demand(Number.isFinite(outcome?.statistic), `it gave ${outcome?.statistic} as its statistic.`);
  demand(
    outcome.pValue >= 0 && outcome.pValue <= 1,
    `it gave ${outcome.pValue} as its p-value, which must lie from 0 to 1.`,
  );
  return outcome;
}

/** A test on data that may be its null. */
export interface TriedNull {
  /** Of the data, in the plural. */
  readonly name: string;
  outcome(seed: number): TestOutcome | Promise<TestOutcome>;
}

/** The size must be right under one of the nulls. */
export async function judgeSize(nulls: readonly TriedNull[], replications: number): Promise<string> {
  const slack = (rate: number): number => (STANDARD_ERRORS / 2) * Math.sqrt((rate * (1 - rate)) / replications);
  const findings: string[] = [];
  for (const { name, outcome } of nulls) {
    let rejections = 0;
    for (let seed = 0; seed < replications; seed++) rejections += Number((await outcome(seed)).pValue <= SIZE);
    const rate = rejections / replications;
    const finding = `${brief(100 * rate)}% of ${replications} ${name}`;
    if (rate >= ALLOWED.lower - slack(ALLOWED.lower) && rate <= ALLOWED.upper + slack(ALLOWED.upper))
      return `at the 5% level it rejects ${finding}.`;
    findings.push(finding);
  }
  throw new Error(
    `its size is wrong: at the 5% level it rejects ${findings.join(', and ')}. Check the p-value, or state its null as the settings model and values.`,
  );
}
