import { isOmitted, present, type Correlogram } from '@hurstlab/core';
import type { FitResult, SeriesData } from '@hurstlab/harness';
import { percent } from '../format.ts';
import { fitLabel } from '../labels.ts';
import { distinct } from '../lists.ts';
import type { Chart } from './parts.ts';
import { bandOf, drawingSpec, xy } from './block-parts.ts';
import { along, colourByMethod, GREY, layer, layered, layerIfAny, logAlong, timeAxis } from './charts.ts';

export function seriesChart({ axis, points, isThinned, fits }: SeriesData, results: readonly FitResult[]): Chart {
  const means = fits.flatMap(({ fit, mean }) =>
    mean && !isOmitted(mean) ? mean.map((point) => ({ ...point, method: fitLabel(results[fit]) })) : [],
  );
  const names = distinct(means.map(({ method }) => method));
  const color = colourByMethod('method', names);
  const x = timeAxis(axis);
  return {
    title: 'The series',
    caption: `As analysed, after any transforms.${means.length > 0 ? ' In colour, the mean that each method fitted.' : ''}${isThinned ? ' Thinned to the least and greatest value of each stretch.' : ''}`,
    spec: () =>
      layered([
        layer(
          points,
          { type: 'line', strokeWidth: 0.8, strokeJoin: 'round', ...(means.length > 0 && { color: GREY }) },
          { x, y: along('y', 'value') },
        ),
        ...layerIfAny(
          means,
          { type: 'line', strokeWidth: 1.4, strokeJoin: 'round', opacity: 0.85 },
          { x, y: along('y', 'value'), color },
        ),
      ]),
  };
}

export function correlogramChart(title: string, reading: string, correlogram: () => Correlogram): Chart {
  return {
    title,
    caption: `${reading} For white noise, 95% of them lie between the dashed lines.`,
    spec: () => {
      const { n, points } = correlogram();
      const bound = 1.96 / Math.sqrt(n);
      const layers = [
        { mark: 'bar', ...xy(points) },
        { mark: 'rule', y: [-bound, bound] },
      ] as const;
      return drawingSpec({ x: { label: 'lag' }, y: { label: 'autocorrelation' }, layers });
    },
  };
}

export function periodogramChart({ periodogram, fits }: SeriesData, results: readonly FitResult[]): Chart {
  const curves = fits.flatMap(({ fit, spectrum }) => (spectrum ? [{ method: fitLabel(results[fit]), spectrum }] : []));
  const absent = curves.map(({ method, spectrum }) =>
    isOmitted(spectrum) ? ` The spectrum of ${method} is left out: ${spectrum.omitted}` : '',
  );
  const lines = curves.flatMap(({ method, spectrum }) =>
    isOmitted(spectrum) ? [] : spectrum.map((point) => ({ ...point, method })),
  );
  const axes = { x: logAlong('x', 'frequency (cycles a step)'), y: logAlong('y', 'power') };
  const color = colourByMethod('method', distinct(lines.map(({ method }) => method)));
  return {
    title: lines.length > 0 ? 'Periodogram and fitted spectra' : 'Periodogram',
    caption: `Long memory is a line of slope −2d at the left. Crowded frequencies are averaged.${absent.join('')}`,
    spec: () =>
      layered([
        layer(present(periodogram), { type: 'circle', size: 14, color: GREY }, axes),
        ...layerIfAny(lines, { type: 'line', strokeWidth: 1.8 }, { ...axes, color }),
      ]),
  };
}

export function bandwidthChart({ bandwidths }: SeriesData, level: number): Chart {
  return {
    title: 'd against bandwidth',
    caption: `${isOmitted(bandwidths) ? '' : `By ${bandwidths.estimator}, with ${percent(level)} intervals. `}Steady under long memory; a drift points to short memory, cycles or level shifts.`,
    spec: () => {
      const { points } = present(bandwidths);
      const layers = [bandOf(points), { mark: 'line', ...xy(points) }, { mark: 'rule', y: [0, 0.5] }] as const;
      return drawingSpec({ x: { label: 'frequencies used', scale: 'log' }, y: { label: 'd' }, layers });
    },
  };
}
