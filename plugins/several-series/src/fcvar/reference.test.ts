import { Random } from '@hurstlab/numerics';
import { createRegistry, fitJoint } from '../../../../packages/library/src/index.ts';
import { readSeries } from '../../../../packages/node/src/index.ts';
import { describe, expect, it } from 'vitest';
import { noShared, SHARED, sharedJson, sharedPath } from '../../../../test/support/outside.ts';

const cases = noShared
  ? []
  : sharedJson('reference/joint/values.json').cases.filter(({ method }) => method === 'fcvar');

describe.skipIf(noShared).each(['voting', 'rates', 'simulated-cointegrated'])(`FCVAR on %s ${SHARED}`, (name) => {
  const { data, columns: names, settings, reference } = cases.find(({ id }) => id === `fcvar/${name}`) ?? {};
  const read = () => readSeries(sharedPath(`reference/joint/${data}`), { column: names });
  const columns = () => Object.fromEntries(read().map((series) => [series.name, series.values]));
  const near = (found, wanted, tolerance, what) =>
    expect(Math.abs(found - wanted), `${what}: ${found} for ${wanted}`).toBeLessThan(tolerance);

  it.each([
    ['fit_d_equals_b', false],
    ['fit_b_free', true],
  ])('gives the estimates, errors and forecasts of %s', async (key, freeB) => {
    const wanted = reference[key];
    const estimator = { use: 'fcvar', rank: settings.r, lags: settings.k, freeB };
    const { parameters, logLikelihood, forecast } = await fitJoint(columns(), { estimator, horizon: 12 });
    const check = (parameter, value, tolerance, sd?) => {
      near(parameters[parameter].estimate, value, tolerance, parameter);
      if (sd) near(parameters[parameter].sd, sd, 0.02 * sd, `sd of ${parameter}`);
    };
    near(logLikelihood, wanted.loglik, 0.005, 'log likelihood');
    for (const memory of ['d', 'b']) check(memory, wanted[memory], 1e-3, wanted.se[memory]);
    names.forEach((series, a) => {
      check(`mu[${series}]`, wanted.mu[a], 0.1 * wanted.se.mu[a], wanted.se.mu[a]);
      wanted.alpha[a].forEach((value, j) => check(`alpha[${series},${j + 1}]`, value, 2e-3, wanted.se.alpha[a][j]));
      wanted.beta[a].forEach((value, j) => check(`beta[${series},${j + 1}]`, value, 2e-3));
      wanted.Gamma[a].forEach((value, j) =>
        check(`Gamma${Math.floor(j / 3) + 1}[${series},${names[j % 3]}]`, value, 2e-3, wanted.se.Gamma[a][j]),
      );
      const own = forecast.filter((step) => step.series === series);
      wanted.forecast.forEach((row, h) => near(own[h].mean, row[a], 0.1 * wanted.se.mu[a], `forecast ${h + 1}`));
    });
  });

  it('weighs the lags, and finds every maximum that is listed', async () => {
    const { k, d, loglik, aic, bic, higher_maxima_elsewhere: higher } = reference.lag_selection;
    const chosen = await fitJoint(columns(), { estimator: { use: 'fcvar', rank: 1 } });
    const { rows } = chosen.blocks.find((block) => block.name === 'fcvar-lags');
    for (const lags of k)
      [d, d, loglik, aic, bic].forEach((wanted, c) =>
        near(rows[lags][c + 1], wanted[lags], c < 2 ? 1e-3 : c > 2 ? 0.01 : 0.005, `${lags} lags`),
      );
    for (const rival of higher) {
      const estimator = { use: 'fcvar', rank: 3, lags: rival.k };
      const [usual, highest] = [
        await fitJoint(columns(), { estimator }),
        await fitJoint(columns(), { estimator: { ...estimator, maximum: 'highest' } }),
      ];
      expect(usual.warnings.map(({ code }) => code)).toContain('rival-maximum');
      const maxima = usual.blocks.find((block) => block.name === 'fcvar-maxima').rows;
      near(maxima.find((row) => Math.abs(row[0] - rival.d) < 1e-3)[2], rival.loglik, 0.005, 'rival');
      expect(highest.logLikelihood).toBe(maxima[0][2]);
    }
  });

  it('gives the likelihood ratios of the ranks', async () => {
    const test = createRegistry().create('jointTest', { use: 'fcvar-rank', lags: settings.k, draws: 19 });
    const { blocks } = await test.run({ frame: { series: read() }, level: 0.95, random: new Random(1) });
    const { d, loglik, LR } = reference.rank_tests;
    expect(blocks[0].rows).toHaveLength(3);
    blocks[0].rows.forEach((row, rank) => {
      near(row[1], d[rank], 1e-3, 'd');
      near(row[3], loglik[rank], 0.005, 'log likelihood');
      near(row[4], LR[rank], 0.005, 'LR');
    });
  });
});

it.skipIf(noShared)(
  `tests a rank against the maximum of full rank, though that lies far from the null ${SHARED}`,
  async () => {
    const series = readSeries(sharedPath('reference/joint/treasury-rates.csv'), { column: ['TB3MS', 'GS1'] });
    const columns = Object.fromEntries(series.map(({ name, values }) => [name, values]));
    const options = { lags: 1, freeB: true };
    const height = async (rank: number) =>
      (await fitJoint(columns, { estimator: { use: 'fcvar', rank, ...options } })).logLikelihood;
    const test = createRegistry().create('jointTest', { use: 'fcvar-rank', draws: 19, ...options });
    const { statistic } = await test.run({ frame: { series }, level: 0.95, random: new Random(1) });
    expect(statistic).toBeCloseTo(2 * ((await height(2)) - (await height(0))), 4);
  },
);
