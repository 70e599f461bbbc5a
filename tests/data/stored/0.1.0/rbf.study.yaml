version: 1
simulator:
  type: fem
  mesh: {shape: l-shape, cells: 2}
  regions:
    D1: {conductivity: {mean: 30, std: 6, correlationLength: 4, terms: 2}, gamma: 1, source: 1}
    D2: {conductivity: {mean: 5, std: 1, correlationLength: 4, terms: 1}, gamma: 1, source: 1}
    D3: {conductivity: 100, source: 1}
  boundaries:
    top: {value: 0}
    right: {value: 1}
screening: {keep: 2}
method: {type: rbf, kernel: multiquadric, trend: linear, extraPoints: 4}
statistics: {quantiles: [0.68], samples: 1024, estimator: p2}
probes: [[0.25, 0.75]]
