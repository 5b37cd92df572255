# yaml-language-server: $schema=../schemas/spec.schema.json
name: The Nile by ABC, beside the exact posterior
data:
  file: data/nile.csv
methods:
  exact: { estimator: mcmc }
  rejection: { estimator: { use: abc-rejection, simulations: 20000 } }
  sequential: { estimator: { use: abc-smc, simulations: 15000, particles: 400 } }
