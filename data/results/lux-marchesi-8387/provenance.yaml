# Written by herding. Hashes are SHA-256.
format: 1
experiment: lux-marchesi-8387
manifest:
  format: 1
  model: lux-marchesi
  seed: 2002
  parameters:
    set: 1999
    nu1: 2
    nu2: 0.6
    beta: 4
    tc: 0.5
    tf: 5
    alpha1: 0.6
    alpha2: 1.5
    alpha3: 1
    s: 0.75
    sigma: 0.05
  steps: 8387
  burn_in: 1000
  replicas: 99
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
  clustering.csv: 636b1ae3ae3ecfc4c43845d04c3236f778a09e5f7d64efc9a95dbb1c1ecafdb6
  correlation.csv: 0d62c711808c8cd0a4eacd41c4a2a5aa85b8ce41651079f7528aedcdb6dd0f73
  distribution.csv: 0be5bedaf4737eee50459461d111c347aa62b126cfaff0dc7f8b9393e6b5ada1
  replicas.csv: d27093e74bc359be245a8d28fe8daf2dba38dec2ff6e18e6c63cb949c6e53551
  summary.csv: b7a59f9e64ddfc4a44d9ba9b2c6407a469efa1f245884f1749a79fe0a68a1355
  waiting.csv: 5bed342c7305bd70c528f4ff3babd1c7b667d5449768f188e9f720d3b65730eb
