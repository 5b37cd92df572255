# Needs R, with the packages fracdiff and jsonlite.
name: Built-in estimators, R's fracdiff and a plugin, on the same series
plugins: [./aggregated-variance.ts]
simulate:
  model: arfima
  parameters: { d: { each: [0.1, 0.3] } }
  n: 1000
  replications: 100
methods:
  mle: { model: arfima, estimator: mle }
  local-whittle: { estimator: local-whittle }
  fracdiff: { estimator: { use: command, run: [Rscript, fracdiff.R] } }
  aggregated-variance: { estimator: aggregated-variance }
