# yaml-language-server: $schema=../../schemas/spec.schema.json
# The data are the series GNP of the US Bureau of Economic Analysis: https://fred.stlouisfed.org/series/GNP
# The paper has 15,000,000 simulations.
name: US GNP growth by the three ABC variants of Cohen Gabor and Grazian
level: 0.9
data:
  file: data/us-gnp.csv
  to: 2024-01-01
  transform: [log, diff, { use: scale, by: 100 }, demean]
methods:
  abc:
    model: { use: arfima, p: 1 }
    fixed: { mean: 0 }
    priors: { sigma2: { use: inverse-gamma, shape: 33, scale: 45 } }
    estimator:
      use: abc-rejection
      simulations: 300000
      criteria:
        - summary: { each: [periodogram, { use: periodogram, count: 20 }, pooled-log-periodogram] } # FP, 20P, LogP
          quantile: 0.01
        - { summary: { use: whittle-estimates, parameters: [phi1] }, quantile: 0.01 }
        - { summary: variance, quantile: 0.5 }
