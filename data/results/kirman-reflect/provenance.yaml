# Written by herding. Hashes are SHA-256.
format: 1
experiment: kirman-reflect
manifest:
  format: 1
  model: kirman
  seed: 2002
  parameters:
    epsilon: 0.02
    rho: 0.02
    boundary: reflect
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
    states: true
tables:
  clustering.csv: db5792812e6e941afd3e0ae6b39d0d72f661e982443d1a1e4a7719b7a1c12bab
  correlation.csv: de30779c0d08382547c78ef3959726a724a1f324dfae19f89c3dedc6d7e8bc88
  distribution.csv: 1fe2a10e39b6f58a92140d9ee6642feae072e8f422211948b1d0ce73a04648aa
  opinion.csv: 651775b22da03feb4c128c7f730e27537c9bf1ef453a5545085ff56b8a3ce409
  replicas.csv: e7c9d6f6377f79b085469b3370d4438bb1376ef52b9862599c2535fe360ad62f
  summary.csv: 223c847294363705f7a191a33ef22472ee13ed184bc799948abfa497a735559b
  waiting.csv: 8d593420fbd07ec02f64b750655967ac82fa379a139ad3b75e6b78afc6ef77b3
