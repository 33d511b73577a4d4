# Written by herding. Hashes are SHA-256.
format: 1
experiment: lux-marchesi-8387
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
  steps: 8387
  burn_in: 1000
  replicas: 59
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
  clustering.csv: 84a866a8a53f388cfd865dac54af476b6f440e2ed42f0dc2a2278bdbde7328d9
  correlation.csv: c4313f6a22567e5bbc4cafc79a2bacde8465c62f377a8a52d3fba86e10f6aa62
  distribution.csv: 5753bcbb3cbb7d0552b6c40bcda24bf73fe78ee0ef94ad332f360fdbd0bad6dc
  replicas.csv: 23ca22cf8d017af43b7bb38d06777d1bb7dc7129952c36e6d7dc44342cf4223d
  returns.csv: f27ddea3886a70351e83e51aed030011706de4c24a02eb64f8bf1b6040684337
  summary.csv: 6b21e0ef72c94898e237f9fbc652bbf01304ba8750c596ab0a86c86150a076c6
  waiting.csv: cdb13a97409dc3eea3485bc83825be2d229b2010a18bbcb2e45b10c7290d4db6
