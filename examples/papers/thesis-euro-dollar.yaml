# yaml-language-server: $schema=../../schemas/spec.schema.json
# The data are the series EXUSEU of the Federal Reserve Board: https://fred.stlouisfed.org/series/EXUSEU
name: The euro in dollars (thesis, chapter 4)
data:
  file: data/eur-usd-monthly.csv
  to: 2012-03-01
methods:
  arfima: { model: { use: arfima, p: 1, q: 1 }, estimator: mle }
  garma: { model: { use: garma, factors: [{ period: auto }] }, estimator: whittle }
backtest: { train: 0.75, horizons: [1, 6, 12], baseline: arfima, refit: 6 }
