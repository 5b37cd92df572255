import { mean } from './descriptive.ts';

/** The range of the cumulated deviations from the mean. */
export function adjustedRange(values: Float64Array): number {
  const centre = mean(values);
  let [total, lowest, highest] = [0, 0, 0];
  for (let t = 0; t < values.length; t++) {
    total += values[t] - centre;
    if (total < lowest) lowest = total;
    else if (total > highest) highest = total;
  }
  return highest - lowest;
}
