version: 1
parameters:
  x: {range: [1, 3]}
simulator:
  type: dakota
  command: [sh, driver.sh]
  responses: [f]
method: {type: collocation, rule: clenshaw-curtis, level: 1}
statistics: {samples: 1024}
