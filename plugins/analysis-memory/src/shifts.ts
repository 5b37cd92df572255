import { indexOfLargest, inverseCosineTransform, median } from '@hurstlab/numerics';
import { isStray, type Rival } from './evidence/rival.ts';
import { shiftVariance } from './evidence/setting.ts';
import { ShiftScan } from './evidence/shift-scan.ts';
import type { Examination } from './examine.ts';

/** A shift lasts if, over this share of the record on each side, the medians differ by this share of its size. */
const [WINDOW, LASTING] = [1 / 8, 1 / 3];

/** By its start among the sample's values, and in the sample's units. */
export interface Shift {
  readonly start: number;
  readonly size: number;
}

/** Where a rival's shifts start, among the sample's values. A narrow band only shows about where, and the whole one exactly. */
function startsOf({ structure }: Rival, { band, whole }: Examination): readonly number[] {
  if (band.survey === whole || structure.shifts.length === 0) return structure.shifts;
  const { stride } = band.survey.setting;
  const { setting, best } = whole;
  const scan = new ShiftScan(best.likelihood, best.process, shiftVariance(setting));
  const { at } = scan.beside([...setting.shared, ...whole.termsOf({ ...structure, shifts: [] })], []);
  return structure.shifts.map((start) => {
    const first = Math.round((start - 2) * stride);
    return first + indexOfLargest(Array.from({ length: Math.round(4 * stride) + 1 }, (_, k) => at(first + k)));
  });
}

/** Those of a rival's shifts that last, and are more than a shock of a series that wanders. */
export function shiftsOf(rival: Rival, examination: Examination): Shift[] {
  const { structure, likelihood, process, shiftSizes } = rival;
  if (shiftSizes.length === 0) return [];
  const starts = startsOf(rival, examination);
  const residuals = inverseCosineTransform(likelihood.residualsAt(process, false));
  const window = Math.ceil(WINDOW * residuals.length);
  return shiftSizes.flatMap((size, k) => {
    const at = structure.shifts[k];
    const undone =
      median(residuals.subarray(Math.max(0, at - window), at)) - median(residuals.subarray(at, at + window));
    return isStray(size, rival) || 1 - undone / size < LASTING ? [] : { start: starts[k], size };
  });
}
