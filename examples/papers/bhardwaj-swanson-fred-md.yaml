# yaml-language-server: $schema=../../schemas/spec.schema.json
# The data are FRED-MD (McCracken and Ng, 2016): https://www.stlouisfed.org/research/economists/mccracken/fred-databases
name: Long against short memory on 126 macroeconomic series (after Bhardwaj and Swanson, section 3.3)
data:
  file: data/fred-md.csv
  column: all
methods:
  arma: { model: { use: arima, p: auto, q: auto }, estimator: mle }
  walk: { model: random-walk, estimator: mle }
  two-step: { model: &arfima { use: arfima, p: auto, q: auto, maxQ: 1 }, estimator: two-step }
  aml: { model: *arfima, estimator: aml }
  predictive: { model: { use: arfima, p: 1 }, estimator: predictive }
backtest: { train: 0.5, baseline: arma }
