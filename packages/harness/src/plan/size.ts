import { InputError, type Path } from '@hurstlab/core';
import { MOST_TASKS } from '../spec/limits.ts';
import { isStudy, sampleLength, seriesCount, taskCount, type Plan } from './plan.ts';

/** Weeks of simulation on one core. */
const MOST_SIMULATED_VALUES = 1e12;
/** Each is a row of result.json, which a program must be able to read as one text. */
const MOST_FORECAST_STEPS = 1e6;
/** A backtest's forecasts are held until they are compared. */
const MOST_BACKTEST_FORECASTS = 2e8;

function atMost(count: number, limit: number, what: string, cure: string, path: Path): void {
  if (count > limit)
    throw new InputError(`the spec asks for ${count} ${what}, and the limit is ${limit}. ${cure}.`, path);
}

/** Refuses sizes that are each allowed, and together too much. */
export function checkSize(plan: Plan): void {
  const values = plan.cases.reduce((sum, source) => sum + sampleLength(source) * seriesCount(source), 0);
  const methods = plan.methods.length + Number(plan.analysis !== undefined);
  atMost(taskCount(plan), MOST_TASKS, 'tasks', 'Use fewer replications, scenarios or methods', []);
  atMost(values, MOST_SIMULATED_VALUES, 'values in all', 'Lower n or replications', ['simulate']);
  if (plan.forecast && !isStudy(plan))
    atMost(
      plan.cases.length * methods * plan.forecast.horizon,
      MOST_FORECAST_STEPS,
      'forecast steps (series × methods × horizon)',
      'Lower horizon, or choose fewer columns',
      ['forecast', 'horizon'],
    );
  if (plan.backtest)
    atMost(
      values * plan.methods.length * plan.backtest.horizons.length,
      MOST_BACKTEST_FORECASTS,
      'backtest forecasts (values × methods × horizons)',
      'List fewer horizons, or use fewer series',
      ['backtest'],
    );
}
