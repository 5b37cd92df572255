import { fixed } from '@hurstlab/core';
import type { FitResult, Result } from '@hurstlab/harness';
import { forecastPrecision, formatNumber, formatPValue, percent, withError } from './format.ts';
import { fitLabel } from './labels.ts';
import { MOST_SERIES_IN_FULL, textTable, titledTable } from './text-table.ts';

export function forecastText({ forecast = [] }: FitResult, level: number): string {
  const rounded = (value: number, of: { lower: number; upper: number }): string =>
    formatNumber(value, forecastPrecision(of));
  const span = (of: { lower: number; upper: number }): string => `${rounded(of.lower, of)} to ${rounded(of.upper, of)}`;
  const isSkewed = forecast.some(
    ({ mean, median = mean, lower, upper }) => Math.abs(mean - median) > (upper - lower) / 50,
  );
  const rows = forecast.map((step) => [
    String(step.step),
    step.time ?? '',
    rounded(step.mean, step),
    span(step),
    isSkewed && step.median !== undefined ? rounded(step.median, step) : '',
    formatNumber(step.variance, step.variance && step.variance / 40),
    ...(step.original ? [rounded(step.original.median, step.original), span(step.original)] : []),
  ]);
  const interval = `${percent(level)} interval`;
  return rows.length > 0
    ? textTable(
        ['step', 'time', 'forecast', interval, 'median', 'variance', 'original scale: median', interval],
        rows,
        2,
      )
    : '';
}

/** The titles of the two tables that rest on the Diebold–Mariano test, with its loss where the spec states one. */
export function contestTitles({ backtest = [], level }: Result): { backtest: string; wins: string } {
  const loss = backtest[0]?.loss ? `, on ${backtest[0].loss} errors` : '';
  const scale = backtest[0]?.scale === 'original' ? ' on the original scale' : '';
  return {
    backtest: `Backtest${scale} (a negative DM favours the method over the baseline${loss})`,
    wins: `Series won, by MSFE (significance at ${percent(1 - level)}${loss})`,
  };
}

const fourDigits = (value: number | undefined): string => value?.toPrecision(4) ?? '';

function backtestTable({ series = [], backtest = [] }: Result, title: string): string[] {
  if (series.length > MOST_SERIES_IN_FULL) return [];
  const header = [
    'series',
    'method',
    'horizon',
    'MSFE',
    'relative',
    'MAE',
    'MAPE',
    'coverage',
    'CRPS',
    'DM',
    'p-value',
    'QLIKE',
    'CW p',
    'MCS p',
    'in MCS',
  ];
  const rows = backtest.map((row) => [
    series.length > 1 ? (row.series ?? '') : '',
    fitLabel(row),
    String(row.horizon),
    row.msfe === undefined ? 'failed' : fourDigits(row.msfe),
    row.relativeMsfeMcse ? withError(row.relativeMsfe, row.relativeMsfeMcse) : fixed(row.relativeMsfe, 3),
    fourDigits(row.mae),
    fixed(row.mape, 1),
    fixed(row.coverage, 3),
    fourDigits(row.crps),
    fixed(row.dm?.statistic, 2),
    formatPValue(row.dm?.pValue),
    fourDigits(row.qlike),
    formatPValue(row.cw?.pValue),
    formatPValue(row.mcs?.pValue),
    fixed(row.mcsShare, 2),
  ]);
  return titledTable(title, header, rows, 2);
}

function winsTable({ wins = [] }: Result, title: string): string[] {
  const header = [
    'method',
    'horizon',
    'series',
    'best of all',
    'beats baseline',
    'significantly',
    'loses significantly',
    'failures',
  ];
  const rows = wins.map((row) => [
    fitLabel(row),
    ...[row.horizon, row.series, row.best, row.wins, row.significantWins, row.significantLosses, row.failures].map(
      String,
    ),
  ]);
  return titledTable(title, header, rows, 1);
}

function scoresTable({ forecastScores = [], level }: Result): string[] {
  const header = ['method', 'steps', 'RMSE', 'mean sd', `${percent(level)} coverage`, 'CRPS'];
  const rows = forecastScores.map((row) => [
    fitLabel(row),
    String(row.horizon),
    withError(row.rmse, row.rmseMcse),
    fourDigits(row.meanSd),
    withError(row.coverage, row.coverageMcse),
    fourDigits(row.crps),
  ]);
  return titledTable('Forecasts of held-out values', header, rows, 1);
}

/** Backtests, wins and forecast scores, as paragraphs. */
export function contestText(result: Result): string[] {
  const titles = contestTitles(result);
  return [...backtestTable(result, titles.backtest), ...winsTable(result, titles.wins), ...scoresTable(result)];
}
