# Does a chip under an aluminium heat sink stay cool enough? SI units, temperatures in °C.
version: 1
title: Chip under a finned heat sink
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
outputs:
  u: {title: Temperature, unit: °C}
limits:
  overheating: {above: 90, region: chip, allowed: 0.01}
statistics: {quantiles: [0.5, 0.95], exceedance: [90], sobol: true}
probes: [[0, 0, -0.002], [0.024, 0, 0.03]]   # under the middle of the chip; the tip of an outer fin
