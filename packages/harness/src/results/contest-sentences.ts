import { inWords } from '@hurstlab/core';
import { formatValue } from '@hurstlab/core';
import { mean } from '@hurstlab/numerics';
import type { BacktestRow } from '../format/document.ts';
import { isStudy, type Plan } from '../plan/plan.ts';

const MEASURES = {
  squared: ['msfe', 'mean squared error'],
  absolute: ['mae', 'mean absolute error'],
  percentage: ['mape', 'mean percentage error'],
  qlike: ['qlike', 'QLIKE loss'],
} as const;
/** With more horizons than this, the first and the last speak for them. */
const MOST_HORIZONS = 4;

const percent = (share: number): string => `${Number((100 * share).toPrecision(2))}%`;

/** Who won at each horizon, by how much over the baseline, and who took no part. `rows` are by case, entrant and horizon. */
export function contestSentences(plan: Plan, rows: readonly BacktestRow[]): string[] {
  const { backtest, methods, cases, level } = plan;
  if (!backtest) return [];
  const entrants = methods.filter(({ model }) => model);
  const labelOf = ({ name, scenario }: (typeof methods)[number]): string =>
    `"${name}"${Object.keys(scenario).length > 0 ? ` ${formatValue(scenario)}` : ''}`;
  const [key, measure] = MEASURES[backtest.loss ?? 'squared'];
  const { horizons } = backtest;
  const rowsOf = (entrant: number, h: number): BacktestRow[] =>
    cases.map((_, c) => rows[(c * entrants.length + entrant) * horizons.length + h]);
  const base = entrants.findIndex(({ name }) => name === backtest.baseline);
  const baseline = `the baseline, ${labelOf(entrants[base])}`;
  const isScored = entrants.map((_, e) => horizons.some((__, h) => rowsOf(e, h).some((row) => row[key] !== undefined)));

  const sentenceAt = (h: number): string => {
    const over =
      cases.length > 1 ? `, over ${cases.length} ${isStudy(plan) ? 'scenarios' : 'series'} as a geometric mean` : '';
    const lead = `At horizon ${horizons[h]}${over},`;
    const ranked = entrants
      .flatMap((entrant, e) => {
        const own = rowsOf(e, h);
        const logs = rowsOf(base, h).map((row, c) => Math.log((own[c][key] ?? NaN) / (row[key] ?? NaN)));
        const ratio = Math.exp(mean(logs.filter(Number.isFinite)));
        return e !== base && Number.isFinite(ratio) ? { label: labelOf(entrant), ratio, row: own[0] } : [];
      })
      .sort((a, b) => a.ratio - b.ratio);
    if (ranked.length === 0) return `${lead} no method could be set against ${baseline}.`;
    const [{ label, ratio, row }] = ranked;
    const p = cases.length === 1 ? row.dm?.pValue : undefined;
    const test =
      p === undefined
        ? ''
        : `, which ${p <= 1 - level ? 'is more than' : 'may be'} chance (p ${p < 0.001 ? '< 0.001' : `= ${p.toFixed(3)}`})`;
    return ratio < 1
      ? `${lead} ${label} won: its ${measure} is ${percent(1 - ratio)} below that of ${baseline}${test}.`
      : `${lead} ${baseline}, won: the ${measure} of the next best, ${label}, is ${percent(ratio - 1)} above its own${test}.`;
  };

  const absent = (labels: readonly string[], reason: string): string[] =>
    labels.length > 0 ? [`${inWords(labels)} took no part in the backtest, ${reason}.`] : [];
  const spoken = horizons.length > MOST_HORIZONS ? [0, horizons.length - 1] : [...horizons.keys()];
  return [
    ...absent(methods.filter(({ model }) => !model).map(labelOf), 'for want of a model to forecast with'),
    ...absent(plan.analysis ? ["The analysis's own methods"] : [], 'since only those under methods do'),
    ...absent(entrants.filter((_, e) => !isScored[e]).map(labelOf), `for want of any forecast with a ${measure}`),
    ...(entrants.length > 1
      ? spoken.map(sentenceAt)
      : [`Only ${baseline}, was backtested. Add another method to see which forecasts better.`]),
  ];
}
