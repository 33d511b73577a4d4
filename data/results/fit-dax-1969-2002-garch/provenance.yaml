# Written by herding. Hashes are SHA-256.
format: 1
experiment: fit-dax-1969-2002-garch
manifest:
  format: 1
  model: garch
  seed: 1
  parameters:
    omega: 0.0000014549
    alpha: 0.077724
    beta: 0.91064
    noise: student-t
    nu: 17.058
  steps: 8387
  burn_in: 2000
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
  clustering.csv: a0c44f93cbe644c6b6a97e7e82e78b3048fe0113e10355e076fe69b0792763d4
  correlation.csv: 68a81b05df40f322b12367b5bb1e0fdcdf2c26b9cffad1e593345610426544dc
  distribution.csv: e67cd64d398425b4747a81c79eec3928d466da8f8cf5db2fda69f1e2b1dbf2a3
  replicas.csv: 0d8e8099a897cbac498f6851e3f7748f09d21f8c5ac96222566c9d208ba937ce
  summary.csv: 6339f231e1af14a4ecc358663a3fd2b49f65464c17c9de1bac347d256319d4a0
  waiting.csv: faec127a1a2d1f6ebc82e90abe8432e9b1a3e95fba7eae81e68fff4f1aaad090
