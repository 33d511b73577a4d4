# Written by herding. Hashes are SHA-256.
format: 1
experiment: price-linear-stable
manifest:
  format: 1
  model: price-dynamic
  seed: 2002
  parameters:
    response: linear
    slope: 2
    liquidity: 1100
    optimists: 60
    pessimists: 40
    fundamentalists: 100
    fundamental_price: 10
    p0: 1
  steps: 200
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
    series: 200
    states: false
tables:
  clustering.csv: dda11ee6801917e8a5b2020ecafe5854189d5cee713eeaad554f3e9f8216f0be
  correlation.csv: 84723763abc3d9d6af21e8d3988d379aaf6d7608cf0f493be056ba045ad51515
  distribution.csv: b01d51c75acf1d895e0baaa3cb9731b20b8359a79de104574160508368b7907c
  replicas.csv: 3dc71ebd41d1128944685c3e66b0498d0b4a9724d0c716bc7015920f954f93f9
  series.csv: f7efcae45baffbfe343bbfbc05d60f2a79eff9a6af27a99c5f9734642f0a3d6b
  summary.csv: b2ee382aae2dcfc280a822958dbb4b7b5ee7dc38e37bb55c278ba9e6e054f4b8
  waiting.csv: eb3a15490f5aed80552a950eff1b2eeee9fd8b9dba48b02d6b0543d21a3eb7a0
