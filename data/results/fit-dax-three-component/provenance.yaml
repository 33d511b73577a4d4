# Written by herding. Hashes are SHA-256.
format: 1
experiment: fit-dax-three-component
manifest:
  format: 1
  model: three-component
  seed: 2
  parameters:
    epsilon: 96.549
    epsilon3: 20.173
    rho: 0.000016678
    rho3: 0.0003128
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
  clustering.csv: b5d594d75016f82f13b486ebf6d2e7bdc75b2a0656e08b54d6a41c58583e0106
  correlation.csv: 5eb5fc075bc12024f485b91a0cfe54b81989d07152baf79db0e257f36c484ba8
  distribution.csv: 81e3cb96a1917f73bc7507a8721d08735174f8d0eeb3459c3d6652d4e9c486a1
  replicas.csv: 5a45c83445319f9e0df66eb301dd02986e82998e7c430927120c25d98b95a2e2
  summary.csv: 9083e6a5b2b1df376ff0e6685e8c0b19ba671e854f90a596f4f24597ebd28b0a
  waiting.csv: 0264f1f03ca1d45848fd2b2cdd5de09cdb2eb2d6a75fc96d62845d4160b158de
