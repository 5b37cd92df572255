name: The Nile as fractional Gaussian noise
plugins: [./fgn.ts, ./variogram.ts]
data:
  file: ../data/nile.csv
methods:
  mle: { model: fgn, estimator: mle }
  mcmc: { model: fgn, estimator: mcmc }
  abc: { model: fgn, estimator: { use: abc-rejection, simulations: 20000 } }
  abc-variogram:
    { model: fgn, estimator: { use: abc-smc, simulations: 15000, particles: 400, summaries: [variogram, mean-terms] } }
forecast: { horizon: 5 }
