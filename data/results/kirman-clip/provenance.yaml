# Written by herding. Hashes are SHA-256.
format: 1
experiment: kirman-clip
manifest:
  format: 1
  model: kirman
  seed: 2002
  parameters:
    epsilon: 0.02
    rho: 0.02
    boundary: clip
  steps: 1000000
  burn_in: 10000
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
      v: [0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.25, 3.5, 3.75, 4, 4.25, 4.5, 4.75, 5]
    correlation:
      max_tau: 300
      fit_from: 1
      fit_to: 49
    series: 0
    states: true
tables:
  clustering.csv: 2468580754ddf2eda10fb8bdb9f7882f4b88dfb18af6f8065656a46c2baf5faa
  correlation.csv: 955b85b80b9cde590387946b39ad4424cd4c530213d6145239cb413c5e850635
  distribution.csv: 2378218de8b59fa98e0eac374f59e1baa561f9e16b0614ab5fc49ebdb532df4a
  opinion.csv: 3510e3a0c6a130addfdac21817e915936b3904a421fc3a55026d205ff214501d
  replicas.csv: 69e00c113489dfd56ba70e68257e7eebe8ca4f8731d7b7eec14e8db230c6d72c
  summary.csv: 6932b4a8c6d925a677ac3db91878391dad91c6aeb5e21bcfe3544bbc84c6f4cc
  waiting.csv: ddebbea049ea2f2ad932d66f969e591896e2b8b5724b7294737bd7cf6ecda154
