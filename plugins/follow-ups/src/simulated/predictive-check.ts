import {
  defineFollowUp,
  formatValue,
  gapIndices,
  InputError,
  referenceTo,
  Type,
  type Block,
  type Context,
  type Contribution,
  type FollowUpOutcome,
  type FollowUpRequest,
  type Layer,
  type Reference,
} from '@hurstlab/core';
import { Summariser } from '@hurstlab/inference';
import { furthestOut, percent, place, placedCells, placedColumns, type Placed } from './placing.ts';

const BY_DEFAULT = ['log-periodogram-slope', 'autocorrelations', 'wavelet-variances', 'residual-tails'];
const BINS = 30;
/** A summary of more values than this is told by its chart, and by the rows of those that lie outside. */
const MOST_LISTED = 20;

function histogram(values: Float64Array, observed: number): Layer[] {
  const sorted = values.filter(Number.isFinite).sort();
  const width = (sorted[sorted.length - 1] - sorted[0]) / BINS;
  const counts = new Float64Array(BINS);
  for (const value of sorted) counts[Math.min(BINS - 1, Math.floor((value - sorted[0]) / width) || 0)]++;
  return [
    { mark: 'bar', name: 'simulated', x: counts.map((_, bin) => sorted[0] + (bin + 0.5) * width), y: counts },
    { mark: 'rule', name: 'data', x: [observed] },
  ];
}

function chartOf(name: string, placed: readonly Placed[], first: Float64Array, level: number): Block {
  const chart = { kind: 'chart', name: `predictive-check-${name}`, title: `Predictive check of ${name}` } as const;
  if (placed.length === 1) {
    const caption = 'If the model is right, the dashed line of the data lies among the simulated series.';
    return {
      ...chart,
      caption,
      x: { label: name },
      y: { label: 'series' },
      layers: histogram(first, placed[0].observed),
    };
  }
  const x = placed.map((_, k) => k + 1);
  const [lower, upper, y] = (['lower', 'upper', 'observed'] as const).map((key) => placed.map((one) => one[key]));
  return {
    ...chart,
    caption: `The band holds ${percent(level)} of the simulated series at each point. If the model is right, the data keep mostly within it.`,
    x: { label: 'position in the summary' },
    y: { label: name },
    layers: [
      { mark: 'band', name: 'simulated', x, lower, upper },
      { mark: 'line', name: 'data', x, y },
    ],
  };
}

function check(
  { series, fit, model, values, level, simulate }: FollowUpRequest,
  summaries: readonly Reference[],
  count: number,
  context: Context,
): FollowUpOutcome {
  const fixed = Object.fromEntries(Object.entries(values).filter(([name]) => fit.parameters[name]?.fixed));
  const shape = { n: series.values.length, gaps: gapIndices(series.values), covariates: series.covariates ?? {} };
  const summariser = new Summariser(context, { model, fixed, priors: {} }, { ...shape, groups: [summaries] });
  const summarise = (own: Float64Array): number[][] =>
    summariser
      .summarise(own)[0]
      .map((summary) => Array.from(summary, (value) => (Number.isFinite(value) ? value : NaN)));
  const labels = summaries.map((reference) => {
    const brief = context.abbreviate('summary', reference);
    const { use, ...options } = brief;
    return `${use.replace('hurstlab:', '')}${Object.keys(options).length > 0 ? ` ${formatValue(options)}` : ''}`;
  });
  const observed = summarise(series.values.slice());
  const lacking = observed.findIndex((summary) => summary.every(Number.isNaN));
  if (lacking >= 0)
    throw new InputError(`the summary ${labels[lacking]} of the series is empty or not finite. Choose another.`);

  const simulation = simulate();
  const simulated = Array.from({ length: count }, () => summarise(simulation.next()).flat());
  const { statistics, pValue } = place(observed.flat(), simulated, level);
  const owners = observed.flatMap((summary, s) =>
    summary.map((_, k) => ({ s, position: summary.length > 1 ? k + 1 : null })),
  );
  const names = owners.map(({ s, position }) => `"${labels[s]}"${position ? ` at position ${position}` : ''}`);
  const isFlagged = pValue <= 1 - level + 1e-12;
  const p = `p = ${Number(pValue.toPrecision(2))}${statistics.length > 1 ? ` over all ${statistics.length} values` : ''}`;
  const finding = isFlagged
    ? `The data are unlike series simulated from the fit (${p}): ${furthestOut(statistics, names)}.`
    : `By these summaries, the data are like series simulated from the fit (${p}).`;

  const table: Block = {
    kind: 'table',
    name: 'predictive-check',
    title: `The data among ${count} series simulated from the fit`,
    columns: ['summary', 'position', ...placedColumns('data', level)],
    rows: statistics.flatMap((placed, k) => {
      const { s, position } = owners[k];
      return observed[s].length <= MOST_LISTED || placed.isOutside
        ? [[labels[s], position, ...placedCells(placed)]]
        : [];
    }),
  };
  const charts = labels.map((label, s) => {
    const start = owners.findIndex((owner) => owner.s === s);
    const first = Float64Array.from(simulated, (row) => row[start]);
    return chartOf(label, statistics.slice(start, start + observed[s].length), first, level);
  });
  const flag = { code: 'predictive-misfit', message: `${finding} Try a model that can match that.` };
  return {
    blocks: [{ kind: 'text', text: finding }, table, ...charts],
    warnings: [...simulation.warnings, ...(isFlagged ? [flag] : [])],
  };
}

export const predictiveCheck: Contribution = defineFollowUp({
  id: 'predictive-check',
  description: 'Places summaries of the data among those of series simulated from the fit, and warns if they stand out',
  options: Type.Object({
    summaries: Type.Array(referenceTo('summary'), { minItems: 1, default: BY_DEFAULT, description: 'What to compare' }),
    count: Type.Integer({ minimum: 100, maximum: 100_000, default: 500, description: 'Series to simulate' }),
  }),
  create({ summaries, count }, context) {
    for (const summary of summaries) context.create('summary', summary);
    return { run: (request) => check(request, summaries, count, context) };
  },
});
