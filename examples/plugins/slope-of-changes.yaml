name: Two estimators of a long-run relation
plugins: [./slope-of-changes.ts]
simulate:
  model: correlated-noise
  # A = 2 B + an error with d = 0.2, whose shocks may be correlated with those of B.
  parameters: { d: 0.8, dError: 0.2, 'beta[B]': 2, correlation: { each: [0, 0.5] } }
  n: 500
  replications: 200
joint:
  slope-of-changes: { estimator: slope-of-changes }
  narrow-band: { estimator: narrow-band }
