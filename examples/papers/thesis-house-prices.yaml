# The thesis, chapter 4 and Table 4.1: the memory of house prices in the 50 states and Washington, D.C.
# The data are not shipped. The Federal Housing Finance Agency offers its quarterly all-transactions index by state
# at https://www.fhfa.gov/data/hpi/datasets. Save it with a date column (1975-01-01, 1975-04-01, …) and then one
# column for each state, named by its postal code.
name: US house prices by state
data:
  file: data/us-state-hpi.csv
  column: all
  to: 2011-04-01 # 146 quarters
methods:
  extended-whittle: { estimator: { use: extended-local-whittle, bandwidth: { power: 0.8 }, polynomial: 1 } }
cluster: { method: extended-whittle, parameter: d }
