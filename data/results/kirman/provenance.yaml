# Written by herding. Hashes are SHA-256.
format: 1
experiment: kirman
manifest:
  format: 1
  model: kirman
  seed: 2002
  parameters:
    epsilon: 0.02
    rho: 0.02
    boundary: truncate
  steps: 4000000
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
      v: [0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1, 1.05, 1.1, 1.15, 1.2, 1.25, 1.3, 1.35, 1.4, 1.45, 1.5, 1.55, 1.6, 1.65, 1.7, 1.75, 1.8, 1.85, 1.9, 1.95, 2, 2.05, 2.1, 2.15, 2.2, 2.25, 2.3, 2.35, 2.4, 2.45, 2.5, 2.55, 2.6, 2.65, 2.7, 2.75, 2.8, 2.85, 2.9, 2.95, 3, 3.05, 3.1, 3.15, 3.2, 3.25, 3.3, 3.35, 3.4, 3.45, 3.5, 3.55, 3.6, 3.65, 3.7, 3.75, 3.8, 3.85, 3.9, 3.95, 4, 4.05, 4.1, 4.15, 4.2, 4.25, 4.3, 4.35, 4.4, 4.45, 4.5, 4.55, 4.6, 4.65, 4.7, 4.75, 4.8, 4.85, 4.9, 4.95, 5, 5.05, 5.1, 5.15, 5.2, 5.25, 5.3, 5.35, 5.4, 5.45, 5.5, 5.55, 5.6, 5.65, 5.7, 5.75, 5.8, 5.85, 5.9, 5.95, 6]
    correlation:
      max_tau: 300
      fit_from: 1
      fit_to: 49
    series: 40000
    states: true
tables:
  clustering.csv: d7b3c0efb236ac2aec7df62660f07fe4cbba7962a3b4bdaa1ff10d0bd801904e
  correlation.csv: d9ffb35d3e87e76d9d67b61227ba3268c89682b7f98abd1c2ae5bff87bcbe668
  distribution.csv: 1eabefe7aa36e6530eb596b70dc09de6e58cb426c27b48038fa2c4f8b7b75de8
  opinion.csv: 093f66ad7e529f2cdb7f085d51ede467a31bf8bab294a76529a304b38667716e
  replicas.csv: 900ecb8f50b34e1a999984d39de9b96eda391f8d41ffe9092776257316cc4e21
  series.csv: dc450779f406e1d7afa4681efa6b4694c24b8e9d01d0e0a1f7244ae968455325
  summary.csv: 9f488a84f54210fcad5660aa6cfacf6758621d6b125e390082e145600e39976e
  waiting.csv: 30789f5bb4fa68de423455260528d47fb5a1e5b044d41321fa767a62169f8fa0
