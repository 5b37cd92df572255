import { InputError, suggest, type Registry } from '@hurstlab/core';
import { capabilitiesOf } from '@hurstlab/inference';
import type { BacktestSpec, CheckedSpec } from '../spec/schema.ts';
import { mayFitModel } from './follow-ups.ts';
import { createSetting } from './methods.ts';
import type { PlannedAnalysis, PlannedMethod } from './plan.ts';

/** Checks that the methods can forecast, and names the baseline. Those that fit no model take no part. */
export function planForecasting(
  { forecast, backtest, joint = {} }: CheckedSpec,
  methods: readonly PlannedMethod[],
  analysis: PlannedAnalysis | undefined,
  registry: Registry,
  mayForecastJointly: boolean,
): BacktestSpec | undefined {
  if (!forecast && !backtest) return undefined;
  const entrants = methods.filter(({ model }) => model);
  const mayRequestModel = mayFitModel({ methods: [], analysis });
  if (entrants.length === 0 && (backtest || !(mayRequestModel || mayForecastJointly))) {
    if (!backtest && Object.keys(joint).length > 0)
      throw new InputError(
        'none of these joint estimators forecasts. Choose one that models the series in full, such as a vector autoregression.',
        ['forecast'],
      );
    const fix = mayRequestModel
      ? "Add one under methods, such as one with the estimator auto: an analysis's own take no part in a backtest."
      : 'Add one, or use the estimator auto.';
    throw new InputError(`no method fits a model, so none can forecast. ${fix}`, [
      forecast && !mayRequestModel && !mayForecastJointly ? 'forecast' : 'backtest',
    ]);
  }
  const unable = entrants.find((method) => !capabilitiesOf(createSetting(registry, method).model).includes('forecast'));
  if (unable)
    throw new InputError('this model cannot forecast. Choose one that can.', ['methods', unable.name, 'model']);
  return backtest && planBacktest(backtest, entrants);
}

function planBacktest(backtest: BacktestSpec, entrants: readonly PlannedMethod[]): BacktestSpec {
  if (backtest.train > 1 && !Number.isInteger(backtest.train))
    throw new InputError('train is a share below 1, or a whole number of values.', ['backtest', 'train']);
  if (backtest.window === 'rolling' && backtest.refit === 'never') {
    throw new InputError('a rolling window has no effect on a single fit. Set refit to a number of steps.', [
      'backtest',
      'window',
    ]);
  }
  if (backtest.loss && backtest.loss !== 'qlike' && entrants.length < 2)
    throw new InputError(
      'loss is that of the test between two methods, and only one forecasts. Add another, or remove it.',
      ['backtest', 'loss'],
    );
  const baseline = backtest.baseline ?? entrants[0].name;
  const matches = entrants.filter(({ name }) => name === baseline).length;
  if (matches === 0)
    throw new InputError(
      `no method that forecasts is named "${baseline}". ${suggest(baseline, [...new Set(entrants.map(({ name }) => name))])}`,
      ['backtest', 'baseline'],
    );
  if (matches > 1)
    throw new InputError(`the baseline "${baseline}" has several variants. Name a method without each.`, [
      'backtest',
      'baseline',
    ]);
  return { ...backtest, baseline };
}
