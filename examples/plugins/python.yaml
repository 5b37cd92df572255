name: An estimator in Python
data:
  file: ../data/nile.csv
methods:
  lag-one: { estimator: { use: command, run: [python3, lag_one.py] } }
