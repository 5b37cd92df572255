import { formatValue, isOmitted, present, type Marginal, type Maybe } from '@hurstlab/core';
import type { FitData, FitResult, SeriesData } from '@hurstlab/harness';
import { percent } from '../format.ts';
import type { Chart } from './parts.ts';
import { bandOf, drawingSpec, xy } from './block-parts.ts';
import { along, panels } from './charts.ts';
import { dotChart } from './dot-chart.ts';
import { correlogramChart } from './series-charts.ts';

const MOST_PAIRED = 4;
const MOST_ORDERS = 10;

export function posteriorCharts(posterior: Maybe<readonly Marginal[]>): Chart[] {
  const small = { axis: { tickCount: 3 }, scale: { zero: false, nice: false } };
  const [x, y] = [along('x', null, small), along('y', null, small)];
  const densities: Chart = {
    title: 'Posterior densities',
    caption: 'Histograms of the draws, less 0.1% at each end.',
    spec: () =>
      panels(
        present(posterior).flatMap(({ parameter, density }) =>
          density.map((point) => ({ ...point, panel: parameter })),
        ),
        { type: 'area', interpolate: 'step', opacity: 0.75 },
        { x, y: along('y', null, { scale: { zero: true }, axis: { tickCount: 3 }, stack: null }) },
      ),
  };
  if (isOmitted(posterior)) return [densities];
  const traces: Chart = {
    title: 'Traces',
    caption: 'Thinned, with a colour for each chain. Chains that have mixed overlap and show no drift.',
    spec: () =>
      panels(
        posterior.flatMap(({ parameter, draws }) =>
          draws.map(({ chain, iteration, value }) => ({ chain, x: iteration, y: value, panel: parameter })),
        ),
        { type: 'line', strokeWidth: 0.7, opacity: 0.8 },
        { x, y, color: { field: 'chain', type: 'nominal', legend: null } },
      ),
  };
  const paired = posterior.slice(0, MOST_PAIRED);
  const pairs: Chart = {
    title: 'Pairs',
    caption: 'A slanted cloud means that the data cannot tell the two parameters well apart.',
    spec: () =>
      panels(
        paired.flatMap((across, i) =>
          paired.slice(i + 1).flatMap((up) =>
            up.draws.map(({ value }, k) => ({
              x: across.draws[k].value,
              y: value,
              panel: `${up.parameter} against ${across.parameter}`,
            })),
          ),
        ),
        { type: 'circle', size: 8, opacity: 0.45 },
        { x, y },
      ),
  };
  return paired.length > 1 ? [densities, traces, pairs] : [densities, traces];
}

export function orderCharts({ orders = [] }: FitResult): Chart[] {
  const dots = orders
    .filter(({ probability }) => probability > 0)
    .sort((a, b) => b.probability - a.probability)
    .slice(0, MOST_ORDERS)
    .map(({ probability, mcse = 0, ...order }) => ({
      row: formatValue(order).slice(1, -1),
      value: probability,
      lower: Math.max(0, probability - 2 * mcse),
      upper: Math.min(1, probability + 2 * mcse),
    }));
  const caption = 'The most probable orders, with two Monte Carlo standard errors either side.';
  return dots.length > 0
    ? [{ title: 'Order probabilities', caption, spec: () => dotChart(dots, 'posterior probability', [0]) }]
    : [];
}

export function residualCharts({ residuals }: FitData): Chart[] {
  if (!residuals) return [];
  const correlogram = correlogramChart(
    'Residual autocorrelations',
    'A model that fits leaves no pattern.',
    () => present(residuals).correlogram,
  );
  if (isOmitted(residuals)) return [correlogram];
  const { x, y } = xy(residuals.quantiles);
  const layers = [
    { mark: 'line', x, y: x, isQuiet: true },
    { mark: 'point', x, y },
  ] as const;
  return [
    correlogram,
    {
      title: 'Residual quantiles',
      caption: 'Gaussian residuals follow the line; heavy tails bend away from it at the ends.',
      spec: () => drawingSpec({ x: { label: 'normal quantile' }, y: { label: 'standardised residual' }, layers }),
    },
  ];
}

export function forecastCharts({ forecast = [] }: FitResult, { recent }: SeriesData, level: number): Chart[] {
  if (forecast.length === 0) return [];
  const isOriginal = forecast.every(({ original }) => original);
  const past = isOriginal ? recent.original : recent.analysed;
  const steps = forecast.map(({ step, original, ...own }) =>
    isOriginal && original ? { ...original, x: step, y: original.median } : { ...own, x: step, y: own.mean },
  );
  // The fan opens from the last value, so that even one step has an area.
  const last = past.slice(-1).flatMap(({ x, y }) => (y === null ? [] : [{ x, y, lower: y, upper: y }]));
  const ahead = [...last, ...steps];
  const layers = [bandOf(ahead), { mark: 'line', ...xy(past), isQuiet: true }, { mark: 'line', ...xy(ahead) }] as const;
  return [
    {
      title: 'Forecast',
      caption: `The ${isOriginal ? 'median on the original scale' : 'mean on the scale analysed'}, with ${percent(level)} intervals.`,
      spec: () => drawingSpec({ x: { label: 'steps after the last value' }, y: { label: 'value' }, layers }),
    },
  ];
}
