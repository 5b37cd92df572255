import { fileURLToPath } from 'node:url';
import { createRegistry } from '@hurstlab/library';
import { Random } from '@hurstlab/numerics';
import { hasR, runR } from '../../support/outside.ts';
import { today } from '../builds.ts';
import { against, atLeast, atMost, digits, time, timeOnce, type Row } from '../measure.ts';

const PLAIN_R = JSON.stringify(fileURLToPath(new URL('../fcvar.R', import.meta.url)));

function frameOf(model, stated, n: number): Record<string, Float64Array> {
  const columns = createRegistry().create('jointModel', model).simulator(n, stated)(new Random(1));
  return Object.fromEntries(columns.map((values, a) => [`x${a + 1}`, values]));
}

const cointegrated = (n: number) =>
  frameOf({ use: 'fcvar', series: 3, lags: 1 }, { d: 0.8, 'Gamma1[A,A]': 0.3, correlation: 0.3 }, n);

async function* fcvar(lags: number): AsyncGenerator<Row> {
  const frame = cointegrated(5000);
  const fit = () => today.fitJoint(frame, { estimator: { use: 'fcvar', rank: 1, lags } });
  const [ours, { parameters, logLikelihood }] = [await time(fit), await fit()];
  const plain = runR(
    `source(${PLAIN_R}); spent <- system.time(fit <- fcvar(t(input), 1, ${lags})); c(fit, ms = 1000 * spent[["elapsed"]])`,
    Object.values(frame),
  );
  const what = `fcvar with standard errors, 3 series of 5000, lags: ${lags}`;
  yield atLeast(`${what}, speed over plain R`, plain.ms / ours, 20, against(ours, plain.ms));
  const gain = logLikelihood - plain.logLikelihood;
  yield {
    what: `${what}, agreement with plain R`,
    measured: `log likelihood ${digits(gain)} higher; sd of d ${against(parameters.d.sd, plain.sd, '')}`,
    target: 'no lower, and within 2%',
    met: gain > -0.005 && Math.abs(parameters.d.sd / plain.sd - 1) < 0.02,
  };
}

export default async function* (): AsyncGenerator<Row> {
  if (hasR()) for (const lags of [1, 2]) yield* fcvar(lags);
  else yield { what: 'fcvar against plain R', measured: 'skipped: needs R with jsonlite' };

  const panel = frameOf({ use: 'correlated-noise', series: 50 }, { d: 0.3, correlation: 0.4 }, 2000);
  const joint = await time(() => today.fitJoint(panel, { estimator: 'multivariate-local-whittle' }), 400);
  const separate = await time(async () => {
    for (const values of Object.values(panel)) await today.fit(values, { estimator: 'local-whittle' });
  }, 400);
  yield atMost(
    'local Whittle on 50 series of 2000, time jointly over singly',
    joint / separate,
    10,
    against(joint, separate),
  );

  for (const n of [500, 5000]) {
    const [spent] = await timeOnce(() => today.analyseJoint(cointegrated(n)));
    yield { what: `together, 3 series of ${n}`, measured: `${digits(spent / 1000)} s` };
  }
}
