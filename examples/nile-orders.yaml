# yaml-language-server: $schema=../schemas/spec.schema.json
version: 1
name: Does the Nile need short memory, a trend or a unit root as well?
data:
  file: data/nile.csv
methods:
  by-bic:
    model: { use: arfima, p: auto, q: auto }
    estimator: mle
  with-trend:
    model: { use: arfima, trend: 1 }
    estimator: mle
  across-one-half:
    model: { use: arfima, differences: 1 }
    estimator: mcmc
  arma-too:
    model: { use: arfima, p: 1, q: 1 }
    estimator: mcmc
    priors:
      d: { use: uniform, lower: 0, upper: 0.5 }
