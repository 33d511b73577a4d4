# Written by herding. Hashes are SHA-256.
format: 1
experiment: three-component-784
manifest:
  format: 1
  model: three-component
  seed: 2002
  parameters:
    epsilon: 2
    epsilon3: 6
    rho: 0.001
    rho3: 0.01
    volatility: share
    x_rate: printed
  steps: 784
  burn_in: 10000
  replicas: 1999
  statistics:
    distribution:
      from: 0.001
      to: 1000
      per_decade: 6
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
  clustering.csv: 77d966d8baec05e9bcd21cf9cfa2386cbd6d314b9c0f6dc43867d97cd8723e91
  correlation.csv: 4c4d1ff11986ea54d888d5ba83b9a8a315acd946ff3923104ceaf69c32d9ac62
  distribution.csv: f564c248dd0a48ea813cd4aa22dd3adecce8ac8c6d3429ad23c3aebcc0683cb2
  replicas.csv: dfc8c6f7d0c56f45ae8263f87b7491daef29de69d58c150251b66eefb95c1fd2
  summary.csv: 10df788ad2b4ea297583880e8a994aefda4f9beb645206ecaa3335e35fec50d9
  waiting.csv: 2679c91cefebcd90c9d96374ee3c19534301853457494783684fa8f95ef3935f
