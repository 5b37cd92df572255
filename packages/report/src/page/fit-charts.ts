import { isOmitted, present, type Marginal, type Maybe } from '@hurstlab/core';
import type { FitData, FitResult, SeriesData } from '@hurstlab/harness';
import { likeliestOrders } from '../asked/orders.ts';
import { fitLabel } from '../labels.ts';
import type { Chart } from './parts.ts';
import { drawingSpec, xy } from './block-parts.ts';
import { along, panels } from './charts.ts';
import { dotChart } from './dot-chart.ts';
import { correlogramChart } from './series-charts.ts';

const MOST_PAIRED = 4;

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

export function orderCharts(fit: FitResult): Chart[] {
  const dots = likeliestOrders(fit).map(({ label, probability, mcse = 0 }) => ({
    row: label,
    value: probability,
    lower: Math.max(0, probability - 2 * mcse),
    upper: Math.min(1, probability + 2 * mcse),
  }));
  const method = fitLabel(fit);
  const caption = `The most probable orders by ${method}, with two Monte Carlo standard errors either side.`;
  return dots.length > 0
    ? [{ title: 'Order probabilities', caption, method, spec: () => dotChart(dots, 'posterior probability', [0]) }]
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

export function closeUpCharts({ closeUp }: FitData, { axis, name }: SeriesData): Chart[] {
  if (!closeUp) return [];
  const layers = [
    { mark: 'line', ...xy(closeUp.values), isQuiet: true },
    { mark: 'line', ...xy(closeUp.mean) },
  ] as const;
  return [
    {
      title: 'The fitted mean, close up',
      caption: 'The end of the series in grey, and in colour the whole of the fitted mean, with any seasons.',
      spec: () => drawingSpec({ x: axis === 'date' ? { scale: 'date' } : { label: axis }, y: { label: name }, layers }),
    },
  ];
}
