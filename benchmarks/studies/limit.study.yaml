# The default study with a rare limit on the whole field. There the maximum is the fixed value 1, so
# here both ends are at 0, and the source makes a hot spot that moves with the conductivities.
version: 1
title: L-shaped plate with a limit near 1e-6, on 103,416 nodes
simulator:
  type: fem
  mesh: {shape: l-shape, cells: 185}
  regions:
    D1: {conductivity: {mean: 30, std: 10, correlationLength: 1, terms: 6}, gamma: 1, source: 1}
    D2: {conductivity: {mean: 5, std: 1.5, correlationLength: 0.5, terms: 7}, gamma: 1, source: 1}
    D3: {conductivity: {mean: 100, std: 30, correlationLength: 1.5, terms: 5}, gamma: 1, source: 1}
  boundaries:
    top: {value: 0}
    right: {value: 0}
method: {type: auto, tolerance: 0.0001, maxSolves: 150}
limits:
  hot: {of: u, above: 0.0365}
statistics: {quantiles: [0.5, 0.68, 0.9], sobol: true}
probes: [[0.25, 0.875], [0.25, 0.25], [0.875, 0.25]]
