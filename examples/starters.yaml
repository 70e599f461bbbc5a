# What `quantifield init` and the workbench offer: NAME.study.yaml, with the files that it needs.
# The first is the default.
quickstart:
  description: A small L-shaped plate of three random materials; done in seconds
t4:
  description: A convection-cooled plate on a Gmsh mesh
  files: [t4.msh, t4.geo]
heat-sink:
  description: A chip under a finned heat sink, in 3-D, with a limit on its temperature
  files: [heat-sink.msh, heat-sink.geo]
heat-sink-coarse:
  description: The same on a fine and a coarse mesh, which saves fine runs
  files: [heat-sink.msh, heat-sink-coarse.msh, heat-sink.geo]
power-pulse:
  description: The same chip in a burst of power, over time
  files: [heat-sink.msh, heat-sink.geo]
recorded-fin:
  description: A table of runs that exist already
  files: [recorded-fin/runs.csv, recorded-fin/temperatures.csv]
ishigami:
  description: An external script as a Dakota driver; needs python3
  files: [ishigami.py]
calculix:
  description: An external solver with an input template; needs CalculiX
  files: [calculix/flywheel.inp.template, calculix/mesh.inp]
openfoam:
  description: A channel flow as an OpenFOAM case, with a drag history; needs OpenFOAM
  files: [openfoam/0/U, openfoam/0/p, openfoam/constant/transportProperties, openfoam/constant/turbulenceProperties,
    openfoam/system/blockMeshDict, openfoam/system/controlDict, openfoam/system/fvSchemes, openfoam/system/fvSolution]
lshape-uniform:
  description: The L shape with 18 uniform parameters, on 12,160 nodes
lshape-paper:
  description: The L shape with 18 normal parameters, on 103,416 nodes
