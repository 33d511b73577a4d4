# Written by herding. Hashes are SHA-256.
format: 1
experiment: kirman-784
manifest:
  format: 1
  model: kirman
  seed: 2002
  parameters:
    epsilon: 0.02
    rho: 0.02
    boundary: truncate
  steps: 784
  burn_in: 10000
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
  clustering.csv: 5847757b05602e0f533ebb2e0ae4c98230c5d8a5bdab2d49e78be311fcf819b0
  correlation.csv: 927fe01f5b98af1e0f6569e6e7ec53d9c092cda8c5700a9b9aa8cd1fa9ab9d93
  distribution.csv: 40c6e3857c1a7f3e324870f3bf81f9c6d46410768685b91d0637f805bba352eb
  replicas.csv: 1e78edab6c2f1e11294f9bee1941d48ae495682121bae70f93219fdf91aabcc6
  summary.csv: cc57879440b01ed0088ac272f6a5ee1831f79f5e8381d416ef6776f8c884fa88
  waiting.csv: 9e500f5d307c753e66e3797ff97f26e974102d2bea47c87053ba11a3afd60de4
