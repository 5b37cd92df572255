# yaml-language-server: $schema=../schemas/spec.schema.json
version: 1
name: Exact against Whittle maximum likelihood
simulate:
  model: { use: arfima, p: 1 }
  parameters: { d: { each: [0.1, 0.3] }, phi1: -0.3 }
  n: { each: [500, 1000] }
  replications: 200
methods:
  exact: { model: { use: arfima, p: 1 }, estimator: mle }
  whittle: { model: { use: arfima, p: 1 }, estimator: whittle }
