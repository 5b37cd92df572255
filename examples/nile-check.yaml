name: Could short memory, or long memory, have produced the Nile minima?
data: { file: data/nile.csv }
methods:
  short: { model: { use: arima, p: 1 }, estimator: mle }
  long: { model: arfima, estimator: mle }
followUps: [predictive-check]
