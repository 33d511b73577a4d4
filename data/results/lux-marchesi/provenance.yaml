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
  steps: 100000
  burn_in: 1000
  replicas: 8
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
  clustering.csv: 9d3aa2cd8ab9e4922d20a154959f9a49356eb8c46965b976414849b8d0d258e3
  correlation.csv: 13a39a74dc80afc8a57787317d30663f22ae85a671dc6dfb021ac00f611e66a0
  distribution.csv: dcdf843daee12cd9e6bc530e2a78776a46c74a8ae09247f1a908ffb5ca6d80c5
  replicas.csv: 8bcea2ae3ecfb063827d4f91cb892aa4e0a8243ed9e26b1b2de36eb816d813c6
  summary.csv: 749965ea043628789228d257c05e946c1195dd7c1ff516a97931ce93fc52d040
  waiting.csv: 0576192126264a89630a080ce499b519bf5b83fd15b084c6a67e6470a096b5d2
