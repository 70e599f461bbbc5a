# Laminar flow through a plane channel, with uncertain viscosity and inlet speed. Needs OpenFOAM.
# The folder openfoam is an ordinary case, with {speed} in 0/U and {nu} in constant/transportProperties.
title: A laminar channel in OpenFOAM
parameters:
  nu: {range: [0.8e-5, 1.6e-5], unit: m²/s}
  speed: {range: [0.008, 0.016], unit: m/s}
simulator:
  type: command
  # Debian's package needs this variable. A shell that is set up for OpenFOAM has it already.
  command: [sh, -c, 'export WM_PROJECT_DIR="${WM_PROJECT_DIR:-/usr/share/openfoam}"; blockMesh && pimpleFoam']
  templates: {.: openfoam}
  outputs:
    p: {file: .}
    U: {file: ., component: x}
    drag: {file: postProcessing/drag/0/force.dat, field: total_x, time: {from: 0.25, to: 2, count: 8}}
outputs:
  p: {title: Kinematic pressure, unit: m²/s²}
  U: {title: Velocity along the channel, unit: m/s}
  drag: {title: Drag on the walls, unit: N}
statistics: {quantiles: [0.05, 0.95]}
probes: [[0.085, 0.005, 0.0005]]
