# Written by herding. Hashes are SHA-256.
format: 1
experiment: price-linear-unstable
manifest:
  format: 1
  model: price-dynamic
  seed: 2002
  parameters:
    response: linear
    slope: 2
    liquidity: 980
    optimists: 60
    pessimists: 40
    fundamentalists: 100
    fundamental_price: 10
    p0: 1
  steps: 24
  burn_in: 0
  replicas: 1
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
    series: 24
    states: false
tables:
  clustering.csv: cc225cc454548560de9ce627f6b3b79b602c67b1e53537ff790bc76902ffb78b
  correlation.csv: a6486196397b5c5bd7df58bd5dbc25d6cdb59638d28e0d7d3381fa1dc2049f34
  distribution.csv: 2cd29996df6bd245551293f104f9ebfdda0adac23a141342f7d3a47f2018deb2
  replicas.csv: 6aa8f8e88cbd103042da9276121b24d5ee99d6db262265e6405e94e6d9f14c3e
  series.csv: 3c6fb40144e897e89a2b2030f26d045bb8a8c4a35ee0d609c95b48b070766ea6
  summary.csv: 4e27d227c483e073d5d8020771860e382231f0d4a7c2dc211ded97c3567e8fce
  waiting.csv: f8f7709ddbacb5ffa190b1fb4fbbb31ef719bf78a1934fb69d92b47ab8a36a12
