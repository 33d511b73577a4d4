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
  replicas: 199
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
  clustering.csv: 6afcf1b0ed849b01b4f137e6c7cea2abb7e1fed3599dd782c91428db66809c3d
  correlation.csv: 0575c0f23b5a1a09534c4c744cdd51278d9983bf5664f64d68e08fd177556156
  distribution.csv: 9b3935612171d7d2dba08fcccc9e8ef006147bb0475251a464f86cb09c2c6233
  replicas.csv: 17273b841bf028a4d647d4da874059bc890d60365c57958441125d77c7b43383
  summary.csv: 00a148e1c6df9abbcbdb868873d03a37da6644d320ea83a6ca717e83324a69d8
  waiting.csv: fba6d1ba1f68366c23759538baa2cd70c31f76e2f6a5a7192802d3eb90b011d2
