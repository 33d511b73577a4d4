# Written by herding. Hashes are SHA-256.
format: 1
experiment: price-power-stable
manifest:
  format: 1
  model: price-dynamic
  seed: 2002
  parameters:
    response: power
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
  correlation.csv: 698e34a285d1142a2583aa88cdd39b29dce7f6605791ef8169250dbcbcb46307
  distribution.csv: b01d51c75acf1d895e0baaa3cb9731b20b8359a79de104574160508368b7907c
  replicas.csv: 4cac6b12a744d0878630906478d230393aa6a6ae95d7d9e7d3d38f35002768d6
  series.csv: dfa713bb6b19d141886169648a4feb7495b31b00ee6d28c280a705a2f74666a9
  summary.csv: 712aaae8c6cab82420d90bd3d2953ecfe1787449f0314bc132acb1f5cbd02eea
  waiting.csv: eb3a15490f5aed80552a950eff1b2eeee9fd8b9dba48b02d6b0543d21a3eb7a0
