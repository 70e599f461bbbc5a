# Twenty runs that exist already, of a pin fin 100 mm long and 5 mm thick, with its base at 100 °C in
# air at 20 °C. They come from the closed form T = 20 + 80 cosh(m (L - x)) / cosh(m L), m² = 4 h / (k d).
version: 1
title: A pin fin from recorded runs
simulator:
  type: recorded
  table: recorded-fin/runs.csv
  parameters: [conductivity, film]
  outputs:
    heat: {column: heat}
    temperature: {matrix: recorded-fin/temperatures.csv}
method: {type: rbf}
statistics:
  quantiles: [0.05, 0.95]
probes: [[0.1]]
