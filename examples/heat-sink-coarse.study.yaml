# The heat sink again, with a coarse mesh beside the fine one: many cheap runs learn the response, and a few fine ones correct it.
version: 1
title: Chip under a finned heat sink, on two meshes
parameters:
  power: {range: [25, 35], unit: W}
  air: {range: [20, 40], unit: °C}
  kPad: {range: [3, 6], unit: W/(m K)}
  kSink: {distribution: {type: normal, mean: 200, std: 8}, unit: W/(m K)}
simulator:
  type: fem
  mesh: {file: heat-sink.msh}
  regions:
    chip:
      conductivity: 148 * (300 / (u + 273.15))^1.3   # silicon conducts less when hot
      source: power / (0.016 * 0.016 * 0.0015)
    pad: {conductivity: kPad}
    sink: {conductivity: kSink}
  boundaries:
    fins:
      convection:
        # The air flow is uneven, so the coefficient is a random field.
        coefficient: {mean: 60, std: 12, covariance: squared-exponential, correlationLength: 0.04, terms: 95%, lognormal: true}
        ambient: air
coarse:
  simulator: {mesh: {file: heat-sink-coarse.msh}}
  cost: 0.08    # of a fine run; the command status shows the time of each
method: {type: auto, maxSolves: 25}    # in fine runs
outputs:
  u: {title: Temperature, unit: °C}
statistics: {quantiles: [0.5, 0.95], exceedance: [90], sobol: true}
probes: [[0, 0, -0.002], [0.024, 0, 0.03]]   # under the middle of the chip; the tip of an outer fin
