# yaml-language-server: $schema=../../schemas/spec.schema.json
# Bhardwaj and Swanson (2006), rows REG1 to REG3 of Tables 5 and 7: levels −1 and 1 under noise of variance 1.
version: 1
name: Spurious long memory under regime switching
simulate:
  model: regime-switching
  parameters:
    each:
      - { p00: 0.95, p11: 0.95, separation: 2 }
      - { p00: 0.99, p11: 0.99, separation: 2 }
      - { p00: 0.995, p11: 0.995, separation: 2 }
  n: { each: [500, 2000] }
  replications: 1000
methods:
  rr: { estimator: rescaled-range }
tests: [lhm, rescaled-range]
