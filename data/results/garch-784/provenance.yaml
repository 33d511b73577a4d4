# Written by herding. Hashes are SHA-256.
format: 1
experiment: garch-784
manifest:
  format: 1
  model: garch
  seed: 2002
  parameters:
    omega: 0.000001
    alpha: 0.08
    beta: 0.9
    noise: student-t
    nu: 8
  steps: 784
  burn_in: 2000
  replicas: 499
  statistics:
    distribution:
      from: 0.001
      to: 1000
      per_decade: 6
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
  clustering.csv: 82a7a8952ef4a52b1a07daaeebbcf42adc7e6818b40fa0dc213dca0aade70ea9
  correlation.csv: 592acf0b51527d652d7b3310a2d056e43f5e78f5e52521516262cda1f604b0dd
  distribution.csv: 2d23e8debf21b8f9d32a20df3278a142bb4d6d8cb9532b2a15a9201fd08eb2fb
  replicas.csv: befe89cf84fc520dc94ffaf429e264a2558599ffa1cd1f8d3da8683080415ed5
  summary.csv: 85751277997d42bee3da3208f8d6fa2025fe6935b63d9e4df1027da02e280219
  waiting.csv: 5f5cf60129a5afe42c5794b0244e6d133aef6afd8fa999a0593f422d91a4439f
