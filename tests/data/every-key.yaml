# Sound studies that between them reach every map and every choice of words in study.schema.json.
# Their files are in inputs/.
- version: 1
  parameters:
    a: {range: [1, 2], distribution: {type: uniform}}
    b: {distribution: {type: normal, mean: 1, std: 1}}
    c: {distribution: {type: truncated-normal, mean: 1, std: 1, min: 0}}
    d: {distribution: {type: lognormal, mean: 1, std: 1}}
    e: {distribution: {type: triangular, min: 0, mode: 1, max: 2}}
    f: {distribution: {type: beta, alpha: 2, beta: 3}}
    g: {distribution: {type: gamma, shape: 2, scale: 1}}
    h: {distribution: {type: weibull, shape: 2, scale: 1}}
    i: {distribution: {type: empirical, file: runs.csv, column: mass}}
    j: {distribution: {type: gumbel, mean: 1, std: 1}, unit: N}
    k: {distribution: {type: exponential, mean: 1}}
    l: {distribution: {type: log-uniform, min: 1e-16, max: 1e-11}}
    m: {distribution: {type: integer, min: 4, max: 8}}
    o: {distribution: {type: choice, values: [steel, alu], weights: [2, 1]}}
  simulator:
    type: command
    command: [sh]
    templates: [{deck: model.template}]
    timeout: 10
    exitCodes: [0, 1]
    outputs:
      T: {file: out.vtu, component: x, step: first, format: vtu, location: node}
      U: {file: out.vtu, component: 1, step: 2}
      V: {file: out.frd, time: 4.0}
      W: {file: out.frd, loadStep: 1}
      Y: {file: out.frd, time: {from: 0, to: 30, count: 61}}
      Z: {file: out.frd, time: [1, 2]}
      X: {file: "out_*.vtu", time: last}
      f: {pattern: f, match: all, size: 3}
  executor: {type: slurm, jobs: 2, maxQueued: 9, arraySize: 9, poll: 1, latency: 1, patience: 9, retries: 1}
  screening: {keep: 2, threshold: 0.1, dropped: mean, weights: nodes}
  method: {type: auto, tolerance: 0.1, maxSolves: 99, smoothing: false, batch: 4, seed: 2, validation: 3, svdThreshold: 0.01}
  statistics: {quantiles: [0.5], samples: 64, sampler: random, estimator: p2}
  scenarios: {base: {correlations: [[a, b, 0.5]]}}
  outputs: {T: {title: Temperature, unit: K, transform: auto}}
  quantities: {peak: {of: T, space: max, region: chip}, sensor: {of: T, at: [0, 0]}, worst: {of: Y, time: max}, late: {of: Y, time: 30}}
  limits: {hot: {of: T, above: 400, below: 250, region: chip, allowed: 0.001}}
- parameters: &two {a: {range: [1, 2]}, b: {range: [1, 2]}}
  simulator: {type: dakota, command: [sh], parametersFormat: json, responses: [f, {g: {size: 2}}]}
  executor: {type: manual}
  method: {type: rbf, kernel: gaussian, trend: linear, shape: 2, metric: uniform, extraPoints: 2, placement: greedy}
- parameters: *two
  simulator: {type: umbridge, url: 'http://localhost:4242', patience: 9}
  executor: {type: local, jobs: 2}
  method: {type: collocation, rule: leja, level: 1, grid: tensor, growth: odd}
- simulator:
    type: fem
    mesh: {shape: l-shape, cells: 2, grading: 2}
    regions:
      default:
        conductivity: {mean: 9, std: 1, correlationLength: 1, terms: 1, variables: normal, covariance: matern, smoothness: 2.5}
    boundaries: {top: {convection: {coefficient: 1, ambient: 0}}}
  method: {type: sampling}
  statistics: {samples: 4}
- simulator:
    type: fem
    mesh: {shape: l-shape, cells: 2}
    regions:
      default: {conductivity: {mean: 9, std: 1, correlationLength: 1, terms: 1}}
    boundaries: {top: {value: 0}}
  method: {type: adaptive}
- simulator:
    type: recorded
    table: runs.csv
    parameters: [thickness, load]
    match: index
    noise: true
    distributions: observed
    outputs: {mass: {column: mass, component: real}, stress: {fileColumn: file, component: mises}}
  method: {type: auto, suggest: 2}
  leaveOut: [2]
- simulator:
    type: recorded
    table: runs.csv
    parameters: [thickness, load]
    mesh: {points: coords.npy, cells: triangles.npy, cellType: triangle}
    outputs: {u: {matrix: snapshots.npy, runs: rows}, mass: {columns: [mass], component: real}}
  method: {type: rbf}
- parameters: *two
  simulator:
    type: fem
    mesh: {shape: l-shape, cells: 2}
    time: {end: 1, count: 3, tolerance: 0.001}
    initial: a + x
    regions: {default: {conductivity: 1, capacity: b, source: t}}
- parameters: *two
  simulator:
    type: fem
    mesh: {shape: l-shape, cells: 2}
    time: {end: 1, step: 0.1}
    initial: steady
    regions: {default: {conductivity: a, capacity: b}}
    boundaries: {top: {value: t}}
- parameters: *two
  simulator: {type: fem, mesh: {shape: l-shape, cells: 4}, regions: {default: {conductivity: a, source: b}}, boundaries: {top: {value: 0}}}
  coarse: {simulator: {mesh: {shape: l-shape, cells: 2}}, cost: 0.1, executor: {type: local}}
