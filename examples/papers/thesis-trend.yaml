# The thesis, section 2.4.3 and equation (2.28): the line 1 + 2t does no harm to estimators that difference the
# series, extend its Fourier transform or use wavelets. The plain local Whittle estimator does none of these.
name: A linear trend
simulate:
  model: arfima
  parameters: { d: 0.7 }
  n: 500
  replications: 1000
  transform: { each: [[], [{ use: add-trend, intercept: 1, slope: 2 }]] }
methods:
  gph: { estimator: { use: gph, bandwidth: { power: 0.8 }, differences: 1, taper: 1 } }
  tapered-whittle: { estimator: { use: local-whittle, bandwidth: { power: 0.8 }, differences: 1, taper: 1 } }
  extended-whittle: { estimator: { use: extended-local-whittle, bandwidth: { power: 0.8 }, polynomial: 1 } }
  wavelet-whittle: { estimator: { use: wavelet-whittle, moments: 2, trimFine: 1, trimCoarse: 0 } }
  plain-whittle: { estimator: { use: local-whittle, bandwidth: { power: 0.8 } } }
