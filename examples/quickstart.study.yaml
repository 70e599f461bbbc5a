# A first study, done in seconds: heat flow through a plate of three materials of uncertain conductivity.
version: 1
title: L-shaped plate, a quick start
simulator:
  type: fem
  mesh: {shape: l-shape, cells: 24}    # cells along a square's side
  regions:                             # each random field adds its terms as parameters: D1_1, D1_2, ...
    D1: {conductivity: {mean: 30, std: 6, correlationLength: 2, terms: 2}, gamma: 1, source: 1}
    D2: {conductivity: {mean: 5, std: 1, correlationLength: 1.5, terms: 2}, gamma: 1, source: 1}
    D3: {conductivity: {mean: 100, std: 20, correlationLength: 1.5, terms: 2}, gamma: 1, source: 1}
  boundaries:
    top: {value: 0}
    right: {value: 1}
method: {type: auto, tolerance: 0.05, maxSolves: 60}
statistics: {quantiles: [0.05, 0.5, 0.95], sobol: true, samples: 32768}
probes: [[0.25, 0.875], [0.25, 0.25], [0.75, 0.25]]
