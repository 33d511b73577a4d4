# Written by herding. Hashes are SHA-256.
format: 1
experiment: three-component-8387
manifest:
  format: 1
  model: three-component
  seed: 2002
  parameters:
    epsilon: 2
    epsilon3: 6
    rho: 0.001
    rho3: 0.01
    volatility: eq29
    x_rate: printed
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
  clustering.csv: 74086fbc54eaa2227290237fff5b3785d006f8d66c6ba1ee11acf957785c2aa1
  correlation.csv: 67cd2250d7a6d69a4d84f15961fb8e7a8b671d94ba788d80713de461eaef0203
  distribution.csv: 3eff454109012383ede9fc9d849e82cdbbbf06e5910be5bf21e8af4479b23671
  replicas.csv: 410c9637df2bf693157817f9b8c07bac037b35d21b0173aec85106e91eb8b80c
  summary.csv: 4d5f3696a6fbc0600e4294eeb2abcb6ad90b47e3fc770a90a5c99fbe3b99b191
  waiting.csv: de3f04234b627aceb3cf45b4349f2c73e53e1b761f407da9fbdccb34520411fb
