// Holds today's estimates to those that each release gave for its own examples.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../dist/index.js';
import { assignments, smallerData, specsIn } from '../examples/reduce.ts';
import { ROOT } from '../support/outside.ts';

export const RELEASES = ['0.1.0', '0.2.0'];
export const storedBy = (release: string, ...path: string[]) => join(ROOT, `test/fixtures/release-${release}`, ...path);

/** The examples whose estimates are pinned. */
export const pinnedSpecs = (release: string) =>
  specsIn(storedBy(release, 'examples')).filter((name) => !name.endsWith('again.yaml'));

/** Whether `npm test` runs it. */
export const isQuick = (release: string, name: string) => release === RELEASES[0] && !name.startsWith('papers');

/** A search stops within 1e-8 of its best log likelihood, which leaves an estimate some 1e-4 of its scale to move. */
const SEARCH_ERROR = 1e-3;
/**
 * A sampler's path follows the last digit of its likelihood, so a new one is as good as another seed. Each deviation
 * comes from 12 seeds: the difference of two runs passes this many of them, √2 t(11), once in 300,000 numbers.
 */
const DEVIATIONS = 12;
/** The mean of (difference/deviation)² is 2 · 11/9 for two independent runs. */
const MOST_MEAN_SQUARE = 8;

/** Where a release's default was wrong and has been corrected: the option that keeps the released way. */
const AS_RELEASED = { '0.2.0 returns.yaml': ['methods.scaling.estimator.ends=start'] };

/** Every estimate of a result, by a name that says where it stands, with the scale on which it is judged. */
export function numbersOf(result): Map<string, { value: number; scale: number }> {
  const numbers = new Map();
  const add = (row, what: string, value?: number, scale?: number) => {
    const place = [row.method ?? row.test, row.series, ...Object.values(row.scenario ?? {}), row.options, what];
    const name = place.flatMap((part) => (typeof part === 'object' ? JSON.stringify(part) : (part ?? []))).join(' | ');
    if (value !== undefined) numbers.set(name, { value, scale: scale ?? Math.max(Math.abs(value), 0.1) });
  };
  for (const fit of result.fits ?? []) {
    for (const [name, { estimate, sd }] of Object.entries<{ estimate; sd }>(fit.parameters))
      add(fit, name, estimate, sd);
    for (const { step, mean, sd } of fit.forecast ?? []) add(fit, `step ${step}`, mean, sd);
  }
  for (const row of result.rolling ?? [])
    for (const [name, { estimate, sd }] of Object.entries<{ estimate; sd }>(row.parameters))
      add(row, `${name} to row ${row.toRow}`, estimate, sd);
  for (const row of result.verdictRates ?? []) add(row, row.memory, row.rate);
  for (const test of result.tests ?? []) add(test, 'statistic', test.statistic);
  for (const row of result.study ?? []) add(row, row.parameter, row.mean, row.meanSd);
  for (const row of result.rejections ?? []) add(row, 'rate', row.rate);
  for (const row of result.backtest ?? []) add(row, `msfe ${row.horizon}`, row.msfe);
  for (const row of result.forecastScores ?? []) add(row, 'rmse', row.rmse);
  return numbers;
}

/** Runs one frozen spec at its stored size, and throws if an estimate has moved. */
export async function checkEstimates(release: string, name: string, scratch: string): Promise<void> {
  const path = storedBy(release, 'examples', name);
  const stored = JSON.parse(readFileSync(storedBy(release, 'estimates', name.replace(/yaml$/, 'json')), 'utf8'));
  const set = [
    ...assignments({ ...stored.set, ...smallerData(path, scratch) }),
    ...(AS_RELEASED[`${release} ${name}`] ?? []),
  ];
  const found = numbersOf(await run(path, { set }));
  const squares: number[] = [];
  const faults = Object.entries<number[]>(stored.numbers).flatMap(([place, [before, deviation = 0]]) => {
    const { value, scale } = found.get(place) ?? { value: NaN, scale: 0 };
    if (deviation > 0) squares.push(((value - before) / deviation) ** 2);
    const isSame = Math.abs(value - before) <= SEARCH_ERROR * scale + DEVIATIONS * deviation;
    return isSame ? [] : [`${place} was ${before}, and is ${value}`];
  });
  if (squares.length >= 10 && squares.reduce((a, b) => a + b) / squares.length > MOST_MEAN_SQUARE)
    faults.push('the random estimates, taken together, have moved further than another seed would take them');
  if (faults.length > 0) throw new Error(`${faults.length} estimates differ:\n${faults.slice(0, 10).join('\n')}`);
}
