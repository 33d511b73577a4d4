# Written by herding. Hashes are SHA-256.
format: 1
experiment: fit-dax-three-component
manifest:
  format: 1
  model: three-component
  seed: 4
  parameters:
    epsilon: 93.961
    epsilon3: 34.311
    rho: 0.00002037
    rho3: 0.00075342
    volatility: eq29
    x_rate: printed
  steps: 8387
  burn_in: 10000
  replicas: 400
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
  clustering.csv: 661a92992634d2eeb5aefa4ab99a20232d3429f9b6f47973ff243bc8fd48fb47
  correlation.csv: 851a177ae1eece17b830fbfc5303a87eb74e6929bef32d80452e638184760b04
  distribution.csv: 5b6a0a6717c56743aad7189314e820af5df0af82390cf8483fc125a064ce9149
  replicas.csv: 8bcf36ad6e1d9593fc378a030c1a3aad12b8fd477e3e15a7ab15069fc1ee0f3d
  summary.csv: 52aa3c49cbcbd03d71c723da57e5e027c27dca819800b5598d3db6bf258b4553
  waiting.csv: 6ec18b5c9dfeb1688a36cabd4e06a72ef14a7683739597c99787b60ddfd7a227
