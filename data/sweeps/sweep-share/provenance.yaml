# Written by herding. Hashes are SHA-256.
format: 1
experiment: sweep-share
manifest:
  format: 1
  model: three-component
  seed: 2002
  parameters:
    rho3: 0.01
    volatility: share
  steps: 400000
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
      epsilon: [0.5, 1, 2, 4, 8]
      epsilon3: [1.5, 3, 6, 12, 24]
      rho: [0.0003, 0.001, 0.003]
    against: dax-1996-1999
tables:
  sweep.csv: 9eb5ae5e0601f2353e68a0326a0366390878491cb08119077abd33a443e3b633
