# How hot does the chip of heat-sink.study.yaml get in a burst of power, and when? SI units, temperatures in °C.
version: 1
title: Chip under a power pulse
parameters:
  power: {range: [90, 130], unit: W}
  air: {range: [20, 40], unit: °C}
  kPad: {range: [3, 6], unit: W/(m K)}
  film: {range: [40, 80], unit: W/(m² K)}
simulator:
  type: fem
  mesh: {file: heat-sink.msh}
  time: {end: 10, count: 41, tolerance: 1e-3}
  initial: air
  regions:
    chip:
      conductivity: 130
      capacity: 2330 * 710
      # The power rises for 3 s, and falls for 3 s.
      source: "power * max(0, 1 - abs(t - 3) / 3) / (0.016 * 0.016 * 0.0015)"
    pad: {conductivity: kPad, capacity: 2500 * 900}
    sink: {conductivity: 200, capacity: 2700 * 900}
  boundaries:
    fins: {convection: {coefficient: film, ambient: air}}
outputs:
  u: {title: Temperature, unit: °C}
  peakTime: {unit: s}
quantities:
  chipPeak: {of: u, space: max, region: chip, time: max}
  peakTime: {of: u, space: max, region: chip, time: time-of-max}
  peakMap: {of: u, time: max}
limits:
  overheating: {of: u, above: 110, region: chip, allowed: 0.01}
statistics: {quantiles: [0.05, 0.95], sobol: true}
probes: [[0, 0, -0.002], [0.024, 0, 0.03]]   # under the middle of the chip; the tip of an outer fin
