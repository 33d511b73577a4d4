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
    volatility: eq29
    x_rate: printed
  steps: 784
  burn_in: 10000
  replicas: 499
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
  clustering.csv: 8da06082f253f98bba46ec301231d0da856d6820527f176bda6b7e9ac5513396
  correlation.csv: faf9b05f906ccc015bee2619b1d58da0fb5cf4664727929b0d45bd262011c21b
  distribution.csv: 428b20ddb985cfc28fd3e2d657e3a4c476aa9526b79649c24871949cfccfb0b1
  replicas.csv: 327dc4ceb6dc259e38f024b3d6350c8e668ed75afc1bac734fd2f108964eee8d
  summary.csv: 9d53099266e32ba79abe92461bb77f76c42a7a9be1f9d5f9a265e811c955c1b4
  waiting.csv: 4e4a695c2009054cf468ed77a5ece5a69e7aa8f40df6ea491e5a4e11e8a4e697
