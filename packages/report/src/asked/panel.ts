import { fixed, inWords, type Estimate } from '@hurstlab/core';
import type { FitResult, Result, VerdictResult } from '@hurstlab/harness';
import { percent } from '../format.ts';
import { hasSingleRows } from '../joint-rows.ts';
import { findingKinds, fitLabel, memoryName } from '../labels.ts';
import { distinct, groupBy } from '../lists.ts';
import { decimal, table, type Cell, type Table } from '../table.ts';

// The answer for several series that were taken one at a time.

export const isPanel = (result: Result): boolean => (result.series?.length ?? 0) > 1 && hasSingleRows(result);

const hasAnswers = ({ verdicts = [] }: Result): boolean => verdicts.some(({ memory, d }) => memory ?? d);

/** The fits of the first method that estimates d. */
function leadingFits({ fits = [] }: Result): FitResult[] {
  const first = fits.find((fit) => memoryName(fit));
  return first ? fits.filter((fit) => fitLabel(fit) === fitLabel(first)) : [];
}

const memoryOf = (fit: FitResult): Estimate | undefined => fit.parameters[memoryName(fit) ?? ''];

/** A row for each series. A brief one has the probability of the likeliest answer, and not of every answer. */
export function panelTable(result: Result, isBrief: boolean): Table[] {
  const { verdicts = [], level } = result;
  const range = <Row>(of: (row: Row) => Partial<Estimate> | undefined): Record<string, (row: Row) => Cell> => ({
    d: (row) => decimal(of(row)?.estimate, 2),
    [`${percent(level)} lower`]: (row) => decimal(of(row)?.lower, 2),
    [`${percent(level)} upper`]: (row) => decimal(of(row)?.upper, 2),
  });
  if (!hasAnswers(result)) {
    const fits = leadingFits(result);
    return table(`d of each series by ${fits[0] && fitLabel(fits[0])}`, fits, {
      series: (row) => row.series,
      ...range(memoryOf),
      status: ({ status }) => (status === 'ok' ? undefined : status),
    });
  }
  const answers = distinct(verdicts.flatMap(({ probabilities = {} }) => Object.keys(probabilities)));
  const likeliest = ({ probabilities = {} }: VerdictResult): [string, number] | undefined =>
    Object.entries(probabilities).sort(([, a], [, b]) => b - a)[0];
  const brief = {
    likeliest: (row: VerdictResult): Cell => (likeliest(row)?.[0] === row.memory ? undefined : likeliest(row)?.[0]),
    probability: (row: VerdictResult): Cell => decimal(likeliest(row)?.[1], 2),
  };
  const whole = {
    ...Object.fromEntries(
      answers.map((answer) => [`P(${answer})`, (row: VerdictResult): Cell => decimal(row.probabilities?.[answer], 2)]),
    ),
    found: (row: VerdictResult): Cell => findingKinds(row, ', '),
  };
  return table('The answer for each series', verdicts, {
    series: (row) => row.series,
    answer: (row) => row.memory ?? (row.error && 'failed'),
    ...(isBrief && brief),
    ...range((row: VerdictResult) => row.d),
    ...(!isBrief && whole),
  });
}

/** The sentences of a panel's conclusion that are on one series each, and begin with its name. */
export function sentencesBySeries(result: Result): Set<string> {
  const { series = [], conclusion = [], blocks } = result;
  const leads = isPanel(result) && !blocks ? series.map(({ name }) => `${name}: `) : [];
  return new Set(conclusion.filter((line) => leads.some((lead) => line.startsWith(lead))));
}

/** "short for 9 and long for 2", the most frequent first. */
function countsOf(words: readonly string[]): string {
  const groups = [...groupBy(words, String)].sort(([, a], [, b]) => b.length - a.length);
  return inWords(groups.map(([word, { length }]) => `${word} for ${length}`));
}

function sideOf({ lower = NaN, upper = NaN }: Estimate): string[] {
  if (Number.isNaN(lower + upper)) return [];
  return [lower > 0 ? 'lies above 0' : upper < 0 ? 'lies below 0' : 'holds 0'];
}

/** What the series come to together. There is none where their analysis has said that itself. */
export function tallyOf(result: Result): string[] {
  const { series = [], verdicts = [], level } = result;
  if (!isPanel(result) || result.blocks) return [];
  const lacking = (found: number): string =>
    found < series.length ? ` For ${series.length - found} more there is no answer.` : '';
  const answers = verdicts.flatMap(({ memory }) => memory ?? []);
  if (answers.length > 0)
    return [`Of ${answers.length} series, the answer is ${countsOf(answers)}.${lacking(answers.length)}`];
  const fits = leadingFits(result);
  const found = fits.flatMap((fit) => memoryOf(fit) ?? []);
  if (found.length === 0) return [];
  const sorted = found.map(({ estimate }) => estimate).sort((a, b) => a - b);
  const median = (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
  const sides = countsOf(found.flatMap(sideOf));
  return [
    `Of ${found.length} series, the estimate of d by ${fitLabel(fits[0])} runs from ${fixed(sorted[0], 2)} to ${fixed(sorted.at(-1), 2)}, with a median of ${fixed(median, 2)}.${sides && ` Its ${percent(level)} interval ${sides}.`}${lacking(found.length)}`,
  ];
}
