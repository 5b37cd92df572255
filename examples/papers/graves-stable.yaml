# yaml-language-server: $schema=../../schemas/spec.schema.json
name: Unknown orders and stable innovations (Graves et al., equation 10)
simulate:
  model: { use: arfima, p: 2, q: 1, innovations: stable }
  parameters: { d: 0.25, phi1: 0, phi2: 0.5625, theta1: 0.3333333333333333, alpha: 1.75 }
  n: 1024
  replications: 100
methods:
  conditional:
    model: { use: rj-arfima, innovations: stable }
    estimator: { use: mcmc-conditional, draws: 250, warmup: 1200, thin: 3, evidence: false }
