import { counted, firstFew, grouped } from '@hurstlab/core';
import type { Analysed, Extent, Preview } from '../protocol/messages.ts';
import { stepsInWords } from './transforms.ts';

// Words for what is analysed.

const MOST_NAMED = 8;

/** Times are numbers, or dates that begin with the year. */
const inTime = (a: string, b: string): number => Number(a) - Number(b) || a.localeCompare(b);

export function namesOf(series: readonly Extent[]): string {
  const names = series.map(({ name }) => name);
  return firstFew(names, MOST_NAMED);
}

export function countOf(series: readonly Extent[]): string {
  const counts = series.map(({ count }) => count).sort((a, b) => a - b);
  const [{ gaps }, most] = [series[0], counts[counts.length - 1]];
  const values = `${counts[0] < most ? `${grouped(counts[0])} to ` : ''}${counted(most, 'value')}`;
  if (series.length > 1) return `${values} each`;
  return gaps > 0 ? `${values} and ${counted(gaps, 'gap')}` : values;
}

export function spanOf(series: readonly Extent[]): string {
  const ends = series.flatMap(({ span }) => span).sort(inTime);
  return `${series[0].isDated ? '' : 'rows '}${ends[0]} to ${ends.at(-1)}`;
}

export function nameOf(chosen: readonly Preview[], isTogether: boolean): string {
  if (isTogether) return `${namesOf(chosen)} together`;
  return chosen.length === 1 ? chosen[0].name : `${grouped(chosen.length)} series`;
}

/** What a run did analyse, and so within its range and after its transforms. `isCoded` if those were the file's own. */
export function subjectOf(name: string, analysed: readonly Analysed[], isCoded: boolean): string {
  const read = analysed.filter(({ count }) => count > 0);
  if (read.length === 0) return name;
  const steps = stepsInWords(read[0].transform);
  const after = isCoded
    ? `, after the file's ${read.length > 1 ? 'transformation codes' : `transformation code (${steps || 'no change'})`}`
    : steps && `, after taking ${steps}`;
  return `${name}: ${countOf(read)}, ${spanOf(read)}${after}`;
}
