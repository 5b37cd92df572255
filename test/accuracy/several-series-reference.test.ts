import { readFileSync } from 'node:fs';
import { difference } from '@hurstlab/numerics';
import { describe, expect, it } from 'vitest';
import { boxCovariance, profileOf } from '../../plugins/several-series/src/semiparametric/box-covariance.ts';
import { rankStatistics } from '../../plugins/several-series/src/semiparametric/variance-ratio-rank.ts';
import { jointFit, jointTest } from '../support/joint.ts';
import { noShared, SHARED, sharedJson, sharedPath } from '../support/outside.ts';
import { warningCodes } from '../support/series.ts';

/** Each case of a method, with its data as `values`. */
function casesOf(method: string) {
  const cases = sharedJson('reference/joint/values.json').cases.filter((each) => each.method === method);
  expect(cases.length).toBeGreaterThan(0);
  return cases.map((each) => {
    const [header, ...rows] = readFileSync(sharedPath(`reference/joint/${each.data}`), 'utf8')
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(','));
    const levels = each.columns.map((name) =>
      Float64Array.from(rows.slice(each.rows[0] - 1, each.rows[1]), (row) => Number(row[header.indexOf(name)])),
    );
    return { ...each, levels, values: levels.map((values) => difference(values, each.transform === 'none' ? 0 : 1)) };
  });
}

function expectWithin(found: number[], wanted: number[], tolerance: number, label: string) {
  expect(found.length, label).toBe(wanted.length);
  found.forEach((value, k) =>
    expect(Math.abs(value - wanted[k]), `${label}, entry ${k}`).toBeLessThanOrEqual(tolerance),
  );
}

const ratios = (found: number[], wanted: number[]) => found.map((value, k) => value / wanted[k]);
const estimates = ({ parameters }, key = 'estimate') => Object.values(parameters).map((each) => each[key]);

describe.skipIf(noShared)(`several series against NumPy ${SHARED}`, () => {
  it('multivariate-local-whittle and equal-memory', async () => {
    for (const { id, values, levels, settings, reference, transform } of casesOf('multivariate-local-whittle')) {
      const [fit, onLevels] = [
        await jointFit('multivariate-local-whittle', values),
        await jointFit('multivariate-local-whittle', levels),
      ];
      expect(fit.details.bandwidth).toBe(settings.m);
      expectWithin(estimates(fit), reference.d, 1e-5, id);
      expectWithin(ratios(estimates(fit, 'sd'), reference.se_with_c_m), [1, 1, 1], 1e-4, id);
      expectWithin(
        estimates(onLevels),
        reference.d.map((d) => d + Number(transform !== 'none')),
        1e-5,
        id,
      );
      const test = await jointTest('equal-memory', values);
      expectWithin([test.statistic / reference.wald_with_c_m], [1], 1e-4, id);
      const separate = await jointTest({ use: 'equal-memory', estimates: 'separate', bandwidth: settings.m }, values);
      expectWithin(
        separate.blocks[0].rows.map((row) => row[1]),
        reference.univariate_d,
        1e-5,
        id,
      );
      for (const result of [fit, onLevels, test])
        expect(warningCodes(result).includes('cointegrated'), id).toBe(id.endsWith('rates'));
    }
  });

  it('narrow-band', async () => {
    for (const { id, values, settings, reference } of casesOf('nbls')) {
      const fit = await jointFit('narrow-band', values);
      expect(fit.details.bandwidth).toBe(settings.m);
      expectWithin(estimates(fit).slice(0, -1), reference.beta, 1e-8, id);
    }
  });

  it('narrow-band, fully modified, which differences the levels itself', async () => {
    for (const { id, values, levels, settings, reference } of casesOf('fmnbls'))
      for (const data of [values, levels]) {
        const fit = await jointFit({ use: 'narrow-band', modified: true, bandwidth: settings.m3 }, data);
        expectWithin(estimates(fit).slice(0, -1), reference.beta, 1e-5, id);
      }
  });

  it('variance-ratio-rank', async () => {
    for (const { id, values, n, settings, reference } of casesOf('nielsen-variance-ratio'))
      for (const [key, trend] of [
        ['none', 'none'],
        ['mean', 'mean'],
        ['trend', 'line'],
      ] as const) {
        const [wanted, label] = [reference[key], `${id}, ${trend}`];
        expectWithin(
          rankStatistics(values, { n, trend, cumulated: false }),
          wanted.statistic_for_rank_0_1_2,
          1e-7,
          label,
        );
        if (!wanted.simulated_p) continue;
        const { blocks } = await jointTest({ use: 'variance-ratio-rank', trend, d: settings.d_for_simulation }, values);
        const column = (k: number) => blocks[0].rows.map((row) => row[k]);
        expectWithin(column(1), wanted.statistic_for_rank_0_1_2, 1e-7, label);
        expectWithin(column(2), wanted.simulated_critical_5pct, 0.06, label);
        expectWithin(column(3), wanted.simulated_p, 0.03, label);
      }
  });

  it('dcca', async () => {
    for (const { id, values, n, settings, reference } of casesOf('dcca')) {
      for (const [key, wanted] of Object.entries(reference)) {
        const [placement, order] = key.split(', order ');
        const found = settings.box_sizes.map((size) =>
          boxCovariance(n, size, Number(order), placement)(values.map(profileOf)),
        );
        expectWithin(
          found.map((f) => f[0][1]),
          wanted.covariance,
          1e-8,
          `${id}, ${key}`,
        );
        expectWithin(
          found.map((f) => f[0][1] / Math.sqrt(f[0][0] * f[1][1])),
          wanted.rho,
          1e-8,
          `${id}, ${key}`,
        );
      }
      const fit = await jointFit({ use: 'dcca', boxes: settings.box_sizes }, values);
      expectWithin(estimates(fit), reference['both-ends, order 1'].rho, 1e-8, id);
    }
  });
});
