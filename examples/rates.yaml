# yaml-language-server: $schema=../schemas/spec.schema.json
name: Three US interest rates
data: { file: data/us-rates.csv, column: [funds, bill, year] }
joint:
  var: { estimator: { use: fcvar, rank: 2, lags: 1, robust: true } }
  slopes: { estimator: narrow-band }
  scales: { estimator: dcca }
jointTests: [variance-ratio-rank]
forecast: { horizon: 8 }
