# The thesis, section 2.4.2: GARCH(1,1) innovations leave the estimators about as accurate as Gaussian ones do.
# It states no GARCH coefficients, so these are ours.
name: GARCH innovations
simulate:
  model: { each: [arfima, { use: arfima, innovations: { use: garch, alpha: 0.1, beta: 0.8 } }] }
  parameters: { d: 0.7 }
  n: 500
  replications: 1000
methods:
  gph: { estimator: { use: gph, bandwidth: { power: 0.8 }, differences: 1, taper: 1 } }
  tapered-whittle: { estimator: { use: local-whittle, bandwidth: { power: 0.8 }, differences: 1, taper: 1 } }
  extended-whittle: { estimator: { use: extended-local-whittle, bandwidth: { power: 0.8 }, polynomial: 1 } }
  wavelet-whittle: { estimator: { use: wavelet-whittle, moments: 2, trimFine: 1, trimCoarse: 0 } }
