# Needs the plug-in in this folder. To try its rule instead of its kernel, add
#   --set 'method={type: collocation, rule: {type: fejer, coverage: 0.95}, level: 2}'
version: 1
title: A steel cantilever
parameters:
  load: {range: [800, 1200]}           # N
  modulus: {range: [190e9, 220e9]}     # Pa
simulator: {type: cantilever, length: 2, width: 0.05, height: 0.1, cells: 40}
method: {type: rbf, kernel: {type: rational-quadratic, exponent: 2}, extraPoints: 15}
statistics: {quantiles: [0.95], samples: 4096}
probes: [[2, 0.05]]
