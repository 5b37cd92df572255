import type { Innovations, Model, Parameter, Remedy, Values, Whitener } from '@hurstlab/core';
import {
  BURN_IN,
  INNOVATION_VARIANCE,
  lagParameters,
  meanParameters,
  statedOrders,
  type MeanOptions,
} from '@hurstlab/inference';
import { ArfimaSpectrum, fractionalWeights, whitenToeplitz } from '@hurstlab/numerics';
import { arfimaAutocovariance, autocovarianceAfter, type Process } from './autocovariance.ts';
import { ArfimaResiduals } from './residuals.ts';
import { ArfimaSimulator } from './simulator.ts';
import { tabulatedGram } from './tables/index.ts';
import { ArfimaWhitener } from './whitener.ts';

export interface ArfimaSettings extends MeanOptions {
  readonly p: number;
  readonly q: number;
  readonly differences: number;
  readonly innovations: Innovations;
}

const TOO_LOW =
  'The series may be over-differenced (drop a diff transform), or an AR root near 1 may be standing in for memory (use mcmc).';
const TOO_LOW_REMEDIES: readonly Remedy[] = [{ transform: { drop: 'diff' } }, { estimator: 'mcmc' }];

/** Two differences remove a straight line, which must then be dropped. */
function moreDifferences(taken: number): Remedy[] {
  const differences = taken + 1;
  return [{ model: { differences } }, { model: { differences, trend: 0 } }];
}

/**
 * By number of differences: d − differences must be below ½, and the likelihood is accurate down to −3/2. For d < ½ the
 * density of the differences is that of the levels under a flat prior on the mean, so one fit covers both sides of ½.
 */
const MEMORY: readonly Pick<Parameter, 'support' | 'advice' | 'remedies'>[] = [
  {
    support: { lower: -0.5, upper: 0.5 },
    advice: {
      lower: TOO_LOW,
      upper: 'The series may be non-stationary: set differences: 1 on the model, which lets d reach 1.5.',
    },
    remedies: { lower: TOO_LOW_REMEDIES, upper: moreDifferences(0) },
  },
  {
    support: { lower: -0.5, upper: 1.5 },
    advice: {
      lower: TOO_LOW,
      upper: 'Set differences: 2 on the model, which lets d reach 2.5.',
    },
    remedies: { lower: TOO_LOW_REMEDIES, upper: moreDifferences(1) },
  },
  {
    support: { lower: 0.5, upper: 2.5 },
    advice: { lower: 'Set differences: 1 on the model, which lets d fall to −0.5.', upper: 'Add a diff transform.' },
    remedies: { lower: [{ model: { differences: 1 } }], upper: [{ transform: { add: ['diff'] } }] },
  },
];

/** The process of the stationary series that is left after `removed` differences. */
export function plainProcess({ p, q }: ArfimaSettings): (values: Values, removed: number) => Process {
  const names = (name: string, order: number): string[] => Array.from({ length: order }, (_, k) => `${name}${k + 1}`);
  const [ar, ma] = [names('phi', p), names('theta', q)];
  return (values, removed) => ({
    d: values.d - removed,
    phi: ar.map((name) => values[name]),
    theta: ma.map((name) => values[name]),
  });
}

/** As if its innovations were Gaussian, but for its simulator. Its mean is what differences at the `lags` also leave. */
export function arfimaModel(settings: ArfimaSettings, lags: readonly number[] = []): Model {
  const { p, q, differences, innovations } = settings;
  const ar = lagParameters(
    { name: 'phi', kind: 'ar' },
    p,
    'The AR part may be standing in for memory: raise differences on the model, or lower p.',
    [...moreDifferences(differences), { model: statedOrders({ p: p - 1, q }) }],
  );
  const ma = lagParameters(
    { name: 'theta', kind: 'ma' },
    q,
    'The series may be over-differenced, or q too high: lower q.',
    [{ model: statedOrders({ p, q: q - 1 }) }, { transform: { drop: 'diff' } }],
  );
  const processAfter = plainProcess(settings);
  const processOf = (values: Values): Process => processAfter(values, differences);
  const shapeNames = ['d', ...[...ar, ...ma].map(({ name }) => name)];

  return {
    parameters: [
      {
        name: 'd',
        ...MEMORY[differences],
        neutral: differences,
        thresholds: [0, 0.5],
        simulationSupport: { lower: -1.5, upper: 3 },
      },
      ...ar,
      ...ma,
      ...meanParameters(settings, differences, lags),
      INNOVATION_VARIANCE,
    ],
    covariates: settings.regressors,
    differences,
    autocovariance: autocovarianceAfter(differences, processAfter),
    spectrum: (frequencies) => new ArfimaSpectrum(frequencies).asFunction(shapeNames, processOf, 'sigma2'),
    whitener(n) {
      // The fast path needs at least one value beyond the first p.
      if (n + q <= p) return (values, columns) => whitenToeplitz(arfimaAutocovariance(processOf(values), n), columns);
      let full: ArfimaWhitener | undefined;
      let plain: ArfimaWhitener | undefined;
      const whiten: Whitener = (values, columns) => {
        const process = processOf(values);
        // A sampler that filters the ARMA part out asks for it to be zero, which needs none of its convolutions.
        if (process.phi.some(Boolean) || process.theta.some(Boolean))
          return (full ??= new ArfimaWhitener(n, p, q)).whiten(process, columns);
        return (plain ??= new ArfimaWhitener(n, 0, 0)).whiten({ d: process.d, phi: [], theta: [] }, columns);
      };
      whiten.gram = (columns, isSteady, shared) => {
        const gramOf = tabulatedGram(columns, isSteady, shared);
        return (values) => gramOf(processOf(values));
      };
      whiten.inOrder = (values) => new ArfimaWhitener(n, p, q).inOrder(processOf(values));
      return whiten;
    },
    unitRoots(values) {
      const count = Math.max(0, Math.floor(values.d - differences + 0.5));
      return {
        operator: [...fractionalWeights(count, new Float64Array(count + 1))],
        values: { ...values, d: values.d - count },
      };
    },
    residuals(n) {
      const residuals = new ArfimaResiduals(n);
      return (values, column) => residuals.of(processOf(values), column);
    },
    simulator(n) {
      const simulator = new ArfimaSimulator(n, p, q, innovations.isGaussian ? 0 : BURN_IN);
      return (values, random) =>
        simulator.draw(processAfter(values, 0), values.sigma2, innovations.sample(values, simulator.length, random));
    },
  };
}
