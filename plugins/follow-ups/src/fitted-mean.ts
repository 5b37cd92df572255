import { presentValues, type Fit, type FitCharts, type Model, type Point, type Series } from '@hurstlab/core';
import { differencingOf, estimatesOf, MEAN, meanPath, thinSeries } from '@hurstlab/inference';
import { addScaled, mean } from '@hurstlab/numerics';

/** A season with more cycles than the first of these covers the data in a chart. So does any term with the second. */
const [MOST_CYCLES, MOST_OF_A_HARMONIC] = [20, 150];
/** A close-up shows so many cycles, and at least so many rows. */
const [CYCLES_SHOWN, FEWEST_ROWS] = [4, 30];

interface Swing {
  readonly name: string;
  readonly range: number;
  readonly cycles: number;
}

/** A cycle travels twice its range. */
function swingOf(name: string, path: Float64Array): Swing {
  let [least, greatest, travel] = [path[0], path[0], 0];
  for (let t = 1; t < path.length; t++) {
    [least, greatest] = [Math.min(least, path[t]), Math.max(greatest, path[t])];
    travel += Math.abs(path[t] - path[t - 1]);
  }
  const range = greatest - least;
  // A constant that was divided by a spread and multiplied again swings in its last digit.
  return { name, range, cycles: range > 1e-9 * Math.abs(greatest) ? travel / (2 * range) : 0 };
}

/** The terms that swing too often to be drawn over the whole series, the largest first. */
function crowded(swings: readonly Swing[]): Swing[] {
  const waves = swings.filter(({ cycles }) => cycles > 2).sort((a, b) => b.range - a.range);
  const most = waves[0]?.cycles > MOST_CYCLES ? MOST_CYCLES : MOST_OF_A_HARMONIC;
  return waves.filter(({ cycles }) => cycles > most);
}

/** At the estimates, on the series' own scale. */
export function fittedMean(fit: Fit, model: Model, series: Series): Pick<FitCharts, 'mean' | 'closeUp'> {
  const n = series.values.length;
  const [estimates, scale] = [estimatesOf(fit), model.rescaling?.(n)];
  const terms = model.parameters
    .filter(({ column }) => column)
    .map((term) => ({ name: term.name, path: meanPath({ parameters: [term] }, series, n)(estimates) }));
  const sumOf = (kept: typeof terms): Float64Array => {
    const total = new Float64Array(n);
    for (const { path } of kept) addScaled(total, 1, path);
    return total;
  };
  const unscaled = (path: Float64Array): Float64Array =>
    scale ? path.map((value, t) => scale.invert(value, t)) : path;
  // On a model's scale a constant may vary, as under a seasonal spread.
  const unit = model.parameters.find(({ name }) => name === MEAN.name)?.column?.(n, {}) ?? new Float64Array(n).fill(1);
  const throughMiddle = (path: Float64Array): Float64Array => {
    const rest = series.values.map((value, t) => ((scale?.apply(value, t) ?? value) - path[t]) / unit[t]);
    const level = mean(presentValues(rest));
    return path.map((value, t) => value + level * unit[t]);
  };
  const from = (first: number, values: Float64Array): readonly Point[] => {
    const { axis, points } = thinSeries({
      ...series,
      values: values.subarray(first),
      times: series.times?.slice(first),
    });
    return axis === 'position' ? points.map(({ x, y }) => ({ x: x + first, y })) : points;
  };

  // A differenced model has no level.
  const stated = sumOf(terms);
  const whole = unscaled(differencingOf(model).lost > 0 ? throughMiddle(stated) : stated);
  const hidden = crowded(terms.map(({ name, path }) => swingOf(name, unscaled(path))));
  if (hidden.length === 0) return { mean: from(0, whole) };
  const slow = sumOf(terms.filter(({ name }) => !hidden.some((term) => term.name === name)));
  const first = Math.max(0, n - Math.max(FEWEST_ROWS, Math.round((CYCLES_SHOWN * n) / hidden[0].cycles)));
  return {
    mean: from(0, unscaled(throughMiddle(slow))),
    closeUp: { values: from(first, series.values), mean: from(first, whole) },
  };
}
