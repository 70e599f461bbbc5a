version: 1
parameters:
  k: {distribution: {type: normal, mean: 52, std: 5}}
  film: {range: [50, 150]}
  air: {range: [10, 30]}
simulator:
  type: fem
  mesh: {file: plate.msh}
  regions:
    plate: {conductivity: k * (1 + 0.002 * u), source: 100}
  boundaries:
    hot: {value: 100}
    cooled: {convection: {coefficient: film, ambient: air}}
statistics: {quantiles: [0.1, 0.9], exceedance: [50], sobol: true, samples: 1024}
probes: [[0.3, 0.5]]
method: {type: collocation, rule: gauss, level: 1, validation: 3}
