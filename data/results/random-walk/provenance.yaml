# Written by herding. Hashes are SHA-256.
format: 1
experiment: random-walk
manifest:
  format: 1
  model: random-walk
  seed: 2002
  parameters:
    sigma: 0.01
  steps: 4000000
  burn_in: 0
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
      v: [0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1, 1.05, 1.1, 1.15, 1.2, 1.25, 1.3, 1.35, 1.4, 1.45, 1.5, 1.55, 1.6, 1.65, 1.7, 1.75, 1.8, 1.85, 1.9, 1.95, 2, 2.05, 2.1, 2.15, 2.2, 2.25, 2.3, 2.35, 2.4, 2.45, 2.5, 2.55, 2.6, 2.65, 2.7, 2.75, 2.8, 2.85, 2.9, 2.95, 3, 3.05, 3.1, 3.15, 3.2, 3.25, 3.3, 3.35, 3.4, 3.45, 3.5, 3.55, 3.6, 3.65, 3.7, 3.75, 3.8, 3.85, 3.9, 3.95, 4, 4.05, 4.1, 4.15, 4.2, 4.25, 4.3, 4.35, 4.4, 4.45, 4.5, 4.55, 4.6, 4.65, 4.7, 4.75, 4.8, 4.85, 4.9, 4.95, 5, 5.05, 5.1, 5.15, 5.2, 5.25, 5.3, 5.35, 5.4, 5.45, 5.5, 5.55, 5.6, 5.65, 5.7, 5.75, 5.8, 5.85, 5.9, 5.95, 6]
    correlation:
      max_tau: 300
      fit_from: 1
      fit_to: 49
    series: 0
    states: false
tables:
  clustering.csv: d222d93eb5a5a92611bc847745a501e7bbcfbbace3b5005dc539fcaa7bd97341
  correlation.csv: f509c435dbd5e00440a8c7552619ce074bd69338ec77033a57830d73c74df4a2
  distribution.csv: e12d6d3808b395983964f1c5298c3b54a2cd94f051901a0a2abb032fd0994245
  replicas.csv: e9093864323746ebfbd9a98673ce916dae0c5fcde6cbbc775167e4b3656c82c4
  summary.csv: 2260421df3197b85d76f56c6c5de3a9586f2c0b72757ab80d23be5f42522a24e
  waiting.csv: a0bb9ff203ce25f055be27ab277b7ade863b71fbc6e96dd12feefb8f4e6b47ac
