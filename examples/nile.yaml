# yaml-language-server: $schema=../schemas/spec.schema.json
version: 1
name: Yearly minima of the Nile, 622 to 1284
data:
  file: data/nile.csv
methods:
  bayes:
    model: arfima
    estimator: { use: mcmc, draws: 10000 }
