// Runs `plugin check` on the built-ins: all of them, or those named as arguments.
import { checkContributions, type CheckSetting } from '../../packages/conformance/src/index.ts';
import { JOINT_KINDS } from '@hurstlab/core';
import { createRegistry } from '@hurstlab/library';

const SAMPLER = { options: { chains: 2, draws: 200, warmup: 200, evidence: false }, n: 256, replications: 20 };
const SEASONAL = { options: { period: 12 }, model: { use: 'garma', factors: [{ period: 12 }] }, n: 2400 };
const SETTINGS: Record<string, CheckSetting> = {
  arfima: { options: { p: 1, q: 1 } },
  arima: { options: { p: 2, q: 1, differences: 1, drift: true } },
  arx: { options: { p: 2 }, values: { phi1: 0.5, phi2: -0.2 } },
  garma: { options: { factors: [{ period: 12 }], origin: true, p: 1 } },
  sarfima: { options: { period: 4, seasonalP: 1 } },
  fexp: { options: { order: 2 } },
  artfima: { options: { p: 1 } },
  har: { values: { beta1: 0.3, beta5: 0.3, beta22: 0.2 } },
  figarch: { options: { lags: 30 }, values: { archPhi: 0.2, archBeta: 0.4, dVolatility: 0.35 } },
  mfdfa: { options: { surrogates: 0 }, n: 4096 },
  garch: { options: { alpha: 0.1, beta: 0.8 } },
  uniform: { options: { lower: 0, upper: 2 } },
  'log-uniform': { options: { lower: 0.1, upper: 20 } },
  beta: { options: { alpha: 2, beta: 3 } },
  'inverse-gamma': { options: { shape: 3, scale: 2 } },
  scale: { options: { by: 3 } },
  'box-cox': { options: { lambda: 0.3 } },
  fracdiff: { options: { d: 'auto' } },
  deseasonalise: { options: { period: 12 } },
  aggregate: { options: { by: 4 } },
  generate: { options: { count: 10 } },
  mcmc: SAMPLER,
  'mcmc-simultaneous': SAMPLER,
  'mcmc-filtered': SAMPLER,
  'mcmc-conditional': SAMPLER,
  'abc-rejection': { options: { simulations: 1000 }, n: 256, replications: 12 },
  'abc-smc': { options: { simulations: 1000, particles: 100, generations: 2 }, n: 256, replications: 12 },
  'seasonal-log-periodogram': SEASONAL,
  'seasonal-whittle': SEASONAL,
  // Each p-value is a simulation of its own.
  'persistence-change': { n: 100, replications: 200 },
  'mean-change': { n: 128, replications: 400 },
  'fcvar-rank': { options: { lags: 0, draws: 39 }, n: 128, replications: 200 },
  together: { n: 256, replications: 20 },
  // The estimator, and the joint model of the same id.
  fcvar: { options: { rank: 1, lags: 0 }, model: 'fcvar', values: { d: 0.8 } },
};

const named = process.argv.slice(2);
const registry = createRegistry();
const contributions = (
  [
    'model',
    'estimator',
    'summary',
    'test',
    'transform',
    'prior',
    'innovations',
    'followUp',
    ...Object.values(JOINT_KINDS),
  ] as const
)
  .flatMap((kind) =>
    named.length > 0
      ? registry.list(kind).filter(({ contribution }) => named.includes(contribution.id))
      : registry.list(kind),
  )
  .map(({ contribution }) => contribution)
  // An estimator that only runs an outside program, or estimates nothing, has no statistics of its own.
  // auto and its model only forecast, which `npm run calibrate -- forecasts` checks.
  // Three follow-ups fill fields of the result, and give no blocks.
  .filter(
    ({ id, runsOutsideCode }) =>
      !runsOutsideCode && !['as-given', 'auto', 'blend', 'residual-checks', 'fit-charts', 'forecast'].includes(id),
  );

for (const contribution of contributions) {
  const start = performance.now();
  const { passed, checks } = await checkContributions(registry, [contribution], {
    defaultModel: 'arfima',
    settings: { [contribution.id]: SETTINGS[contribution.id] ?? {} },
  });
  console.log(
    `${passed ? 'ok  ' : 'FAIL'} ${checks[0].subject}: ${checks.length} checks, ${((performance.now() - start) / 1000).toFixed(1)} s`,
  );
  for (const check of checks)
    if (!check.passed || named.length > 0) console.log(`       ${check.check}: ${check.message}`);
  if (!passed) process.exitCode = 1;
}
if (contributions.length < Math.max(1, named.length))
  throw new Error(`Not all of these are built in: ${named.join(', ')}.`);
