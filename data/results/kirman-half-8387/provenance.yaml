# Written by herding. Hashes are SHA-256.
format: 1
experiment: kirman-half-8387
manifest:
  format: 1
  model: kirman
  seed: 2002
  parameters:
    epsilon: 0.5
    rho: 0.0025
    boundary: truncate
  steps: 8387
  burn_in: 10000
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
    states: true
tables:
  clustering.csv: 7157f8f66e378341e0f4291c31c69a173f3dc6a8b95b2e9a90a20e355f941547
  correlation.csv: 4cad61ccfd71faa62abe1c6bbaf1e92e4e10b783793c9ded714e74d4f2281b69
  distribution.csv: 9403075e298fb3b1bfe1e30c7d9635ff3b1ff1cb42ef42c030255df11dc79864
  opinion.csv: 637f0c5d119dabf273bf78be2f0a3cae400319bd45dd19190ee8ec132a228153
  replicas.csv: 1deb579afe0e5722527994785b9988e5e43c9b33402930521285f1800ee0590f
  summary.csv: 192099f302072b7965e6402f3fbfd96efd5e98e01a9cce0c9278ee211395a5ef
  waiting.csv: 3f6037a6ad15e31a95c1f9db45bf642aa485f65accf5f94a3397306c1bc1a089
