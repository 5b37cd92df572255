# yaml-language-server: $schema=../../schemas/spec.schema.json
# All 30 scenarios. `model: simulated` fits each series by the model of its own scenario.
name: The simulation study of Cohen Gabor and Grazian (Tables 6 to 35)
level: 0.9
simulate:
  each:
    - model: { use: arfima, p: 1, q: 1 }
      parameters:
        each:
          - { d: &memories { each: [0.05, 0.1, 0.2, 0.3, 0.4] }, phi1: 0.2, theta1: 0.2 }
          - { d: *memories, phi1: 0.5, theta1: 0.5 }
      n: 1000
      replications: 200
    - {
        model: { use: arfima, p: 1 },
        parameters: { d: *memories, phi1: &short { each: [0.2, 0.5] } },
        n: 1000,
        replications: 200,
      }
    - { model: { use: arfima, q: 1 }, parameters: { d: *memories, theta1: *short }, n: 1000, replications: 200 }
methods:
  exact:
    model: simulated
    estimator: mcmc
    fixed: { mean: 0 }
    priors: { sigma2: { use: inverse-gamma, shape: 28, scale: 30 } }
