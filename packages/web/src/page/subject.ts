import type { Analysed, Extent, Preview } from '../protocol/messages.ts';
import { stepsInWords } from './transforms.ts';

// Words for what is analysed.

const MOST_NAMED = 8;

const grouped = (count: number): string => count.toLocaleString('en');
const counted = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

/** Times are numbers, or dates that begin with the year. */
const inTime = (a: string, b: string): number => Number(a) - Number(b) || a.localeCompare(b);

export function namesOf(series: readonly Extent[]): string {
  const names = series.slice(0, MOST_NAMED).map(({ name }) => name);
  return names.join(', ') + (series.length > MOST_NAMED ? ` and ${series.length - MOST_NAMED} more` : '');
}

/** Of one series, or of several taken together. */
export function extentOf(...series: readonly Extent[]): string {
  const counts = series.map(({ count }) => count).sort((a, b) => a - b);
  const ends = series.flatMap(({ span }) => span).sort(inTime);
  const [{ gaps, isDated }, most] = [series[0], counts[counts.length - 1]];
  const values = `${counts[0] < most ? `${grouped(counts[0])} to ` : ''}${counted(most, 'value')}`;
  const rest = series.length > 1 ? ' each' : gaps > 0 ? ` and ${counted(gaps, 'gap')}` : '';
  return `${values}${rest}, ${isDated ? '' : 'rows '}${ends[0]} to ${ends.at(-1)}`;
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
  return `${name}: ${extentOf(...read)}${after}`;
}
