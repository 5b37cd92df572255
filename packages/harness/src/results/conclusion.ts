import { firstLineOf, type Registry, type Use } from '@hurstlab/core';
import type { Sections } from '../format/document.ts';
import type { DataCase, Plan } from '../plan/plan.ts';
import { checkedVerdict } from '../tasks/analysis-task.ts';
import type { Outcome } from '../tasks/outcome.ts';

type Concluded = Pick<Sections, 'conclusion' | 'blocks' | 'warnings'>;

/** All that was said of a single series, or the first two sentences on each of a panel. */
function seriesBySeries({ cases }: Plan, analyses: readonly Outcome[]): string[] {
  return analyses.flatMap(({ verdict: { conclusion = [] } = {} }, c) =>
    analyses.length === 1 || conclusion.length === 0
      ? conclusion
      : [`${(cases[c] as DataCase).series.name}: ${conclusion.slice(0, 2).join(' ')}`],
  );
}

/** What a result says of all its series. `analyses` has an outcome for each, or none. */
export function conclusionOf(plan: Plan, registry: Registry, analyses: readonly Outcome[]): Concluded {
  const plain = { conclusion: seriesBySeries(plan, analyses) };
  if (analyses.length < 2 || !analyses.some(({ verdict }) => verdict)) return plain;
  const reference = plan.analysis?.reference as Use;
  const who = `analysis "${reference.use}"`;
  const members = analyses.map(({ verdict }, c) => ({
    series: (plan.cases[c] as DataCase).series,
    verdict: structuredClone(verdict),
  }));
  try {
    const analysis = registry.create('analysis', reference);
    if (!analysis.concludePanel) return plain;
    const {
      conclusion,
      blocks = [],
      warnings = [],
    } = checkedVerdict(analysis.concludePanel({ members, level: plan.level }), who);
    return {
      conclusion: [...conclusion],
      blocks: [...blocks],
      warnings: warnings.map(({ code, message }) => ({ code, message })),
    };
  } catch (error) {
    const message = `The ${who} failed on the panel as a whole, so each series is told alone: ${firstLineOf(error)}`;
    return { ...plain, warnings: [{ code: 'panel-failed', message }] };
  }
}
