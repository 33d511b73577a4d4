# Written by herding. Hashes are SHA-256.
format: 1
experiment: lux-marchesi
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
  steps: 20000
  burn_in: 1000
  replicas: 40
  statistics:
    distribution:
      edges: [0.09, 0.27, 0.45, 0.63, 0.81, 0.99, 1.35, 1.71, 2.25, 2.97, 3.87, 4.95, 6.39, 8.19, 10.5, 13.5, 18, 25, 40]
    waiting:
      v_min: [0.4, 1.5]
      unit: v_av
      max_tau: 50
    clustering:
      v: [0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1, 1.05, 1.1, 1.15, 1.2, 1.25, 1.3, 1.35, 1.4, 1.45, 1.5, 1.55, 1.6, 1.65, 1.7, 1.75, 1.8, 1.85, 1.9, 1.95, 2, 2.05, 2.1, 2.15, 2.2, 2.25, 2.3, 2.35, 2.4, 2.45, 2.5, 2.55, 2.6, 2.65, 2.7, 2.75, 2.8, 2.85, 2.9, 2.95, 3, 3.05, 3.1, 3.15, 3.2, 3.25, 3.3, 3.35, 3.4, 3.45, 3.5, 3.55, 3.6, 3.65, 3.7, 3.75, 3.8, 3.85, 3.9, 3.95, 4, 4.05, 4.1, 4.15, 4.2, 4.25, 4.3, 4.35, 4.4, 4.45, 4.5, 4.55, 4.6, 4.65, 4.7, 4.75, 4.8, 4.85, 4.9, 4.95, 5, 5.05, 5.1, 5.15, 5.2, 5.25, 5.3, 5.35, 5.4, 5.45, 5.5, 5.55, 5.6, 5.65, 5.7, 5.75, 5.8, 5.85, 5.9, 5.95, 6]
    correlation:
      max_tau: 300
      fit_from: 1
      fit_to: 49
    series: 0
    states: false
tables:
  clustering.csv: 196f6efb24fb8cd567785f0f40cb01b5d6d66229574ddfb68f47aef867d1eb97
  correlation.csv: 8c3bc05dfdbf4a5a556f03ef87979b85d6b98a250fc41494da68c5bee2b7030a
  distribution.csv: 957c9e43a2fa117b8557ab76b6da6b17a3430a6cfd48592b8f7db60c1d6c0ab2
  replicas.csv: e21c99509b08c0bd3ce0946c9bdff41cbecdc57d8bfdde04a39483487a44674e
  summary.csv: 554fd94ab97fe2bd57b5b21fb44a784060356da881ea6d9bd92083a24060d02a
  waiting.csv: 09235eaee0de6f75369f017b048fa71e6ed669503c866b764c003442e4b9cad3
