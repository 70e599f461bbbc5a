version: 1
parameters:
  load: {range: [1, 3]}
simulator:
  type: command
  command: [sh, square.sh]
  templates: [square.sh.template]
  outputs:
    u: {file: square.vtk, field: u}
    peak: {pattern: peak}
method: {type: rbf}
statistics: {samples: 1024}
probes: [[0.5, 0.25]]
