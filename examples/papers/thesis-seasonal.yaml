# yaml-language-server: $schema=../../schemas/spec.schema.json
# The thesis, Tables 3.2 and 3.3: one Gegenbauer factor at π/6 (period 12) or π/3 (period 6).
# A method is given its period, so the two frequencies are two runs. For π/6, change the one number marked &period.
name: The thesis's seasonal estimators
simulate:
  model: { use: garma, factors: [{ period: &period 6 }] }
  parameters: { D1: { each: [-1.15, -0.55, 0.05, 0.65, 1.25] } }
  n: 1024
  replications: 2000
methods:
  LPSE-65: { estimator: { use: seasonal-log-periodogram, period: *period, taper: 2, bandwidth: { power: 0.65 } } }
  LPSE-80: { estimator: { use: seasonal-log-periodogram, period: *period, taper: 2, bandwidth: { power: 0.8 } } }
  GSE-65: { estimator: { use: seasonal-whittle, period: *period, taper: 2, bandwidth: { power: 0.65 } } }
  GSE-80: { estimator: { use: seasonal-whittle, period: *period, taper: 2, bandwidth: { power: 0.8 } } }
