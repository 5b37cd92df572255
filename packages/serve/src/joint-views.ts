import { formatValue } from '@hurstlab/core';
import type { JointFitResult, JointVerdictResult } from '@hurstlab/harness';
import { blockText, resultText, tablesOf } from '@hurstlab/report';
import type { Arguments } from './messages.ts';
import { blockTables, tableOfRows } from './tables.ts';
import { asResult, levelOf, parametersTable, withoutCharts } from './views.ts';

// What our clients print and tabulate of a result on several series.

const RANGE = ['estimate', 'lower', 'upper'];
const RELATION = ['equation', 'series', 'on', ...RANGE, 'constant', 'slope', ...RANGE.map((key) => `d.${key}`)];

export function jointFitView(fit: JointFitResult, args: Arguments): object {
  const shown = { ...fit, method: formatValue(args.estimator), blocks: withoutCharts(fit.blocks) };
  return {
    text: resultText(asResult(levelOf(args), { jointFits: [shown] })).trimEnd(),
    tables: {
      parameters: parametersTable(fit),
      forecast: fit.forecast && tableOfRows(fit.forecast, ['series', 'step']),
    },
    blockTables: blockTables(fit.blocks),
  };
}

export function jointVerdictView(verdict: JointVerdictResult, args: Arguments): object {
  const { series: names, d = {}, conclusion, blocks } = verdict;
  const whole = asResult(levelOf(args), { jointVerdicts: [verdict] });
  const memories = names.filter((series) => Object.hasOwn(d, series)).map((series) => ({ series, ...d[series] }));
  return {
    text: [conclusion.join('\n'), ...withoutCharts(blocks).map(blockText)].join('\n\n'),
    tables: {
      memories: tableOfRows(memories, ['series', ...RANGE]),
      relations: tableOfRows(tablesOf(whole).relations, RELATION),
    },
    blockTables: blockTables(blocks),
  };
}
