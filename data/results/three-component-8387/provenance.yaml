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
    volatility: share
    x_rate: printed
  steps: 8387
  burn_in: 10000
  replicas: 999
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
  clustering.csv: 460d1e9fcefcf6449cfe2407fc95ebf02e8ed0a6685404d637137d1b064b879d
  correlation.csv: 1610456ba0abb26afe291838f1e772566046eacafd1a93c256baacb600f66e60
  distribution.csv: 25b4c075cb6b69a691adc86cd80f66c96427fb96ed9128a8c560c8799d9fa153
  replicas.csv: 5bf5fa535c7af4b87b773a3d15a08275ec52ffd34f6eca9b8424f42b62af4999
  returns.csv: 902acbdc8c0ba60611ca7492c391ad3e08d7a34271f12165b16318fa654be428
  summary.csv: 0b60c852a718787a02c45da920cfb174d14d93ee1664b011b44090ed7fa46df3
  waiting.csv: 6ea864ebaaaef054d54e8deb0ea127732e3cb6cbb81903e7e4d8de19ecb685cd
