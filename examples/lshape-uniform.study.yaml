# The paper's first example: 18 uniform variables, screened down to 6, on 12,160 nodes.
version: 1
title: L-shaped plate with widely scattered conductivities
simulator:
  type: fem
  mesh: {shape: l-shape, cells: 63}
  regions:
    D1: {conductivity: {mean: 30, std: 10, correlationLength: 1, terms: 6}, gamma: 1, source: 1}
    D2: {conductivity: {mean: 5, std: 1.5, correlationLength: 0.5, terms: 7}, gamma: 1, source: 1}
    D3: {conductivity: {mean: 100, std: 30, correlationLength: 1.5, terms: 5}, gamma: 1, source: 1}
  boundaries:
    top: {value: 0}
    right: {value: 1}
screening: {keep: 6, dropped: mean, weights: nodes}
method: {type: rbf, kernel: multiquadric, trend: linear, shape: 10}
statistics: {quantiles: [0.5, 0.68, 0.9], samples: 2000, estimator: p2}
probes: [[0.25, 0.875], [0.125, 0.75], [0.375, 0.625], [0.125, 0.375], [0.25, 0.25], [0.375, 0.125], [0.625, 0.375], [0.875, 0.25]]
