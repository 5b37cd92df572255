plugins: [./index.js]
simulate: { model: arfima, parameters: { d: 0.1 }, n: 100, replications: 8 }
methods:
  injected: { estimator: injected }
