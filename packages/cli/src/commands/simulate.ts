import { setImmediate } from 'node:timers/promises';
import { InputError, type Registry } from '@hurstlab/core';
import { frameSource, isStudy, Planner, seriesSource, type Plan, type SimulatedCase } from '@hurstlab/harness';
import { container } from '@hurstlab/node';
import { withScenario } from '@hurstlab/report';
import { csvPieces, spareInputs, writeOutput } from '../write-output.ts';

const MOST_VALUES = 1e8;

/** Writes the very series that `run` fits, a column each, so that the file reads back as a panel. Regressors follow their series. */
export async function simulateCommand(
  spec: string,
  { out, ...options }: { out?: string; set?: string[]; outsideCode?: boolean },
): Promise<void> {
  const { plan, registry } = await container.get(Planner).plan(spec, options);
  const inputs = [spec, ...(plan.plugins ?? []).flatMap(({ modules }) => modules)];
  spareInputs(out, inputs, 'the spec or one of its plugins');
  if (!isStudy(plan))
    throw new InputError(`${spec} analyses data and simulates nothing. Give a spec with a simulate section.`);
  await writeOutput(out, csvOf(await simulatedColumns(plan, registry)));
}

/** Gives the columns of one replication by name. `suffix` tells them from those of the others. */
function drawer(
  plan: Plan,
  registry: Registry,
  source: SimulatedCase,
): (replication: number, suffix: string) => [string, Float64Array][] {
  if (source.names) {
    const frameOf = frameSource(registry, plan.seed, source);
    return (replication, suffix) => frameOf(replication).series.map(({ name, values }) => [name + suffix, values]);
  }
  const seriesOf = seriesSource(registry, plan, source);
  return (replication, suffix) => {
    const { values, covariates = {} } = seriesOf(replication).series;
    const regressors = Object.entries(covariates).map(([name, column]): [string, Float64Array] => [
      `value${suffix}_${name}`,
      column,
    ]);
    return [[`value${suffix}`, values], ...regressors];
  };
}

async function simulatedColumns(plan: Plan, registry: Registry): Promise<Map<string, Float64Array>> {
  const cases = plan.cases as SimulatedCase[];
  const widthOf = ({ model, names }: SimulatedCase): number =>
    names?.length ?? 1 + (registry.create('model', model).covariates?.length ?? 0);
  const size = cases.reduce((total, source) => total + source.n * source.replications * widthOf(source), 0);
  if (size > MOST_VALUES)
    throw new InputError(
      `the file would hold ${size} values, and the limit is ${MOST_VALUES}. Lower simulate.replications.`,
    );
  const columns = new Map<string, Float64Array>();
  for (const source of cases) {
    const draw = drawer(plan, registry, source);
    for (let replication = 0; replication < source.replications; replication++) {
      for (const [name, values] of draw(replication, source.replications === 1 ? '' : String(replication + 1)))
        columns.set(withScenario(name, source.scenario), values);
      // Lets Ctrl-C through.
      await setImmediate();
    }
  }
  return columns;
}

function csvOf(columns: ReadonlyMap<string, Float64Array>): Iterable<string> {
  const all = [...columns.values()];
  const rows = all.reduce((longest, values) => Math.max(longest, values.length), 0);
  return csvPieces(['t', ...columns.keys()], rows, (t) => [t + 1, ...all.map((values) => values[t])]);
}
