# Written by herding. Hashes are SHA-256.
format: 1
experiment: three-component-eq29-quiet
manifest:
  format: 1
  model: three-component
  seed: 2002
  parameters:
    epsilon: 2
    epsilon3: 6
    rho: 0.0001
    rho3: 0.01
    volatility: eq29
    x_rate: printed
  steps: 1000000
  burn_in: 100000
  replicas: 8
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
  clustering.csv: 12573c103b10d87a358a7b4d3a250e3b43a540aebd5f801eda4cdb61a313f449
  correlation.csv: af8b7a2ae1bef628124f097ec4faa92e2962e8eeae3b9fa4694d0dc3d396e96c
  distribution.csv: 1041e4f938f82d5909512634a2b26447f98f9c92dbd526e2061d63360a00d3d1
  replicas.csv: bd9987bf9e69488e4fcb349c6612a8689e22e96074ec8f750d6666bf50f9f08d
  summary.csv: 22e7f10324df425d6c06e9fe6dfe901a102838d4bd629e4bfe74dd1b43954a99
  waiting.csv: 6d1c63ae246b28c7bd9baee0cc63d3d05c511e88b4b688607dd667c2a39f4259
