# yaml-language-server: $schema=../../schemas/spec.schema.json
# The data are the monthly means of the Met Office's HadCET: https://www.metoffice.gov.uk/hadobs/hadcet/
name: Central England Temperature (Graves et al., Tables 7 and 8)
data:
  file: data/cet-monthly.csv
  to: 2000-12-01
  transform: [{ use: deseasonalise, period: 12 }]
methods:
  conditional:
    model: &seasonal { use: garma, origin: true, factors: [{ period: 12 }] }
    estimator: { use: mcmc-conditional, evidence: false }
  exact:
    model: *seasonal
    estimator: { use: mcmc, draws: 300, thin: 1, evidence: false }
