# Written by herding. Hashes are SHA-256.
format: 1
experiment: fit-dax-1969-2002-three-component
manifest:
  format: 1
  model: three-component
  seed: 1
  parameters:
    epsilon: 99.507
    epsilon3: 7.8346
    rho: 0.002769
    rho3: 0.000067373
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
  clustering.csv: a66eae3c0e7f2bb0c9d12263a092554c4b8d49df8827339b3f5f084e60a38988
  correlation.csv: 7a830fa6b0fb0dae9549c4f7a15f3ee96c2bbe655f8d27581553673fd42dfc15
  distribution.csv: 701a4c5edc6a0b4c54b195efd5831363182bdb5085abc2fb0cbb3500ad28afa7
  replicas.csv: 0a721c43e2dcbb6494d8c6cdf07ac78337d41cd04c74f95a05f9656ed38f9e77
  summary.csv: ed8ad40a6335683f8f5483ea09339f14835ca8c1858bb25eec94a4ce68804c64
  waiting.csv: 74f933c4b29da893a9beffee3a94fe69613860987c6eaaff2036d2581daa449d
