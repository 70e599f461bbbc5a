version: 1
parameters:
  k: {distribution: {type: lognormal, mean: 52, std: 5}}
  film: {distribution: {type: triangular, min: 50, mode: 80, max: 150}}
simulator:
  type: fem
  mesh: {file: plate.msh}
  regions:
    plate: {conductivity: k * (1 + 0.002 * u), source: 100}
  boundaries:
    hot: {value: 100}
    cooled: {convection: {coefficient: film, ambient: 20}}
statistics: {quantiles: [0.1, 0.9], exceedance: [50], samples: 1024}
probes: [[0.3, 0.5]]
method: {type: collocation, rule: gauss, level: 1}
