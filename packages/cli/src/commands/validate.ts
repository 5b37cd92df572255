import { formatValue, presentValues } from '@hurstlab/core';
import { kindIn, Planner, seriesCount, taskCount, withoutFrame, type Case } from '@hurstlab/harness';
import { container } from '@hurstlab/node';
import { formatScenario, textTable, withScenario } from '@hurstlab/report';
import { printWarnings } from '../show-run.ts';
import { print } from '../terminal.ts';

const MOST_CASES_LISTED = 12;

function describeCase(source: Case): string {
  if (source.kind === 'simulated')
    return `${formatScenario(source.scenario) || source.model.use}: ${source.replications} ${source.names ? `sets of ${source.names.length} ` : ''}series of ${source.n} values`;
  if (source.kind === 'frame')
    return `together: ${source.frame.series.length} series of ${source.frame.series[0].values.length} values`;
  return `"${source.series.name}": ${source.error ?? `${presentValues(source.series.values).length} values`}`;
}

/** Prints the plan and its size; a faulty spec throws. */
export async function validateCommand(spec: string, options: { set?: string[]; outsideCode?: boolean }): Promise<void> {
  const planned = await container.get(Planner).plan(spec, options);
  const { plan, registry } = planned;
  printWarnings(planned);
  const { cases, joint, followUps = [] } = plan;
  const both = joint ? [plan, joint] : [plan];
  const tests = both.flatMap((own) => own.tests);
  const [first] = cases;
  const series =
    first.kind === 'frame'
      ? first.frame.series.length
      : withoutFrame(plan).cases.reduce((total, source) => total + seriesCount(source), 0);
  const rows = both.flatMap((own) =>
    own.methods.map(({ name, scenario, model, followsSimulation, estimator }) => [
      withScenario(name, scenario),
      followsSimulation ? 'as simulated' : model ? formatValue(registry.abbreviate('model', model)) : '',
      formatValue(registry.abbreviate(kindIn(own, 'estimator'), estimator)),
    ]),
  );
  const listed = cases.slice(0, MOST_CASES_LISTED).map(describeCase);
  if (cases.length > listed.length) listed.push(`and ${cases.length - listed.length} more`);
  const paragraphs = [
    `${spec} is valid. Series: ${series}, methods: ${rows.length}, tests: ${tests.length}, tasks: ${taskCount(plan)}.`,
    listed.map((line) => `  ${line}`).join('\n'),
    rows.length > 0 && textTable(['method', 'model', 'estimator'], rows, 3),
    tests.length > 0 && `  tests: ${tests.map(formatValue).join(', ')}`,
    followUps.length > 0 &&
      `  follow-ups: ${followUps.map((one) => formatValue(registry.abbreviate('followUp', one))).join(', ')}`,
    ...both.map(
      (own) =>
        own.analysis &&
        `  analysis: ${formatValue(registry.abbreviate(kindIn(own, 'analysis'), own.analysis.reference))}`,
    ),
    registry
      .replacements()
      .map((note) => `note: ${note}`)
      .join('\n'),
  ];
  print(paragraphs.filter(Boolean).join('\n\n'));
}
