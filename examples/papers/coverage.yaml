# yaml-language-server: $schema=../../schemas/spec.schema.json
name: Coverage of the semi-parametric estimators at their defaults
simulate:
  model: arfima
  parameters: { d: { each: [-0.4, -0.2, 0, 0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.4, 1.6, 1.9, 2.3] } }
  n: 1000
  replications: 1000
methods:
  default:
    estimator:
      each:
        - gph
        - local-whittle
        - exact-local-whittle
        - modified-local-whittle
        - extended-local-whittle
        - wavelet-regression
        - wavelet-whittle
        - dfa
        - rescaled-range
