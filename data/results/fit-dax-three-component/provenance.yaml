# Written by herding. Hashes are SHA-256.
format: 1
experiment: fit-dax-three-component
manifest:
  format: 1
  model: three-component
  seed: 1
  parameters:
    epsilon: 96.043
    epsilon3: 14.325
    rho: 0.000015611
    rho3: 0.00011908
    volatility: eq29
    x_rate: printed
  steps: 8387
  burn_in: 10000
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
  clustering.csv: 2ce5ad814bd71b8af87cf56cc1125ea74033c1709961cb4491e8540562e6bd26
  correlation.csv: 5fc4a1dac7354a05ede2d770b8714d36187c5842c206a2d3f475c08988800f31
  distribution.csv: 0afb94895cd2cda18355d511d36780b7cf4895d69bc8d27876e991825a195185
  replicas.csv: a5d67bdd3d9c410f0aa842b3ab435ac3ceda39d0da6f6439fb475ec7f02f2e4a
  summary.csv: 6f769db1be33a5a94d7c491597962cb4f6d34a5f212271bcf1a7e37ba6ba920d
  waiting.csv: 59d6bbb748f6da06a97ecac829a2146461bf7c41540025cbbe8c9be2339c6baa
