import type { ReportData, Result, Timings } from '@hurstlab/harness';
import { backtestSection } from './backtest-section.ts';
import { dataSections, panelSections } from './data-sections.ts';
import { jointSection } from './joint-section.ts';
import type { Section } from './parts.ts';
import { rollingSection } from './rolling-section.ts';
import { studySections } from './study-sections.ts';

/** All that follows the answer, in the report's order. */
export function sectionsOf(result: Result, data: ReportData, timings: Timings): Section[] {
  return [
    jointSection(result),
    rollingSection(result, data),
    ...panelSections(result, data),
    backtestSection(result),
    ...dataSections(result, data),
    ...studySections(result, timings, data),
  ].filter(({ parts }) => parts.length > 0);
}
