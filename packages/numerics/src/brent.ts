const GOLDEN = (3 - Math.sqrt(5)) / 2;

/** A local minimum on [lower, upper] by Brent's (1973) method: parabolic steps where they help, else golden sections. */
export function minimiseOnInterval(
  objective: (x: number) => number,
  lower: number,
  upper: number,
  tolerance: number,
): { point: number; value: number } {
  let [a, b] = [lower, upper];
  const start = (a + b) / 2;
  let best = { point: start, value: objective(start) };
  let [second, third] = [best, best];
  let [step, stepBefore] = [0, 0];
  while (Math.max(best.point - a, b - best.point) > 2 * tolerance) {
    const x = best.point;
    const r = (x - second.point) * (best.value - third.value);
    const q = (x - third.point) * (best.value - second.value);
    const toVertex = ((x - second.point) * r - (x - third.point) * q) / (2 * (q - r));
    const toFarEnd = x < (a + b) / 2 ? b - x : a - x;
    if (Math.abs(toVertex) < Math.abs(stepBefore) / 2 && x + toVertex > a + tolerance && x + toVertex < b - tolerance) {
      [stepBefore, step] = [step, toVertex];
    } else {
      [stepBefore, step] = [toFarEnd, GOLDEN * toFarEnd];
    }
    const point = x + (Math.abs(step) >= tolerance ? step : Math.sign(toFarEnd) * tolerance);
    const trial = { point, value: objective(point) };
    if (trial.value <= best.value) {
      [a, b] = point < x ? [a, x] : [x, b];
      [third, second, best] = [second, best, trial];
    } else {
      [a, b] = point < x ? [point, b] : [a, point];
      if (trial.value <= second.value || second === best) [third, second] = [second, trial];
      else if (trial.value <= third.value || third === best || third === second) third = trial;
    }
  }
  return best;
}
