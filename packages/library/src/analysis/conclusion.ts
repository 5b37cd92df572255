import type { Estimate, Series } from '@hurstlab/core';
import type { FitResult, Result } from '@hurstlab/harness';
import { fixed } from '@hurstlab/report';
import { MAIN } from './default-analysis.ts';
import { dominantPeriod } from './seasonality.ts';

type Interval = Required<Pick<Estimate, 'estimate' | 'lower' | 'upper'>>;

/** Two estimates disagree when they are this many standard errors of their difference apart, and by enough to matter. */
const DISAGREEMENT = { errors: 2.5, gap: 0.05 };
/** An interval that holds 0 and reaches beyond this rules nothing out. */
const TOO_WIDE = 0.25;
/** Warnings under which the main fit supports no claim. */
const UNSOUND = ['boundary', 'second-mode', 'not-converged', 'no-standard-errors', 'outside-range', 'biased-estimator'];

const two = (value: number): string => fixed(value, 2);

function verdict({ lower, upper }: Interval): string {
  if (upper < 0) return 'The series is antipersistent: it reverts faster than noise, as after too much differencing.';
  if (lower <= 0)
    return upper < TOO_WIDE
      ? 'There is no evidence of long memory.'
      : 'The data cannot tell long memory from short, so no confident claim can be made.';
  if (upper >= 1 && lower > 0.5)
    return `The series behaves like ${lower <= 1 ? 'a random walk (d near 1)' : 'a smoothed random walk (d above 1)'}. For prices or levels, ask about their changes: --transform diff, or log,diff.`;
  return 'The series has long memory.';
}

function stationarity({ lower, upper }: Interval): string {
  if (upper < 0.5) return 'It is stationary (d below ½).';
  return lower >= 0.5
    ? 'It is not stationary (d above ½), so H above 1 is no ordinary Hurst exponent.'
    : 'It may or may not be stationary: the interval reaches across ½.';
}

function disagrees(a: Estimate, b: Estimate): boolean {
  return (
    Math.abs(a.estimate - b.estimate) >
    Math.max(DISAGREEMENT.gap, DISAGREEMENT.errors * Math.hypot(a.sd ?? 0, b.sd ?? 0))
  );
}

function sentences(result: Result, series: Series, fits: readonly FitResult[]): string[] {
  const withMemory = fits.filter(({ parameters }) => parameters.d);
  const main = withMemory.find(({ method }) => method === MAIN) ?? withMemory[0];
  if (!main) return [];
  const { estimate, lower, upper } = main.parameters.d;
  const interval = lower === undefined || upper === undefined ? undefined : { estimate, lower, upper };
  const others = withMemory.filter((fit) => fit !== main);
  const dissent = others.filter(({ parameters }) => disagrees(parameters.d, main.parameters.d));
  const period = dominantPeriod(series.values);
  const shifts = result.tests?.find(
    ({ test, series: name, pValue = 1 }) => test === 'qu' && name === series.name && pValue < 0.05,
  );
  // The test is not meant for a unit root, and means nothing where no method finds memory.
  const isSpurious = shifts && estimate < 0.9 && withMemory.some(({ parameters }) => (parameters.d.lower ?? 0) > 0);
  const isUnsound = main.warnings.some(({ code }) => UNSOUND.includes(code));
  const isDoubtful = dissent.length > 0 || isSpurious || isUnsound || period !== undefined;
  const listed = others.map(({ method, parameters }) => `${method} ${two(parameters.d.estimate)}`).join(', ');

  const lines = [
    interval && !isDoubtful ? verdict(interval) : 'No confident claim about long memory can be made.',
    `d = ${two(estimate)}${interval ? ` (${Number((100 * result.level).toPrecision(6))}% interval ${two(interval.lower)} to ${two(interval.upper)})` : ''}, so H = ${two(estimate + 0.5)}.`,
    interval && !isUnsound && stationarity(interval),
    isUnsound && 'That fit comes with a warning that undermines it.',
    others.length > 0 && dissent.length === 0 && `The other methods agree (${listed}).`,
    dissent.length > 0 &&
      `The other methods disagree (${listed}). They assume less, but take strong short memory for long memory.`,
    period !== undefined &&
      `The series is seasonal, with a period of about ${period}, which distorts every estimate. Try --transform "{use: deseasonalise, period: ${Math.round(period)}}".`,
    isSpurious &&
      `The memory may be spurious: Qu's test suggests level shifts, a trend or strong short memory instead (p ${(shifts.pValue ?? 0) < 0.001 ? '< 0.001' : `= ${fixed(shifts.pValue, 3)}`}).`,
    period === undefined &&
      !shifts &&
      result.tests?.some(({ test, status }) => test === 'qu' && status === 'ok') &&
      'There is no sign of seasonality or of level shifts.',
  ];
  return lines.filter((line) => typeof line === 'string');
}

/** What the result says of each series' memory, in plain sentences. */
export function conclude(result: Result, panel: readonly Series[]): string[] {
  return panel.flatMap((series) => {
    const lines = sentences(result, series, result.fits?.filter((fit) => fit.series === series.name) ?? []);
    return panel.length === 1 || lines.length === 0 ? lines : [`${series.name}: ${lines.slice(0, 2).join(' ')}`];
  });
}
