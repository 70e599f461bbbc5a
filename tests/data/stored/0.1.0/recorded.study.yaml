version: 1
simulator:
  type: recorded
  table: runs.csv
  parameters: [a, b]
  outputs: {sum: sum}
method: {type: rbf}
statistics: {samples: 1024}
