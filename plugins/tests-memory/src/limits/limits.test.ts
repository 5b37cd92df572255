import { expect, it } from 'vitest';
import { bridgeRangeTails } from './bridge-range.ts';
import { kpssSurvival } from './kpss.ts';
import { quSurvival } from './qu.ts';

/** E X = ∫ P(X > x) dx, by the midpoint rule. */
const meanOf = (survival, end, count = 2000) =>
  Array.from({ length: count }, (_, i) => survival(((i + 0.5) * end) / count)).reduce((a, b) => a + b) * (end / count);

it("the bridge's range has Lo's fractiles and mean √(π/2)", () => {
  for (const [v, p] of [
    [0.721, 0.005],
    [0.809, 0.025],
    [1.223, 0.5],
    [1.862, 0.975],
    [2.098, 0.995],
  ])
    expect(bridgeRangeTails(v)[0]).toBeCloseTo(p, 2.7);
  expect(meanOf((v) => bridgeRangeTails(v)[1], 6)).toBeCloseTo(Math.sqrt(Math.PI / 2), 10);
});

it('the KPSS limits have the Cramér–von Mises points, and means 1/6 and 1/15', () => {
  for (const [x, p] of [
    [0.3473, 0.1],
    [0.46136, 0.05],
    [0.74346, 0.01],
  ])
    expect(kpssSurvival(x, 0)).toBeCloseTo(p, 5);
  expect(meanOf((x) => kpssSurvival(x, 0), 4)).toBeCloseTo(1 / 6, 7);
  expect(meanOf((x) => kpssSurvival(x, 1), 1)).toBeCloseTo(1 / 15, 7);
});

it.each([
  [1.118, 0.1],
  [1.252, 0.05],
  [1.517, 0.01],
])("Qu's critical value %f has level %f", (w, p) => {
  // The published values are simulated too; they are taken to be as accurate as 10,000 draws.
  expect(Math.abs(quSurvival(w, 0.02) - p)).toBeLessThan(4 * Math.sqrt(p * (1 - p) * (1 / 20_000 + 1 / 10_000)));
});

it("Qu's p-value falls from 1 and stays positive", () => {
  const values = Array.from({ length: 30 }, (_, i) => quSurvival(0.3 + i / 5, 0.02));
  expect(quSurvival(0, 0.02)).toBe(1);
  values.slice(1).forEach((p, i) => expect(p > 0 && p < values[i]).toBe(true));
});
