# yaml-language-server: $schema=../../schemas/spec.schema.json
# The data are the series GNP of the US Bureau of Economic Analysis: https://fred.stlouisfed.org/series/GNP
name: US GNP growth (Cohen Gabor and Grazian, Tables 2 to 5)
level: 0.9
data:
  file: data/us-gnp.csv
  to: 2024-01-01
  transform: [log, diff, { use: scale, by: 100 }, demean]
methods:
  MCMC: &method
    model: { use: arfima, p: { each: [0, 1] }, q: { each: [0, 1] } }
    estimator: { use: mcmc-simultaneous, thin: 12 }
    fixed: { mean: 0 }
    priors: { sigma2: { use: inverse-gamma, shape: 33, scale: 45 } }
  MCMC Filter: { <<: *method, estimator: { use: mcmc-filtered, thin: 12 } }
  exact: { <<: *method, estimator: mcmc }
