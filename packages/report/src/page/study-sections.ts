import type { ReportData, Result, Scenario, StudyRow, Timings } from '@hurstlab/harness';
import { percent } from '../format.ts';
import { methodLabel, scenarioLabel, testLabel, withScenario } from '../labels.ts';
import { distinct, groupBy } from '../lists.ts';
import { ordersChosenTable } from '../shared-tables.ts';
import { decimal, measured, pValue, table } from '../table.ts';
import { MOST_BY_COLOUR } from './colours.ts';
import { firstOf, type Chart, type Section } from './parts.ts';
import { along, colourByMethod, layer, layered, logAlong } from './charts.ts';
import type { Dot } from './dot-chart.ts';
import { methodDot, MOST_DOTS, scenarioCharts, scenarioDot } from './scenario-charts.ts';

const MOST_PARAMETERS = 4;

function boxCharts(parameter: string, { boxes = [] }: ReportData): Chart[] {
  const dots = boxes
    .filter((box) => box.parameter === parameter)
    .flatMap((box) => {
      const errors = (estimates: readonly number[]): number[] => estimates.map((estimate) => estimate - box.truth);
      const [[from, median, to], [lower, upper]] = [errors(box.quartiles), errors(box.whiskers)];
      return methodDot(box, median).map((dot): Dot => ({
        ...dot,
        lower,
        upper,
        box: [from, to],
        outliers: errors(box.extremes),
      }));
    });
  const caption =
    'A box holds the middle half of the estimates, and is cut at their median. Whiskers reach the last estimate within 1.5 box lengths, and rings mark the furthest beyond.';
  return scenarioCharts(`Errors of ${parameter}`, 'estimate less truth', dots, [0], caption);
}

function timeCharts(parameter: string, rows: readonly StudyRow[], { tasks }: Timings): Chart[] {
  const keyOf = ({ method, scenario }: { method?: string; scenario: Scenario }): string =>
    JSON.stringify([method, Object.entries(scenario).sort()]);
  const seconds = new Map(tasks.map((task) => [keyOf(task), task.meanSeconds]));
  const points = rows
    .map((row) => ({ method: methodLabel(row), x: 1000 * (seconds.get(keyOf(row)) ?? 0), y: row.rmse }))
    .filter(({ x, y }) => x > 0 && y !== undefined)
    .slice(0, MOST_DOTS);
  const methods = distinct(points.map(({ method }) => method));
  // Beyond what colours can tell apart, each dot is its method's number in the caption.
  const isNumbered = methods.length > MOST_BY_COLOUR;
  const marked = points.map((point) => ({ ...point, number: methods.indexOf(point.method) + 1 }));
  const legend = methods.map((method, k) => `${k + 1} is ${method}`).join('; ');
  const color = colourByMethod('method', methods);
  const encoding = {
    x: logAlong('x', 'milliseconds a fit'),
    y: along('y', 'RMSE', { scale: { zero: true } }),
    ...(isNumbered ? { color: { ...color, legend: null }, text: { field: 'number' } } : { color }),
  };
  const mark = isNumbered ? { type: 'text', fontSize: 12, fontWeight: 'bold' } : { type: 'circle', size: 55 };
  const caption = `A mark for each method and scenario; lower left is better. Times are those of the machine that ran the study.${isNumbered ? ` Method ${legend}.` : ''}`;
  return points.length > 0
    ? [
        {
          title: `Accuracy of ${parameter} against time`,
          caption,
          spec: () => layered([layer(marked, mark, encoding)]),
        },
      ]
    : [];
}

export function rmseCharts({ study = [] }: Result, parameter: string): Chart[] {
  const dots = study.flatMap((row) => (row.parameter === parameter ? methodDot(row, row.rmse, row.rmseMcse) : []));
  return scenarioCharts(`RMSE of ${parameter}`, 'RMSE', dots, []);
}

function accuracySection(result: Result, timings: Timings, data: ReportData): Section {
  const { study = [], leaders = [], paired = [], level } = result;
  const byParameter = [
    ...groupBy(
      study.filter(({ truth }) => truth !== undefined),
      ({ parameter }) => parameter,
    ),
  ];
  const accuracy = firstOf(byParameter, MOST_PARAMETERS, 'parameters', ([parameter, rows]) => {
    const dots = (measure: 'bias' | 'coverage'): Dot[] =>
      rows.flatMap((row) => methodDot(row, row[measure], row[`${measure}Mcse`]));
    return [
      ...scenarioCharts(`Bias of ${parameter}`, 'bias', dots('bias'), [0]),
      ...(parameter === leaders[0]?.parameter ? [] : rmseCharts(result, parameter)),
      ...scenarioCharts(
        `Coverage of ${parameter}`,
        `share of ${percent(level)} intervals that cover`,
        dots('coverage'),
        [level],
      ),
      ...boxCharts(parameter, data),
      ...timeCharts(parameter, rows, timings),
    ];
  });
  const estimates = table('Estimates by scenario', study, {
    scenario: scenarioLabel,
    method: methodLabel,
    parameter: (row) => row.parameter,
    truth: (row) => measured(row.truth),
    mean: (row) => measured(row.mean, row.meanMcse),
    bias: (row) => measured(row.bias, row.biasMcse),
    'bias MCSE': (row) => measured(row.biasMcse, row.biasMcse),
    RMSE: (row) => measured(row.rmse, row.rmseMcse),
    'RMSE MCSE': (row) => measured(row.rmseMcse, row.rmseMcse),
    coverage: (row) => decimal(row.coverage, 3),
    'coverage MCSE': (row) => decimal(row.coverageMcse, 3),
    series: (row) => decimal(row.replications),
    failures: (row) => decimal(row.failures || undefined),
  });
  const contrasts = table(
    'Each method against the first, on the same series (a negative difference favours the method)',
    paired,
    {
      scenario: scenarioLabel,
      parameter: (row) => row.parameter,
      method: methodLabel,
      baseline: (row) => withScenario(row.baseline, row.baselineScenario ?? {}),
      'MSE difference': (row) => measured(row.difference, row.mcse),
      MCSE: (row) => measured(row.mcse, row.mcse),
      'p-value': (row) => pValue(row.pValue),
    },
  );
  return { title: 'Accuracy', parts: [...accuracy, ...estimates, ...contrasts, ...ordersChosenTable(result)] };
}

function testsSection({ rejections = [], level }: Result): Section {
  const title = `Rejections at ${percent(1 - level)}`;
  const parts = [
    ...scenarioCharts(
      title,
      'rejection rate',
      rejections.flatMap((row) => scenarioDot(row, testLabel(row), row.rate, row.rateMcse)),
      [1 - level],
    ),
    ...table(title, rejections, {
      scenario: scenarioLabel,
      test: testLabel,
      'null hypothesis': (row) => row.null,
      rate: (row) => decimal(row.rate, 3),
      MCSE: (row) => decimal(row.rateMcse, 3),
    }),
  ];
  return { title: 'Tests', parts };
}

function verdictsSection({ verdictRates = [] }: Result): Section {
  const parts = [
    ...scenarioCharts(
      'Verdicts',
      'share of series',
      verdictRates.flatMap((row) => scenarioDot(row, row.memory, row.rate, row.rateMcse)),
      [],
    ),
    ...table('Verdicts', verdictRates, {
      scenario: scenarioLabel,
      verdict: (row) => row.memory,
      rate: (row) => decimal(row.rate, 3),
      MCSE: (row) => decimal(row.rateMcse, 3),
    }),
  ];
  return { title: 'Verdicts', parts };
}

export function studySections(result: Result, timings: Timings, data: ReportData): Section[] {
  return [verdictsSection(result), accuracySection(result, timings, data), testsSection(result)];
}
