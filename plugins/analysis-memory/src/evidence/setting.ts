import { memoise } from '@hurstlab/numerics';
import { Basis, Frame, type Column, type Term } from './frame.ts';
import type { Data } from './likelihood.ts';
import type { Structure } from './rival.ts';

/** The data, with the terms that a mean may have and what their priors are scaled by. */
export interface Setting extends Data {
  /** The time of each value as a share of the whole span, and a parabola in it. */
  readonly line: Column;
  readonly parabola: Column;
  /** The standard deviation of the series. */
  readonly spread: number;
  /** How many values of the sample one of its own stands for. */
  readonly stride: number;
  /** No rival has a constant mean: each has a line at the least. */
  readonly hasLine?: boolean;
}

/** A line's whole rise, a parabola's depth and a shift have normal priors of these deviations, in units of the series' own. */
const [LINE_WIDTH, PARABOLA_WIDTH, SHIFT_WIDTH] = [3, 2, 2];

export const shiftVariance = ({ spread }: Setting): number => (SHIFT_WIDTH * spread) ** 2;

const STEPS_KEPT = 32;

/** Gives the terms of any mean: its line, its parabola and its shifts. They are kept, since a frame keeps their products. */
export function meanTerms(setting: Setting): (structure: Structure) => Term[] {
  const { frame, line, parabola, spread } = setting;
  const trend = [
    { cosines: line.cosines, variance: (LINE_WIDTH * spread) ** 2 },
    { cosines: parabola.cosines, variance: (PARABOLA_WIDTH * spread) ** 2 },
  ];
  const step = memoise(
    (start: number) => ({ cosines: frame.basis.step(start), variance: shiftVariance(setting) }),
    STEPS_KEPT,
  );
  return ({ degree, shifts }) => [...trend.slice(0, degree), ...shifts.map(step)];
}

/**
 * With the slower half of the cosines that count now. They are set on the frequencies from 0 to π/2, as if the series had
 * been smoothed and thinned, so that ARMA terms can bend the spectrum within the band.
 */
export function narrowed(setting: Setting): Setting {
  const { frame, series, shared, line, parabola, stride } = setting;
  if (!frame.options.isHalf) return { ...setting, frame: frame.with({ isHalf: true }) };
  const n = Math.ceil(frame.n / 2);
  // The transform is orthonormal, so this keeps the values in their units.
  const scale = Math.sqrt(n / frame.n);
  const cut = <One extends Column>(column: One): One => ({
    ...column,
    cosines: column.cosines.subarray(0, n - 1).map((value) => scale * value),
  });
  return {
    ...setting,
    frame: new Frame(new Basis(n), frame.options),
    series: cut(series),
    shared: shared.map(cut),
    line: cut(line),
    parabola: cut(parabola),
    stride: (stride * frame.n) / n,
  };
}
