import { inWords, isOmitted, present, type Correlogram } from '@hurstlab/core';
import type { FitData, FitResult, SeriesData } from '@hurstlab/harness';
import { percent } from '../format.ts';
import { fitLabel } from '../labels.ts';
import { distinct, groupBy } from '../lists.ts';
import { GREY } from './colours.ts';
import type { Chart } from './parts.ts';
import { bandOf, drawingSpec, xy } from './block-parts.ts';
import { along, colourByMethod, layer, layered, layerIfAny, logAlong, timeAxis } from './charts.ts';

export function seriesChart({ axis, points, isThinned, fits }: SeriesData, results: readonly FitResult[]): Chart {
  const means = fits.flatMap(({ fit, mean }) =>
    mean && !isOmitted(mean) ? mean.map((point) => ({ ...point, method: fitLabel(results[fit]) })) : [],
  );
  const names = distinct(means.map(({ method }) => method));
  const color = colourByMethod('method', names);
  const x = timeAxis(axis);
  const without = fits.some(({ closeUp }) => closeUp) ? ', without seasons that are too short to be seen here' : '';
  return {
    title: 'The series',
    caption: `As analysed, after any transforms.${means.length > 0 ? ` In colour, the mean that each method fitted${without}.` : ''}${isThinned ? ' Thinned to the least and greatest value of each stretch.' : ''}`,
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

/** Of what the first model describes, since a season or a trend would swamp all else. */
export function autocorrelationChart({ correlogram, fits }: SeriesData, results: readonly FitResult[]): Chart {
  const first = fits.find(({ spectrum }) => spectrum);
  const own = first?.remainder?.correlogram;
  const of = own ? `By ${fitLabel(results[first.fit])}, of the series ${first.remainder.steps.join(', ')}. ` : '';
  return correlogramChart(
    'Autocorrelations',
    `${of}Under long memory they die away slowly.`,
    () => own ?? present(correlogram),
  );
}

/** `fits` all describe the same values. */
function periodogramChart(
  { periodogram }: SeriesData,
  fits: readonly FitData[],
  results: readonly FitResult[],
  isFirst: boolean,
): Chart {
  const curves = fits.flatMap(({ fit, spectrum }) => (spectrum ? [{ method: fitLabel(results[fit]), spectrum }] : []));
  const absent = curves.map(({ method, spectrum }) =>
    isOmitted(spectrum) ? ` The spectrum of ${method} is left out: ${spectrum.omitted}` : '',
  );
  const lines = curves.flatMap(({ method, spectrum }) =>
    isOmitted(spectrum) ? [] : spectrum.map((point) => ({ ...point, method })),
  );
  const axes = { x: logAlong('x', 'frequency (cycles a step)'), y: logAlong('y', 'power') };
  const methods = distinct(lines.map(({ method }) => method));
  const remainder = fits[0]?.remainder;
  return {
    title:
      lines.length === 0 ? 'Periodogram' : `Periodogram and fitted spectra${isFirst ? '' : `, by ${inWords(methods)}`}`,
    caption: `${remainder ? `Of the series ${remainder.steps.join(', ')}. ` : ''}Long memory is a line of slope −2d at the left. Crowded frequencies are averaged.${absent.join('')}`,
    spec: () =>
      layered([
        layer(remainder?.periodogram ?? present(periodogram), { type: 'circle', size: 14, color: GREY }, axes),
        ...layerIfAny(lines, { type: 'line', strokeWidth: 1.8 }, { ...axes, color: colourByMethod('method', methods) }),
      ]),
  };
}

/** A spectrum is drawn over the periodogram of what it describes, so methods that take out different means get a chart each. */
export function periodogramCharts(data: SeriesData, results: readonly FitResult[]): Chart[] {
  const likenessOf = ({ remainder }: FitData): string =>
    remainder?.periodogram.map(({ y }) => y?.toPrecision(2)).join() ?? '';
  const groups = [
    ...groupBy(
      data.fits.filter(({ spectrum }) => spectrum),
      likenessOf,
    ).values(),
  ];
  return (groups.length > 0 ? groups : [[]]).map((fits, k) => periodogramChart(data, fits, results, k === 0));
}

export function bandwidthChart({ bandwidths, fits }: SeriesData, level: number): Chart {
  const of = fits.some(({ remainder }) => remainder?.correlogram)
    ? ' It is of the series as it stands, with any trend or season left in.'
    : '';
  return {
    title: 'd against bandwidth',
    caption: `${isOmitted(bandwidths) ? '' : `By ${bandwidths.estimator}, with ${percent(level)} intervals. `}Steady under long memory; a drift points to short memory, cycles or level shifts.${of}`,
    spec: () => {
      const { points } = present(bandwidths);
      const layers = [bandOf(points), { mark: 'line', ...xy(points) }, { mark: 'rule', y: [0, 0.5] }] as const;
      return drawingSpec({ x: { label: 'frequencies used', scale: 'log' }, y: { label: 'd' }, layers });
    },
  };
}
