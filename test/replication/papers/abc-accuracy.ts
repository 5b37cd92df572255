import { run } from '../../../dist/index.js';
import { ROOT } from '../../support/outside.ts';
import { runPaper, table, type Replication } from '../replication.ts';

const GNP = { fixed: { mean: 0 }, priors: { sigma2: { use: 'inverse-gamma', shape: 33, scale: 45 } } };
const ESTIMATORS = { exact: { use: 'mcmc', draws: 4000 }, rejection: 'abc-rejection', smc: 'abc-smc' };

export default {
  title: 'ABC at its defaults, against the exact posterior',
  async run() {
    const rows = [];
    for (const name of ['Nile', 'GNP']) {
      for (const [p, q] of [
        [0, 0],
        [1, 0],
        [0, 1],
      ]) {
        const methods = Object.fromEntries(
          Object.entries(ESTIMATORS).map(([key, estimator]) => [
            key,
            { model: { use: 'arfima', p, q }, estimator, ...(name === 'GNP' && GNP) },
          ]),
        );
        const { fits } =
          name === 'GNP'
            ? await runPaper('cohen-gabor-grazian-abc', { data: 'us-gnp.csv', set: { methods } })
            : await run({ data: { file: `${ROOT}/examples/data/nile.csv` }, methods });
        for (const parameter of ['d', 'phi1', 'theta1'].filter((key) => key in fits[0].parameters)) {
          const [exact, ...others] = fits.map(({ parameters }) => parameters[parameter]);
          const cells = others.flatMap(({ estimate, sd }) =>
            [(estimate - exact.estimate) / exact.sd, sd / exact.sd].map((value) => value.toFixed(2)),
          );
          rows.push([name, `(${p}, d, ${q})`, parameter, ...cells]);
        }
      }
    }
    return [
      'The error of the mean in exact posterior deviations (± 0.05), and the ratio of the deviations. With an AR part, a few draws in the far mode at low d and φ near 1 sway that ratio.',
      table(['Series', 'Model', 'Parameter', 'Rejection: error', 'ratio', 'SMC: error', 'ratio'], rows),
    ];
  },
} satisfies Replication;
