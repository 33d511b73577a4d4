# Written by herding. Hashes are SHA-256.
format: 1
experiment: garch-8387
manifest:
  format: 1
  model: garch
  seed: 2002
  parameters:
    omega: 0.000001
    alpha: 0.08
    beta: 0.9
    noise: student-t
    nu: 8
  steps: 8387
  burn_in: 2000
  replicas: 499
  statistics:
    distribution:
      from: 0.001
      to: 1000
      per_decade: 10
    waiting:
      v_min: [0.4, 1.5]
      unit: v_av
      max_tau: 50
    clustering:
      v: [0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.25, 3.5, 3.75, 4, 4.25, 4.5, 4.75, 5]
    correlation:
      max_tau: 300
      fit_from: 1
      fit_to: 49
    series: 0
    states: false
tables:
  clustering.csv: d1a06cdcc83012b576dc1d9e66aaac2cb0377670ebeb25f1e1756fcb54b016ba
  correlation.csv: b36439a2dd46ba20989bca24b03b3eaf50499d3ada4bc9294d18bc1a960a2de8
  distribution.csv: ace02c5b902d9cf24b921997fc7cf75639ef18a896bb25b7e79ff45a6c4563b7
  replicas.csv: 3459ba56f4486f89dc2cab4a571260ea0d7c4e067635e520d08cb6cc449bdd4a
  summary.csv: e603efa8f4c454c74dfc86184b700ddd0e9260f2f5cc835a930e2f515235eda6
  waiting.csv: 387ab1169ff52a19e4ef78bbbbf73a3d38f72fb898b5ea8bc0617b96d4251803
