# Needs CalculiX's solver ccx on the PATH (Debian: calculix-ccx). Units: mm and MPa.
version: 1
title: A flywheel in CalculiX, with uncertain loads and material
parameters:
  pressure: {range: [40, 80]}          # of the press fit
  rpm: {range: [12000, 18000]}
  modulus: {range: [195000, 215000]}
  poisson: {range: [0.27, 0.31]}
simulator:
  type: command
  command: [ccx, -i, flywheel]
  templates: [calculix/flywheel.inp.template]
  files: [calculix/mesh.inp]
  timeout: 120
  outputs:
    displacement: {file: flywheel.frd, field: DISP, component: magnitude}
    stress: {file: flywheel.frd, field: STRESS, component: mises}
    growth: {file: flywheel.dat, pattern: 'set RIM.*\s+\d+'}    # the number after the node's
executor: {type: local, jobs: 2}
method: {type: collocation, rule: gauss, level: 2, validation: 5}
statistics:
  quantiles: [0.05, 0.5, 0.95]
probes: [[20, 0, 0], [100, 0, 0]]      # the bore and the rim
