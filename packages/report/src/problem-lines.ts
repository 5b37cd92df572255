import type { Fix, Warning } from '@hurstlab/core';
import {
  flowYaml,
  type FitResult,
  type Problem,
  type Result,
  type RollingRow,
  type VerdictResult,
} from '@hurstlab/harness';
import { jointRows } from './joint-rows.ts';
import { fitLabel, withScenario } from './labels.ts';
import { condensed, gistOf, named } from './likeness.ts';
import { groupBy } from './lists.ts';

/** One failure or warning of one method or test, on a series or a window of it. */
interface Occurrence extends Warning {
  readonly owner: string;
  readonly series: string;
  readonly rows?: string;
}

/** One thing that the user should know, however often it came. */
export interface Caution {
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly text: string;
  readonly fixes?: readonly Fix[];
}

/** Says how to apply any one of some fixes, as far as it can. */
export type FixWording = (fixes: readonly Fix[]) => string | undefined;

export const IN_A_SPEC: FixWording = (fixes) =>
  `In the spec, try ${fixes.map(({ path, value }) => `${path.join('.')}: ${flowYaml(value)}`).join('; or ')}`;

function caution(subject: string, { code, message, fixes }: Warning): Caution {
  return { severity: code === 'failed' ? 'error' : 'warning', code, text: `${subject}: ${message}`, fixes };
}

function problemsOf(error: string | undefined, warnings: readonly Warning[]): readonly Warning[] {
  return error === undefined ? warnings : [{ code: 'failed', message: error }];
}

const gist = ({ code, message }: Warning): string => `${code} ${gistOf(message)}`;

/** What ends the subject of a line: how often it came, and in which rows. */
function extentOf(group: readonly Occurrence[]): string {
  const [{ message, rows }] = group;
  if (rows !== undefined)
    return group.length > 1 ? ` (${group.length} windows, first in rows ${rows})` : `, rows ${rows}`;
  if (group.length === 1) return '';
  return ` (${group.length} times${group.every((other) => other.message === message) ? '' : '; the first says'})`;
}

function dataLines({ series = [], fits = [], tests = [], verdicts = [], rolling = [] }: Partial<Result>): Caution[] {
  const isTold = (verdict: VerdictResult): boolean =>
    fits.some((fit) => fit.series === verdict.series && fit.error === verdict.error);
  const methodOf = (row: FitResult | RollingRow): string => `method ${fitLabel(row)}`;
  const occurrences = (
    row: { series: string; error?: string; warnings?: readonly Warning[] },
    owner: string,
    rows?: string,
  ): Occurrence[] =>
    problemsOf(row.error, row.warnings ?? []).map((problem) => ({ ...problem, owner, series: row.series, rows }));
  const whole = [
    ...fits.flatMap((fit) => occurrences(fit, methodOf(fit))),
    ...tests.flatMap((test) => occurrences(test, `test ${test.test}`)),
    ...verdicts
      .filter((verdict) => !verdict.error || !isTold(verdict))
      .flatMap((verdict) => occurrences(verdict, 'analysis')),
  ];
  const inWindows = rolling.flatMap((row) => occurrences(row, methodOf(row), `${row.fromRow} to ${row.toRow}`));
  return [whole, inWindows].flatMap((found) =>
    [...groupBy(found, gist).values()].map((group) => {
      const where = series.length > 1 ? `, series ${named(group.map((one) => `"${one.series}"`))}` : '';
      return caution(`${named(group.map(({ owner }) => owner))}${where}${extentOf(group)}`, group[0]);
    }),
  );
}

function studyLines({ problems = [] }: Result): Caution[] {
  const ownerOf = ({ method, test, analysis }: Problem): string =>
    analysis ? `analysis ${analysis}` : method === undefined ? `test ${test}` : `method ${method}`;
  return [...groupBy(problems, (problem) => `${ownerOf(problem)} ${gist(problem)}`).values()].map((group) => {
    const [first] = group;
    const [count, total] = (['count', 'replications'] as const).map((key) =>
      group.reduce((sum, row) => sum + row[key], 0),
    );
    const owner =
      group.length > 1
        ? `${ownerOf(first)} in ${group.length} scenarios`
        : withScenario(ownerOf(first), first.scenario);
    return caution(`${owner}, ${count} of ${total} series${count > 1 ? ' (the first says)' : ''}`, first);
  });
}

/** Failed backtests whose fit on the whole series succeeded; the others are told with that fit. Then tests left undone. */
function backtestLines({ backtest = [], fits = [] }: Result): Caution[] {
  const told = new Set(fits.filter(({ error }) => error).map(({ series, method }) => `${series} ${method}`));
  const failed = backtest.flatMap(({ series, method, scenario, failures, error }) => {
    const where = series === undefined ? `${failures} series (the first says)` : `series "${series}"`;
    return error && !told.has(`${series} ${method}`)
      ? caution(`backtest of ${withScenario(method, scenario)}, ${where}`, { code: 'failed', message: error })
      : [];
  });
  const untested = backtest
    .filter(({ warnings }) => warnings?.includes(ZERO_VALUE.code))
    .map(({ series }) =>
      caution(`backtest of ${series === undefined ? 'simulated series' : `series "${series}"`}`, ZERO_VALUE),
    );
  return [...groupBy([...failed, ...untested], ({ text }) => text).values()].map(([first]) => first);
}

const ZERO_VALUE: Warning = {
  code: 'zero-value',
  message: 'a value to forecast is 0, so there is no percentage error to test. Use loss: absolute.',
};

/** Of those that are known before any work. */
export function warningLines(warnings: readonly Warning[], series: readonly { name: string }[]): string[] {
  return condensed(warnings, series).map(({ message }) => `warning: ${message}`);
}

export function cautionsOf(result: Result): Caution[] {
  const { warnings = [], clusters = [] } = result;
  return [
    ...condensed(warnings, result.series).map(({ code, message }): Caution => ({
      severity: 'warning',
      code,
      text: message,
    })),
    ...dataLines(result),
    ...dataLines(jointRows(result)),
    ...clusters.flatMap(({ method, scenario, error, warnings: own }) =>
      problemsOf(error, own).map((problem) => caution(`cluster by ${withScenario(method, scenario)}`, problem)),
    ),
    ...studyLines(result),
    ...backtestLines(result),
  ];
}

export function notesOf({
  notes = [],
  series,
}: {
  notes?: readonly string[];
  series?: readonly { name: string }[];
}): string[] {
  return condensed(
    notes.map((message) => ({ message })),
    series,
  ).map(({ message }) => message);
}

/** Failures before warnings. */
export function worstFirst(cautions: readonly Caution[]): Caution[] {
  const isError = ({ severity }: Caution): number => Number(severity === 'error');
  return cautions.toSorted((a, b) => isError(b) - isError(a));
}

export function cautionLine({ severity, text, fixes }: Caution, wording: FixWording): string {
  const advice = fixes && wording(fixes);
  return `${severity}: ${text}${advice ? ` [${advice}]` : ''}`;
}

/** For standard error: the notes, and one line for each failure or warning, however often it came. */
export function problemLines(result: Result, wording: FixWording = IN_A_SPEC): string[] {
  return [
    ...notesOf(result).map((note) => `note: ${note}`),
    ...cautionsOf(result).map((one) => cautionLine(one, wording)),
  ];
}
