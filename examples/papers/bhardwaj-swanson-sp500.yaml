# yaml-language-server: $schema=../../schemas/spec.schema.json
# The data are daily closes of the S&P 500, which S&P Dow Jones Indices licenses: https://www.spglobal.com/spdji/
name: Absolute returns of the S&P 500 (Bhardwaj and Swanson, section 3.1)
data:
  file: data/sp500-daily.csv
  to: 2003-09-30
  transform: [log, diff, abs]
methods:
  RW: { model: random-walk, estimator: mle }
  GPH:
    {
      model: &arfima { use: arfima, p: auto, q: auto },
      estimator: { use: two-step, memory: { use: gph, bandwidth: { power: 0.5 } } },
    }
  RR: { model: *arfima, estimator: { use: two-step, memory: rescaled-range } }
  WHI: { model: *arfima, estimator: { use: two-step, memory: local-whittle } }
  AML: { model: *arfima, estimator: aml }
  AR: { model: { use: arima, p: 11 }, estimator: whittle }
  MA: { model: { use: arima, q: 12 }, estimator: whittle }
  ARMA: { model: { use: arima, p: auto, q: auto }, estimator: mle }
  AR-GARCH: { model: { use: ar-garch, p: 6 }, estimator: mle }
backtest: { train: 0.5, baseline: RW, refit: never }
