import type { Result } from '@hurstlab/harness';
import { ownersIn } from '../blocks.ts';
import { jointRows } from '../joint-rows.ts';
import { partOf } from './block-parts.ts';
import { dataTables, DETAILS } from './data-tables.ts';
import type { Part, Section } from './parts.ts';

/** The joint fits and tests. Their forecasts, and what a joint verdict shows, are part of the answer. */
export function jointSection(result: Result): Section {
  const { level } = result;
  const { fits, tests } = jointRows(result);
  const tables = dataTables({ fits, tests, factors: [] }, level, false);
  const isDetails = (part: Part): boolean => typeof part !== 'string' && part.title === DETAILS;
  // Several methods share the section, so each table says whose it is.
  const own = ownersIn({ fits, tests }).flatMap(({ label, blocks }) =>
    blocks.map((block) =>
      partOf(block.kind === 'table' ? { ...block, title: `${block.title}: ${label}` } : block, label),
    ),
  );
  return {
    title: 'The series together',
    parts: [...tables.filter((part) => !isDetails(part)), ...own, ...tables.filter(isDetails)],
  };
}
