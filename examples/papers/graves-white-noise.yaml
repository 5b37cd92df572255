# yaml-language-server: $schema=../../schemas/spec.schema.json
name: White noise (Graves et al., Table 1)
simulate: { model: arfima, parameters: { d: 0 }, n: 1024, replications: 100 }
methods:
  conditional:
    {
      model: arfima,
      estimator: { use: mcmc-conditional, chains: 2, draws: 500, warmup: 300, thin: 2, evidence: false },
    }
