# Written by herding. Hashes are SHA-256.
format: 1
experiment: three-component-slow
manifest:
  format: 1
  model: three-component
  seed: 2002
  parameters:
    epsilon: 2
    epsilon3: 6
    rho: 0.0001
    rho3: 0.001
    volatility: share
    x_rate: printed
  steps: 2000000
  burn_in: 100000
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
  clustering.csv: d83a5e62470416f31073f7ecd4f707b006994f0cd0627da3f18bee19e301ad81
  correlation.csv: eb574028b543b4f1c9704e761760b497e5f01b819ef48fea89fecd6a8b2f8aad
  distribution.csv: 30b84729d66bfa814e06267738eda28c36a4aa7cbb6ccdbcdd197ab9bf8ad27b
  opinion.csv: 2b4b52168cd42091239c6b5b32c234f8d0fec534000cfbbf6e50e8166e47c8ac
  ratio.csv: 9106f4c572d00101072bbefbf31d77e8ab11e061d2a586ef36df6e59856fc012
  replicas.csv: 8df818272a6751aeb8d0f1d418bf46abced491f84e1cc4e32f62261aa60ef119
  summary.csv: 23e514bea05b1a548c9993e791303c8cefa40f004b558a4bc0908ddf37753cdd
  waiting.csv: 474a592673f2b66feea29ff77b7b9c26bb6cb693051d62f3d9ab80fe580405fc
