# Written by herding. Hashes are SHA-256.
format: 1
experiment: price-power-unstable
manifest:
  format: 1
  model: price-dynamic
  seed: 2002
  parameters:
    response: power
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
  correlation.csv: 547e53ff56879d600f4b9a1640d32f6d1adf941271a79deaa3ea8a1de38b9aad
  distribution.csv: 60a1d577fafc5b9d06c2eb02515e15090e14b9762d4333f91b0a57529629bc06
  replicas.csv: c7f8b910918c417a6a4b3be469765b5b9a32cc42bdaa9917a4723dc02f6e2ad9
  series.csv: 3ecc0f1b2e22c26ac80bd2ce584ac091711d284686bb27cf63937c898ba4e778
  summary.csv: 3d709dc023e1f4fcac393b2e9c4c7d3e86e035f56f167cfed75f8a87f0e437ca
  waiting.csv: f8f7709ddbacb5ffa190b1fb4fbbb31ef719bf78a1934fb69d92b47ab8a36a12
