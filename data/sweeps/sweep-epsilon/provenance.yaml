# Written by herding. Hashes are SHA-256.
format: 1
experiment: sweep-epsilon
manifest:
  format: 1
  model: three-component
  seed: 2002
  parameters:
    rho: 0.001
    rho3: 0.01
  steps: 1000000
  burn_in: 10000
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
  sweep:
    parameters:
      epsilon: [0.5, 1, 2, 4, 8, 16]
      epsilon3: [3, 6, 12, 24, 48, 96]
    against: dax-1969-2002
tables:
  sweep.csv: 2930d98b2f3d48c6eae3e50c7d25b29f5967aa8e3f7ce8af2b16d4f21f484b67
