# Written by herding. Hashes are SHA-256.
format: 1
experiment: garch-8387
manifest:
  format: 1
  model: garch
  seed: 2002
  parameters:
    omega: 0.000001
    alpha: 0.08
    beta: 0.9
    noise: student-t
    nu: 8
  steps: 8387
  burn_in: 2000
  replicas: 199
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
    returns: true
tables:
  clustering.csv: e8c4dc7a75b3c0f7b8c16ef2fc3ae8a1e93c08721c4238b5a85dd8260bdd223c
  correlation.csv: 719168ffef7c5acb01316531a78e349990a374ac21b5fd0c223c8489db9e893b
  distribution.csv: 690e662b000f556e36906821d1822cffeff56e4b3770b8dcf05a23a07010854b
  replicas.csv: c653aec2b94cff05ba9722c9bde586e57df78ff371d69ca0f2f65ec980704172
  returns.csv: 70219c796d2b80f11f2ba72ae599cbc313fb45cf8d6d8e1112267a6505cc8ef6
  summary.csv: 79e6b573b91e062bc5b373f4e5f22dd178f2319f69e6fc1a112899d4fde513bf
  waiting.csv: 15dd5f1c13d3f2760b235de936a2411c73cd7a1cecb4777137519f5e8f95f5cf
