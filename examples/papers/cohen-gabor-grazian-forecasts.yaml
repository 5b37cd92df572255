# yaml-language-server: $schema=../../schemas/spec.schema.json
name: Forecasts of 15 held-out values (Cohen Gabor and Grazian, Table 40)
level: 0.9
simulate:
  model: { use: arfima, p: 1 }
  parameters: { d: { each: [0.2, 0.4] }, phi1: 0.2 }
  n: 1000
  replications: 200
methods:
  MCMC:
    model: simulated
    estimator: { use: mcmc, chains: 1, draws: 100, warmup: 100, evidence: false }
    fixed: { mean: 0 }
    priors: { sigma2: { use: inverse-gamma, shape: 28, scale: 30 } }
  Frequentist: { model: simulated, estimator: mle }
forecast: { horizon: 15 }
