# yaml-language-server: $schema=../../schemas/spec.schema.json
# The power of Qu's (2011) test against white noise with rare shifts of level, which the local Whittle test takes for long memory.
version: 1
name: Qu's test on level shifts
simulate:
  model: arfima
  parameters: { d: 0 }
  transform: [{ use: add-regime-shifts, levels: [-0.5, 0.5], noise: [0, 0], stay: 0.998 }]
  n: { each: [500, 2000, 5000] }
  replications: 1000
tests: [qu, local-whittle]
