import { formatValue, presentValues } from '@hurstlab/core';
import { Planner, seriesCount, taskCount, type Case } from '@hurstlab/harness';
import { container } from '@hurstlab/node';
import { formatScenario, textTable, withScenario } from '@hurstlab/report';
import { printWarnings } from '../show-run.ts';
import { print } from '../terminal.ts';

const MOST_CASES_LISTED = 12;

function describeCase(source: Case): string {
  if (source.kind === 'simulated')
    return `${formatScenario(source.scenario) || source.model.use}: ${source.replications} series of ${source.n} values`;
  return `"${source.series.name}": ${source.error ?? `${presentValues(source.series.values).length} values`}`;
}

/** Prints the plan and its size; a faulty spec throws. */
export async function validateCommand(spec: string, options: { set?: string[]; outsideCode?: boolean }): Promise<void> {
  const planned = await container.get(Planner).plan(spec, options);
  const { plan, registry } = planned;
  printWarnings(planned);
  const { cases, methods, tests, analysis, followUps = [] } = plan;
  const series = cases.reduce((total, source) => total + seriesCount(source), 0);
  const rows = methods.map(({ name, scenario, model, followsSimulation, estimator }) => [
    withScenario(name, scenario),
    followsSimulation ? 'as simulated' : model ? formatValue(registry.abbreviate('model', model)) : '',
    formatValue(registry.abbreviate('estimator', estimator)),
  ]);
  const listed = cases.slice(0, MOST_CASES_LISTED).map(describeCase);
  if (cases.length > listed.length) listed.push(`and ${cases.length - listed.length} more`);
  const paragraphs = [
    `${spec} is valid. Series: ${series}, methods: ${methods.length}, tests: ${tests.length}, tasks: ${taskCount(plan)}.`,
    listed.map((line) => `  ${line}`).join('\n'),
    methods.length > 0 && textTable(['method', 'model', 'estimator'], rows, 3),
    tests.length > 0 && `  tests: ${tests.map(formatValue).join(', ')}`,
    followUps.length > 0 &&
      `  follow-ups: ${followUps.map((one) => formatValue(registry.abbreviate('followUp', one))).join(', ')}`,
    analysis && `  analysis: ${formatValue(registry.abbreviate('analysis', analysis.reference))}`,
    registry
      .replacements()
      .map((note) => `note: ${note}`)
      .join('\n'),
  ];
  print(paragraphs.filter(Boolean).join('\n\n'));
}
