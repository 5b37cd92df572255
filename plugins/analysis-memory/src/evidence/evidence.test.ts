import { cosineTransform, inverseCosineTransform, logSumExp, Random } from '@hurstlab/numerics';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fit, simulate } from '../../../../packages/library/src/index.ts';
import { Sample } from '../features/sample.ts';
import { arfima } from '../rivals/arfima.ts';
import { logistic, WHITE_NOISE, type Dynamics } from '../rivals/dynamics.ts';
import { ALL_DYNAMICS } from '../rivals/index.ts';
import { tempered } from '../rivals/tempered.ts';
import { Leftover } from './check.ts';
import { MarginalLikelihood } from './likelihood.ts';
import { Rival } from './rival.ts';
import { narrowed } from './setting.ts';
import { ShiftScan } from './shift-scan.ts';

const CONSTANT = { degree: 0, shifts: [] } as const;

/** Of the logits. */
function logPriorAt(dynamics: Dynamics, point: number[]) {
  const shares = point.map(logistic);
  return Math.log(shares.reduce((density, share) => density * share * (1 - share), dynamics.densityAt?.(shares) ?? 1));
}

const logits = Array.from({ length: 121 }, (_, k) => (k - 60) / 5);

it('the cosine transform is its definition, and is undone', () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 70 }), fc.nat(), (n, seed) => {
      const x = new Random(seed).normals(n);
      const cosines = cosineTransform(x);
      const term = (j, t) => Math.sqrt(2 / n) * Math.cos((Math.PI * (j + 1) * (t + 0.5)) / n);
      cosines.forEach((value, j) =>
        expect(value).toBeCloseTo(
          x.reduce((sum, y, t) => sum + y * term(j, t), 0),
          11,
        ),
      );
      const centre = x.reduce((a, b) => a + b) / n;
      inverseCosineTransform(cosines).forEach((value, t) => expect(value).toBeCloseTo(x[t] - centre, 11));
    }),
    { numRuns: 40 },
  );
});

// frame.ts states these biases. Over series the difference has a deviation of 0.2, and 0.35 at d = 1.3.
it.each([
  [-0.3, 500, 0.2],
  [0.3, 500, 0.2],
  [1, 500, 0.2],
  [0.3, 5000, 0.2],
  [1.3, 500, 0.8],
])(
  'its d is that of the exact restricted likelihood, at d = %f and n = %i, within %f standard errors',
  async (d, n, bias) => {
    const count = 16;
    let [offset, curvature] = [0, 0];
    for (let seed = 0; seed < count; seed++) {
      const values = simulate({ model: 'arfima', parameters: { d }, n, seed });
      const exact = (
        await fit(values, { model: { use: 'arfima', differences: 1 }, estimator: { use: 'mle', restricted: true } })
      ).parameters.d;
      const likelihood = new MarginalLikelihood(new Sample(values).setting(), []);
      const [low, middle, high] = [-1, 0, 1].map((k) =>
        likelihood.at({ ...WHITE_NOISE, d: exact.estimate + k * exact.sd }),
      );
      offset += (high - low) / 2 / count;
      curvature += (2 * middle - low - high) / count;
    }
    expect(Math.abs(offset)).toBeLessThan(bias + (3 * (d > 1 ? 0.35 : 0.2)) / Math.sqrt(count));
    expect(Math.abs(curvature - 1)).toBeLessThan(0.15);
  },
);

it('each prior has a mass of 1', () => {
  for (const dynamics of ALL_DYNAMICS.filter(({ starts }) => starts[0].length === 2)) {
    const mass = logSumExp(logits.flatMap((a) => logits.map((b) => logPriorAt(dynamics, [a, b])))) + 2 * Math.log(0.2);
    expect(Math.abs(mass)).toBeLessThan(0.01);
  }
});

it('importance sampling gives the evidence that a grid does, along a ridge with two modes', () => {
  const values = simulate({ model: { use: 'arfima', p: 1 }, parameters: { d: 0.3, phi1: 0.3 }, n: 200 });
  const likelihood = new MarginalLikelihood(new Sample(values).setting(), []);
  const dynamics = arfima('free', 1, 0);
  const fine = logits.map((logit) => logit / 2);
  const grid = fine.flatMap((a) =>
    logits.map((b) => likelihood.at(dynamics.processAt([a, b].map(logistic), 200)) + logPriorAt(dynamics, [a, b])),
  );
  const rival = new Rival(CONSTANT, dynamics, likelihood);
  const { logWeights } = rival.sample(1, new Random(1));
  const total = logSumExp(logWeights);
  const error = Math.sqrt(
    logWeights.reduce((sum, logWeight) => sum + Math.exp(2 * (logWeight - total)), 0) - 1 / logWeights.length,
  );
  expect(error).toBeLessThan(0.05);
  expect(Math.abs(total - rival.logWeight - logSumExp(grid) - Math.log(0.02))).toBeLessThan(4 * error);
});

it('one scan scores each shift as a fit with that shift does', () => {
  const setting = new Sample(simulate({ model: 'arfima', parameters: { d: 0.3 }, n: 301 })).setting();
  const process = { d: 0.25, phi: [0.2], theta: [-0.1] };
  const without = new MarginalLikelihood(setting, []);
  const { at } = new ShiftScan(without, process, 4).beside(setting.frame.basis.ends, []);
  for (const start of [7, 100, 151, 290]) {
    const shifted = new MarginalLikelihood(setting, [{ cosines: setting.frame.basis.step(start), variance: 4 }]);
    expect(at(start)).toBeCloseTo(shifted.at(process) - without.at(process), 7);
  }
});

it("the tempered rival has the spectrum of artfima's definition", () => {
  const { frame } = new Sample(new Random(1).normals(500)).setting();
  // The middle of its ranges in 500 values: a scale of √40 and an exponent of 0.625. Then scale² = a/(1 − a)².
  const a = (81 - Math.sqrt(161)) / 80;
  const gain = (frequency: number) => (1 - 2 * a * Math.cos(frequency) + a * a) / (1 - a) ** 2;
  frame
    .spectrumOf(tempered(false).processAt([0.5, 0.5], 500))
    .forEach((value, j) => expect(value).toBeCloseTo(gain(frame.frequencies[j]) ** -0.625, 10));
});

it('a narrowed band keeps the units of the series, and the places of its shifts', () => {
  const values = new Random(1).normals(4000).map((value, t) => value + 3 * Number(t >= 1600));
  const sample = new Sample(values);
  const setting = narrowed(narrowed(narrowed(sample.setting())));
  expect([setting.frame.top, setting.stride]).toEqual([500, 4]);
  const { best } = new ShiftScan(new MarginalLikelihood(setting, []), WHITE_NOISE, 4).beside(
    setting.frame.basis.ends,
    [],
  );
  // The band shows nothing briefer than four of its own values.
  expect(Math.abs(best - 400)).toBeLessThanOrEqual(2);
  const step = { cosines: setting.frame.basis.step(best), variance: 4 };
  const { mean, sd } = new MarginalLikelihood(setting, [step]).lastCoefficientAt(WHITE_NOISE);
  const error = Math.sqrt(1 / 1600 + 1 / 2400);
  expect(Math.abs(sample.unit * mean - 3)).toBeLessThan(4 * error);
  // The variance is estimated from 500 cosines, which gives its root an error of 3.2%.
  expect(Math.abs((sample.unit * sd) / error - 1)).toBeLessThan(4 * 0.032);
});

it('the check gives a true rival uniform p-values, and fails one that is wrong only at the slow end', () => {
  const leftoverOf = (values: Float64Array, dynamics: Dynamics) =>
    new Leftover(new Rival(CONSTANT, dynamics, new MarginalLikelihood(new Sample(values).setting(), [])));
  const count = 200;
  const own = Array.from({ length: count }, (_, seed) =>
    leftoverOf(simulate({ model: 'arfima', parameters: { d: 0.3 }, n: 1000, seed }), arfima('free', 0, 0)),
  );
  const meanP = own.reduce((total, leftover) => total + leftover.uncorrelated(), 0) / count;
  expect(Math.abs(meanP - 0.5)).toBeLessThan(4 / Math.sqrt(12 * count));
  // It is meant to fail about one true rival in a hundred.
  expect(own.filter(({ isSound }) => !isSound).length).toBeLessThan(2 + 4 * Math.sqrt(2));
  const ending = simulate({ model: 'artfima', parameters: { d: 0.4, tempering: 0.004 }, n: 30_000 });
  expect(leftoverOf(ending, arfima('free', 0, 0)).slowDeparture).toBeGreaterThan(3.3);
});
