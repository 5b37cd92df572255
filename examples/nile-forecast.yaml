# yaml-language-server: $schema=../schemas/spec.schema.json
name: Does long memory forecast the Nile better?
data:
  file: data/nile.csv
  transform: [log]
methods:
  walk: { model: random-walk, estimator: mle }
  arma: { model: { use: arima, p: auto, q: auto }, estimator: mle }
  long-memory: { model: arfima, estimator: mcmc }
forecast: { horizon: 10 }
backtest: { train: 0.5, horizons: [1, 10], baseline: arma }
