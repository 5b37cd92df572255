# yaml-language-server: $schema=../schemas/spec.schema.json
name: The slope of a relation whose error has memory
simulate:
  model: { use: correlated-noise, series: 2 }
  parameters: { d: 1, dError: { each: [0, 0.4] }, 'beta[B]': 1, correlation: 0.5 }
  n: 500
  replications: 200
joint:
  plain: { estimator: narrow-band }
  modified: { estimator: { use: narrow-band, modified: true } }
jointTests: [variance-ratio-rank]
