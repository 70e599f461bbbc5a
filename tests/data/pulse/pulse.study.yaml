# reference.py writes reference.json from the series solution of this wall.
parameters:
  k: {range: [30, 50]}
  left: {range: [5e5, 1.5e6]}
  right: {range: [5e5, 1.5e6]}
simulator:
  type: command
  command: [ccx, -i, pulse]
  templates: [pulse.inp.template]
  files: [mesh.inp]
  outputs:
    T: {file: pulse.frd, field: NDTEMP, time: [1, 2, 4, 5, 6, 7, 8, 10, 15, 20, 30]}
    stress: {file: pulse.frd, field: STRESS, component: mises, time: all}
limits:
  yield: {of: stress, above: 600e6}
method: {type: auto, maxSolves: 40}
statistics: {quantiles: [0.05, 0.5, 0.95], sobol: true}
probes: [[0, 0, 0]]
