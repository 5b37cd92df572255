# yaml-language-server: $schema=../../schemas/spec.schema.json
# Bhardwaj and Swanson (2006), rows AR1 to AR4 of Tables 5 and 7.
version: 1
name: Spurious long memory in an AR(1)
simulate:
  model: { use: arfima, p: 1 }
  parameters: { d: 0, phi1: { each: [0.25, 0.5, 0.75, 0.95] } }
  n: { each: [500, 2000] }
  replications: 1000
methods:
  rr: { estimator: rescaled-range }
tests: [lhm, rescaled-range]
