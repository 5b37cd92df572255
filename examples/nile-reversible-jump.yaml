# yaml-language-server: $schema=../schemas/spec.schema.json
name: The Nile, averaged over orders, and with heavy tails
data:
  file: data/nile.csv
methods:
  averaged:
    model: { use: rj-arfima, maxP: 5, maxQ: 5, lambda: 1 }
    estimator: mcmc
  gaussian:
    model: arfima
    estimator: mcmc-conditional
  student:
    model: { use: arfima, innovations: student-t }
    estimator: mcmc-conditional
