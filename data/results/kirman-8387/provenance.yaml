# Written by herding. Hashes are SHA-256.
format: 1
experiment: kirman-8387
manifest:
  format: 1
  model: kirman
  seed: 2002
  parameters:
    epsilon: 0.02
    rho: 0.02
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
    states: false
tables:
  clustering.csv: 0269a47d92dd72aeeb6fa42bf0ff929c16bc1e997f326ec80025b9994b79905d
  correlation.csv: ad655857bdd125733c4101d51c2b679227798f7d9c2454966f0f2c45d16b52f4
  distribution.csv: 47a14de42af749aa5eefcfcb6943f37d7dfcdb1d58ba74e32bc5879ed3acab3b
  replicas.csv: dbb29ed250089a10d23c86818adf907836c4a05c4ff362c5f2703eb4c0251efb
  summary.csv: c21f2caef7f52ab9b59154b1524c0612b8ad77df21b2ddb30b9124b824dc2564
  waiting.csv: a359fb945ff53ccd6e06b2422bbf25f9f298e3d79c8d61d10142a6c3abfed852
