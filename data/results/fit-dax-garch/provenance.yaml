# Written by herding. Hashes are SHA-256.
format: 1
experiment: fit-dax-garch
manifest:
  format: 1
  model: garch
  seed: 4
  parameters:
    omega: 0.0000012373
    alpha: 0.074717
    beta: 0.91563
    noise: student-t
    nu: 16.704
  steps: 8387
  burn_in: 2000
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
  clustering.csv: 82af25b3586694f66e9afd230c8ff51a28efb819723864a6aef53935643d98ea
  correlation.csv: aacd70be88830cdd38de4ed5548204c4cc24b2b945cb00a5d5b874978d987d61
  distribution.csv: ba437a790a7dbeafe13b078981b27c059c01ac99974164ab54d4262d665d67a4
  replicas.csv: 2fffaa5790d55cee49fd8c958d16f9ee62d19993fe4e6d02c250ea0c1ba28cce
  summary.csv: 9264d749f3e78cf524aa4ad9a12053447e14e7ce9db9cb73fac50ad99911ed83
  waiting.csv: 4894555395fe317997c543839393f506c2c99433b179f37e9343b8c4775f68ab
