# The path that most users take: `auto` on a large mesh, with quantiles and Sobol maps.
version: 1
title: L-shaped plate with widely scattered conductivities, on 103,416 nodes
simulator:
  type: fem
  mesh: {shape: l-shape, cells: 185}
  regions:
    D1: {conductivity: {mean: 30, std: 10, correlationLength: 1, terms: 6}, gamma: 1, source: 1}
    D2: {conductivity: {mean: 5, std: 1.5, correlationLength: 0.5, terms: 7}, gamma: 1, source: 1}
    D3: {conductivity: {mean: 100, std: 30, correlationLength: 1.5, terms: 5}, gamma: 1, source: 1}
  boundaries:
    top: {value: 0}
    right: {value: 1}
method: {type: auto, maxSolves: 150}
statistics: {quantiles: [0.5, 0.68, 0.9], sobol: true}
probes: [[0.25, 0.875], [0.25, 0.25], [0.875, 0.25]]
