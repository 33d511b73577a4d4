# Written by herding. Hashes are SHA-256.
format: 1
experiment: lux-marchesi-784
manifest:
  format: 1
  model: lux-marchesi
  seed: 2002
  parameters:
    set: 1999
    nu1: 2
    nu2: 0.6
    beta: 4
    tc: 0.5
    tf: 5
    alpha1: 0.6
    alpha2: 1.5
    alpha3: 1
    s: 0.75
    sigma: 0.05
  steps: 784
  burn_in: 1000
  replicas: 119
  statistics:
    distribution:
      edges: [0.45, 0.81, 1.35, 1.89, 2.61, 3.87, 5.67, 8.19, 12, 18, 26]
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
  clustering.csv: 7a40d71e4b9b62b2c024cecf18d1a4fccd79a2592b5d961f9cfc57ed59bd3900
  correlation.csv: 1310cd5b2772aeb7d5f2cbe65eae6b2739a74fb2b041e5efb1fdc35f477868a4
  distribution.csv: a55e6e6af0f87210665b332628345c267bf43dcde5cfb6ce21ced225fd3656ca
  replicas.csv: 727851adaafd73db36d384c4e760a9f901bcc93858470092347d029b29e5bc32
  summary.csv: f0138be3bf7ec16b0439625dbe1f211fe5363d17439ca88a2377524586aa5ae0
  waiting.csv: d6ef6820928f245b5c46cbaa2cf927860e9c53ab699281eb54c4bd0549a2db63
