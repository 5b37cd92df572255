# yaml-language-server: $schema=../../schemas/spec.schema.json
name: Long against short memory when the truth is known (the design of Bhardwaj and Swanson, Tables 8 and 9)
simulate:
  model: { use: arfima, p: 1 }
  parameters: { each: [{ d: 0.4, phi1: 0.3 }, { d: 0, phi1: 0.75 }] }
  n: { each: [500, 2000] }
  replications: 100
methods:
  arma: { model: { use: arima, p: auto, q: auto, maxQ: 1 }, estimator: mle }
  arfima: { model: { use: arfima, p: auto, maxP: 1 }, estimator: two-step }
backtest: { train: 0.5, baseline: arma }
