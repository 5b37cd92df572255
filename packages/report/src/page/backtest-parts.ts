import type { BacktestRow, Result, Wins } from '@hurstlab/harness';
import { contestTitles } from '../forecast-text.ts';
import { methodLabel, scenarioLabel } from '../labels.ts';
import { groupBy } from '../lists.ts';
import { decimal, measured, pValue, table } from '../table.ts';
import { firstOf, type Part } from './parts.ts';
import { dotChart, type Dot } from './dot-chart.ts';
import { methodDot, scenarioCharts } from './scenario-charts.ts';

const MOST_HORIZONS = 4;

function horizonDot(row: BacktestRow | Wins, value: number): Dot {
  return { row: `horizon ${row.horizon}`, group: methodLabel(row), method: methodLabel(row), value };
}

function backtestCharts({ series = [], backtest = [], wins = [] }: Result): Part[] {
  const scored = backtest.filter(({ msfe }) => msfe !== undefined);
  if (scored.length === 0) return [];
  const isRelative = scored.some(({ relativeMsfe }) => relativeMsfe !== undefined);
  const axis = isRelative ? 'MSFE relative to the baseline' : 'MSFE';
  const references = isRelative ? [1] : [];
  const measure = isRelative ? 'relativeMsfe' : 'msfe';
  if (series.length === 0) {
    return firstOf(
      [...groupBy(scored, ({ horizon }) => String(horizon))],
      MOST_HORIZONS,
      'horizons',
      ([horizon, rows]) =>
        scenarioCharts(
          `Forecast error at horizon ${horizon}`,
          axis,
          rows.flatMap((row) => methodDot(row, row[measure], row.relativeMsfeMcse)),
          references,
        ),
    );
  }
  if (series.length > 1) {
    const dots = wins.map((row) => horizonDot(row, row.best));
    return dots.length > 0
      ? [
          {
            title: 'Series won',
            caption: 'How often no other method had a lower MSFE.',
            spec: () => dotChart(dots, 'series', [0]),
          },
        ]
      : [];
  }
  const dots = scored.flatMap((row) => (row[measure] === undefined ? [] : [horizonDot(row, row[measure])]));
  return [
    {
      title: 'Forecast error',
      caption: 'Mean squared error out of sample; lower is better. The table tests the differences.',
      spec: () => dotChart(dots, axis, references),
    },
  ];
}

export function backtestParts(result: Result): Part[] {
  const { series = [], backtest = [], wins = [], forecastScores = [] } = result;
  const titles = contestTitles(result);
  return [
    ...backtestCharts(result),
    ...scenarioCharts(
      'Forecasts of held-out values',
      'RMSE',
      forecastScores.flatMap((row) => methodDot(row, row.rmse, row.rmseMcse)),
      [],
    ),
    ...table(titles.wins, wins, {
      scenario: scenarioLabel,
      method: methodLabel,
      horizon: (row) => decimal(row.horizon),
      series: (row) => decimal(row.series),
      'best of all': (row) => decimal(row.best),
      'beats baseline': (row) => decimal(row.wins),
      significantly: (row) => decimal(row.significantWins),
      'loses significantly': (row) => decimal(row.significantLosses),
      failures: (row) => decimal(row.failures || undefined),
    }),
    ...table(titles.backtest, backtest, {
      series: (row) => (series.length > 1 ? row.series : undefined),
      scenario: scenarioLabel,
      method: methodLabel,
      horizon: (row) => decimal(row.horizon),
      MSFE: (row) => measured(row.msfe) ?? 'failed',
      relative: (row) => decimal(row.relativeMsfe, 3),
      MCSE: (row) => decimal(row.relativeMsfeMcse, 3),
      MAE: (row) => measured(row.mae),
      MAPE: (row) => decimal(row.mape, 1),
      coverage: (row) => decimal(row.coverage, 3),
      CRPS: (row) => measured(row.crps),
      DM: (row) => decimal(row.dm?.statistic, 2),
      'p-value': (row) => pValue(row.dm?.pValue),
      QLIKE: (row) => measured(row.qlike),
      'Clark–West p': (row) => pValue(row.cw?.pValue),
      'confidence set p': (row) => pValue(row.mcs?.pValue),
      'share in the set': (row) => decimal(row.mcsShare, 2),
      warnings: (row) => row.warnings?.join(' '),
    }),
    ...table('Forecasts of held-out values', forecastScores, {
      scenario: scenarioLabel,
      method: methodLabel,
      steps: (row) => decimal(row.horizon),
      RMSE: (row) => measured(row.rmse, row.rmseMcse),
      MCSE: (row) => measured(row.rmseMcse, row.rmseMcse),
      coverage: (row) => decimal(row.coverage, 3),
      CRPS: (row) => measured(row.crps),
    }),
  ];
}
