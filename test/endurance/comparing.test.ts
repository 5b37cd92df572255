import { defineEstimator, definePlugin, InputError, Type } from '@hurstlab/core';
import { run } from '@hurstlab/node';
import { expect, it } from 'vitest';
import { folder } from '../support/cli.ts';
import { noR, runR } from '../support/outside.ts';

const simulate = { model: 'arfima', parameters: { d: { each: [0.1, 0.3] } }, n: 64, replications: 600 };

const plugins = [
  definePlugin({
    name: 'toys',
    contributions: [
      defineEstimator({
        id: 'noisy',
        description: 'd = 0.2 with noise. It fails where the first value is above a limit',
        options: Type.Object({ sd: Type.Number(), limit: Type.Number({ default: 9 }) }),
        create: ({ sd, limit }) => ({
          fit({ series, random }) {
            if (series.values[0] > limit) throw new InputError('too high.');
            return { parameters: { d: { estimate: 0.2 + sd * random.normal() } } };
          },
        }),
      }),
    ],
  }),
];
const noisy = (sd: number, limit?: number) => ({ estimator: { use: 'noisy', sd, limit } });

it.skipIf(noR())("paired agrees with R's t.test on replications.csv, failed fits included", async () => {
  const { path } = folder();
  const { paired } = await run(
    { simulate, methods: { first: noisy(0.1, 1.5), lw: { estimator: 'local-whittle' }, other: noisy(0.11, 0.5) } },
    { out: path('out'), plugins },
  );
  const expected = runR(
    `rows <- read.csv(input$file); stopifnot(nrow(rows) == 3600)
    loss <- function(d, method) with(rows[rows$truth == d & rows$method == method, ], (estimate - truth)[order(replication)]^2)
    t(mapply(function(d, method) with(t.test(loss(d, method), loss(d, "first"), paired = TRUE), c(estimate, stderr, log(p.value), parameter + 1)),
      c(0.1, 0.1, 0.3, 0.3), c("lw", "other"), USE.NAMES = FALSE))`,
    { file: path('out/replications.csv') },
  );
  expect(paired.map(({ baseline }) => baseline)).toEqual(Array(4).fill('first'));
  paired.forEach(({ difference, mcse, pValue, pairs }, k) =>
    [difference, mcse, Math.log(pValue), pairs].forEach((value, j) => expect(value).toBeCloseTo(expected[k][j], 9)),
  );
});

it('calls a lead clear only where it holds over every rival', async () => {
  const leaderOf = async (methods) =>
    (await run({ simulate: { ...simulate, parameters: { d: 0.2 } }, methods }, { plugins })).leaders[0];
  expect(await leaderOf({ poor: noisy(0.3), good: noisy(0.1), fair: noisy(0.15) })).toMatchObject({
    method: 'good',
    rival: 'fair',
    isClear: true,
  });
  const twins = { poor: noisy(0.9), one: { estimator: 'gph' }, twin: { estimator: 'gph' } };
  expect(await leaderOf(twins)).toMatchObject({
    method: 'one',
    rival: 'twin',
    difference: 0,
    pValue: 1,
    isClear: false,
  });
});

it('writes the same replications however the work came, and keeps one colour a method', () => {
  const methods = { lw: { estimator: 'local-whittle' }, w: { estimator: 'whittle' } };
  const { hurstlab, read } = folder({
    'one.yaml': { simulate, methods: { lw: methods.lw } },
    'both.yaml': { simulate, methods },
  });
  const { stdout } = hurstlab('run', 'both.yaml', '--jobs', '2', '--out', 'whole');
  expect(stdout).toMatch(/d = 0.1 +d +w +0\.12\d+ +lw +0\.19\d+ +beyond Monte Carlo error/);
  for (const spec of ['one.yaml', 'both.yaml']) hurstlab('run', spec, '--jobs', '1', '--out', 'added');
  for (const file of ['replications.csv', 'result.json']) expect(read(`added/${file}`)).toBe(read(`whole/${file}`));

  const page = read('whole/report.html');
  expect(page).toContain('At d = 0.3, the best method for d is w, with an RMSE of');
  const coloursOf = (title: string) => [
    ...new Set(
      page
        .split(`<h3>${title}</h3>`)[1]
        .split('</figure>')[0]
        .match(/#0072b2|#d55e00/g),
    ),
  ];
  expect(coloursOf('RMSE of d').sort()).toEqual(['#0072b2', '#d55e00']);
  // Only the second method estimates sigma2.
  expect(coloursOf('RMSE of sigma2')).toEqual(['#d55e00']);
});
