import type { ChartBlock, JointForecastStep, Layer } from '@hurstlab/core';
import { addScaled, convolve, normalQuantile, type Matrix } from '@hurstlab/numerics';
import type { Fitted } from './estimates.ts';
import type { Evaluated } from './likelihood.ts';
import { filtersOf, lagsOf, weightsOf, type Coefficients } from './model.ts';
import { applier, responsesOf, type Operator } from './responses.ts';
import type { Sample } from './sample.ts';

// Forecasts and impulse responses. Their intervals allow for the errors of the estimates, by the delta method.

/** To shocks of one standard deviation, made uncorrelated in the order of the series. */
function orthogonal(responses: Operator, factor: Matrix, rows: number): Operator {
  return responses.map((row) =>
    row.map((_, shock) => {
      const total = new Float64Array(row[0].length);
      for (let c = shock; c < row.length; c++) addScaled(total, factor[c][shock] / Math.sqrt(rows), row[c]);
      return total;
    }),
  );
}

/** The values to come that make their shocks 0, series by series. Had they all been at their levels, the shocks would be `due`. */
function meansOf(sample: Sample, at: Coefficients, horizon: number): number[] {
  const { rows, count } = sample;
  const past = sample.columns.map((column, a) => {
    const padded = new Float64Array(rows + horizon);
    for (let t = 0; t < rows; t++) padded[t] = column[t] - sample.levelAt(at, a, t);
    return padded;
  });
  const tails = filtersOf(at, lagsOf(at), rows + horizon).flatMap((filter) =>
    past.map((own) => convolve(filter, own).subarray(rows)),
  );
  const due = weightsOf(at).map((weights) => {
    const shock = new Float64Array(horizon);
    weights.forEach((weight, column) => addScaled(shock, weight, tails[column]));
    return shock;
  });
  const undone = applier(responsesOf(at, horizon), horizon)(due);
  return Array.from({ length: count * horizon }, (_, k) => {
    const [a, step] = [Math.floor(k / horizon), k % horizon];
    return sample.levelAt(at, a, rows + step) - undone[a][step];
  });
}

export function forecastOf(
  fit: Evaluated,
  { sample, names, uncertainty, level }: Fitted,
  horizon: number,
): JointForecastStep[] {
  const means = meansOf(sample, fit, horizon);
  const errors = uncertainty?.whole((at) => meansOf(sample, at, horizon));
  const responses = orthogonal(responsesOf(fit, horizon), fit.factor, sample.rows);
  const reach = normalQuantile((1 + level) / 2);
  return names.flatMap((series, a) => {
    let variance = 0;
    return Array.from({ length: horizon }, (_, step) => {
      for (const response of responses[a]) variance += response[step] ** 2;
      const k = a * horizon + step;
      const mean = sample.origins[a] + sample.scales[a] * means[k];
      const sd = sample.scales[a] * Math.sqrt(variance + (errors?.[k] ?? 0) ** 2);
      return { series, step: step + 1, mean, sd, lower: mean - reach * sd, upper: mean + reach * sd };
    });
  });
}

/** A chart for each shock. */
export function responseCharts(
  fit: Evaluated,
  { sample, names, uncertainty, level }: Fitted,
  steps: number,
): ChartBlock[] {
  const { rows, count, scales } = sample;
  const responsesAt = (at: Coefficients): Operator => orthogonal(responsesOf(at, steps + 1), fit.factor, rows);
  const responses = responsesAt(fit);
  const errors = uncertainty?.whole((at) => responsesAt(at).flatMap((row) => row.flatMap((entry) => [...entry])));
  const reach = normalQuantile((1 + level) / 2);
  const x = Array.from({ length: steps + 1 }, (_, step) => step);
  // By Bartlett's decomposition, the factor's own error has variances of 1/2n on its diagonal and 1/n below.
  const sdOf = (a: number, shock: number, step: number): number =>
    Math.sqrt(
      responses[a].reduce(
        (total, entry, c) => total + (c < shock ? 0 : entry[step] ** 2 / (c === shock ? 2 * rows : rows)),
        (errors as number[])[(a * count + shock) * (steps + 1) + step] ** 2,
      ),
    );
  return names.map((shocked, shock) => {
    const curve = (a: number, side: number): number[] =>
      x.map((step) => scales[a] * (responses[a][shock][step] + (side && side * reach * sdOf(a, shock, step))));
    const bands = names.map((name, a): Layer[] =>
      errors ? [{ mark: 'band', name, x, lower: curve(a, -1), upper: curve(a, 1) }] : [],
    );
    return {
      kind: 'chart',
      name: `fcvar-responses-${shock + 1}`,
      title: `Responses to a shock in ${shocked}`,
      caption: `The shock is of one standard deviation, and leaves the series before ${shocked} unmoved at first. Each band is a ${Number((100 * level).toPrecision(4))}% interval for one step.`,
      x: { label: 'steps after the shock' },
      y: { label: 'response, in the units of each series' },
      layers: [
        ...bands.flat(),
        ...names.map((name, a): Layer => ({ mark: 'line', name, x, y: curve(a, 0) })),
        { mark: 'rule', y: [0] },
      ],
    };
  });
}
