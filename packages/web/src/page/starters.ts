import { flowYaml } from '@hurstlab/harness';

const COMPARISON = `name: Which estimator of d is best?
simulate:
  model: arfima
  parameters: { d: { each: [0.1, 0.4] } }
  n: 500
  replications: 100
methods:
  likelihood: { model: arfima, estimator: mle }
  local: { estimator: local-whittle }
  fluctuation: { estimator: dfa }
`;

const FALSE_ALARMS = `name: How often is short memory taken for long?
simulate:
  model: { use: arfima, p: 1 }
  parameters: { d: 0, phi1: { each: [0, 0.5, 0.9] } }
  n: 500
  replications: 200
tests: [gph, local-whittle, kpss]
`;

const FIT = `methods: # under names of your choice
  likelihood: { model: arfima, estimator: mle }
  with-ar: { model: { use: arfima, p: 1 }, estimator: mle }
  local: { estimator: local-whittle }
tests: [qu, kpss]
`;

const FORECAST = `methods:
  best: { estimator: auto } # averages over rival models
  long-memory: { model: arfima, estimator: mle }
forecast: { horizon: 12 } # steps ahead
`;

const BACKTEST = `methods:
  short-memory: { model: { use: arima, p: 1, q: 1 }, estimator: mle }
  long-memory: { model: arfima, estimator: mle }
  walk: { model: random-walk, estimator: mle }
backtest:
  train: 0.5 # fit to the first half, and forecast the rest
  horizons: [1, 10]
`;

function dataSection(data: object | undefined): string {
  if (!data) return 'data:\n  file: nile.csv # or a file that you have opened in the first tab\n';
  const stated = Object.entries(data).filter(([, value]) => value !== undefined);
  return `data: # as chosen in the first tab\n${stated.map(([key, value]) => `  ${key}: ${flowYaml(value)}\n`).join('')}`;
}

/** By label. `data` is the series of the first tab, where one is chosen. */
export const STARTERS: Readonly<Record<string, (data?: object) => string>> = {
  'Fit models to data': (data) => `name: Three estimates of d\n${dataSection(data)}${FIT}`,
  Forecast: (data) => `name: What comes next?\n${dataSection(data)}${FORECAST}`,
  Backtest: (data) => `name: Which model would have forecast best?\n${dataSection(data)}${BACKTEST}`,
  'Compare three estimators': () => COMPARISON,
  'Short memory taken for long': () => FALSE_ALARMS,
};
