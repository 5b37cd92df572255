# yaml-language-server: $schema=../../schemas/spec.schema.json
# The size of Qu's (2011) test on true long memory.
version: 1
name: Qu's test on fractional noise
simulate:
  model: arfima
  parameters: { d: { each: [0, 0.2, 0.4] } }
  n: { each: [500, 2000, 5000] }
  replications: 1000
tests: [qu]
