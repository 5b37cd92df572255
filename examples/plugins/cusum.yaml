name: A follow-up of our own on every fit
plugins: [./cusum.ts]
data: { file: ../data/nile.csv }
methods:
  memory: { model: arfima, estimator: mle }
  short: { model: { use: arima, p: 1 }, estimator: mle }
followUps: [cusum]
