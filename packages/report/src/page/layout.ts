import type { ReportData, Result, Timings } from '@hurstlab/harness';
import { answerOf } from './answer.ts';
import { jointSection } from './joint-section.ts';
import { panelSection } from './panel-parts.ts';
import type { Part, Section } from './parts.ts';
import { seriesSections } from './series-sections.ts';
import { studySections } from './study-sections.ts';

export interface Layout {
  readonly sentences: readonly string[];
  /** It stands before the warnings, and the sections after them. */
  readonly answer: readonly Part[];
  readonly sections: readonly Section[];
}

/** All that a report shows, in its order. */
export function layoutOf(result: Result, data: ReportData, timings: Timings): Layout {
  const { sentences, parts, shown } = answerOf(result, data);
  const sections = [
    jointSection(result),
    panelSection(result, data),
    ...seriesSections(result, data, shown),
    ...studySections(result, timings, data),
  ].filter((section) => section.parts.length > 0);
  // Where nothing is set apart as the answer, the first section is that. A run that failed has its errors first.
  const hasFailed = result.fits?.every(({ status }) => status === 'failed');
  if (parts.length > 0 || hasFailed) return { sentences, answer: parts, sections };
  return { sentences, answer: sections[0]?.parts ?? [], sections: sections.slice(1) };
}
