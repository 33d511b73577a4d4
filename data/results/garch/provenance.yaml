# Written by herding. Hashes are SHA-256.
format: 1
experiment: garch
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
  steps: 1000000
  burn_in: 2000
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
    states: false
tables:
  clustering.csv: e372cf30bcf39a2346fd300c915b90d54fb90dba1a0978826546a825e1a2d8c2
  correlation.csv: 85f6de3725be2c2c24ffddeb067da91626a0701831ea8d525c5986a69ccaacb5
  distribution.csv: 9fbad4921f48961893b5b4a84eebe37a625db024437031015b536604848d75e9
  replicas.csv: b1bf1f9af92e26acb30b4a5e411830fbc84582ebff89f2c2264634e8793a5889
  summary.csv: 6da108f286b4c2655847198c5e3d33ac7a119e3f55e4565666a27a9dbf390d24
  waiting.csv: c7a4e7839896a78a5abb9cc0f7d1100f5d53a5705e7f3ee4e418c0384b50a27f
