// The analysis trend: against R, by the calendar, and on a panel.
import { analyse, readSeries, run, simulate } from '@hurstlab/node';
import { Random } from '@hurstlab/numerics';
import { expect, it } from 'vitest';
import { falseDiscoveryRates } from '../../plugins/analysis-memory/src/trend/panel.ts';
import { runOn } from '../support/analyse.ts';
import { example, folder } from '../support/cli.ts';
import { noR, noShared, runR, SHARED, sharedPath } from '../support/outside.ts';

const [pacific] = readSeries(example('data/pacific.csv'));
const noise = (n: number, seed: string) => new Random(seed).normals(n);
const trendOf = (values: Float64Array, times?: readonly string[]) => analyse(values, { analysis: 'trend', times });
const rowsOf = ({ blocks }, name: string) => blocks.find((block) => block.name === name).rows;

it.skipIf(noR())("gives R's interval of least squares, and its false discovery rates", async () => {
  const values = simulate({ model: 'arfima', parameters: { d: 0.3 }, n: 300 }).map((x, t) => x + t / 100);
  const times = Array.from(values, (_, t) => String(1700 + t));
  const p = [0.001, 0.04, 0.03, 0.5, 0.012, 0.9];
  const { slope, rates } = runR(
    'f <- lm(input$values ~ seq_along(input$values)); list(slope = unname(10 * c(coef(f)[2], confint(f)[2, ])), rates = p.adjust(input$p, "BH"))',
    { values, p },
  );
  const near = (numbers: number[]) => numbers.map((x) => expect.closeTo(x, 7));
  expect(rowsOf(await trendOf(values, times), 'slopes')[1]).toEqual(['least squares', ...near(slope)]);
  expect(falseDiscoveryRates(p)).toEqual(near(rates));
});

it('gives a random walk the interval of its mean step', async () => {
  const n = 1000;
  const walk = simulate({ model: 'arfima', parameters: { d: 1 }, n });
  const { perRow } = (await trendOf(walk)).trend;
  expect(Math.abs(perRow.estimate - (walk[n - 1] - walk[0]) / (n - 1))).toBeLessThan(0.3 / Math.sqrt(n));
  // An uncertain d may widen it, though not by half.
  expect(((perRow.upper - perRow.lower) * Math.sqrt(n)) / 3.92).toSatisfy(
    (ratio: number) => ratio > 0.85 && ratio < 1.5,
  );
});

it.skipIf(noShared)(
  `finds the warming of the Northern Hemisphere, less surely than least squares ${SHARED}`,
  async () => {
    const [verdict] = (await runOn(sharedPath('data/nhemi-temp-monthly.csv'), { analysis: 'trend' })).verdicts;
    expect([verdict.memory, 10 * verdict.trend.perYear.estimate]).toEqual(['rising', expect.closeTo(0.038, 2)]);
    const [own, plain, corrected] = rowsOf(verdict, 'slopes').map(([, , lower, upper]) => upper - lower);
    expect(own > 3 * corrected && corrected > plain).toBe(true);
  },
);

it('says that a rise speeds up, and how long an unsettled one would take', async () => {
  const bent = await trendOf(noise(400, 'bent').map((x, t) => x + 4 * (t / 400) ** 2));
  expect([bent.memory, bent.conclusion.join(' ')]).toEqual(['rising', expect.stringContaining('The rise speeds up')]);
  // In white noise the error of a slope falls as n^−1.5.
  const { trend, conclusion } = await trendOf(noise(2000, 'flat'));
  const { estimate, lower, upper } = trend.perRow;
  const needed = 2000 * ((upper - lower) / 2 / Math.abs(estimate)) ** (2 / 3);
  const stated = Number(/would take about ([\d,]+) rows/.exec(conclusion.join(' '))[1].replaceAll(',', ''));
  expect(Math.abs(Math.log(stated / needed))).toBeLessThan(0.25);
});

it('phases seasons by the calendar, whatever month a record starts in', async () => {
  const [january, may] = await Promise.all(
    ['1950-01', '1950-05'].map((from) => runOn(example('data/pacific.csv'), { analysis: 'trend' }, { from })),
  );
  for (const name of ['season1cos1', 'season1sin1'])
    expect(may.fits[0].parameters[name].estimate).toBeCloseTo(january.fits[0].parameters[name].estimate, 1);
  expect(rowsOf(may.verdicts[0], 'seasons')[0][2]).toMatch(/March$/);
});

it('is the same in other units, and backwards', async () => {
  const { perRow } = (await trendOf(pacific.values)).trend;
  const other = (await trendOf(pacific.values.map((x) => 1.8 * x + 32).reverse())).trend.perRow;
  expect(Math.abs(other.estimate / -1.8 - perRow.estimate)).toBeLessThan(0.05 * (perRow.upper - perRow.lower));
});

it('gives a panel one table, with a row for a series that is too short', async () => {
  const line = (slope: number, seed: string) => [...noise(200, seed).map((x, t) => x + slope * t)];
  const values = { up: line(0.03, 'a'), down: line(-0.03, 'b'), flat: line(0, 'c'), short: [1, 3, 2, 5, 4] };
  const { path, read } = folder();
  const result = await run({ data: { values }, analysis: 'trend' }, { jobs: 1, out: path('out') });
  expect(rowsOf(result, 'trends').map((row) => row[1])).toEqual(['rising', 'falling', 'unsettled', 'none']);
  expect(result.conclusion[0]).toBe('Of 3 series, 1 is rising and 1 is falling, at a false discovery rate of 5%.');
  expect(read('out/tables/trends.csv').trim().split('\n')).toHaveLength(5);
  expect(read('out/report.html')).toContain('The slope of each series');
});
