# Written by herding. Hashes are SHA-256.
format: 1
experiment: three-component-eq29-derived
manifest:
  format: 1
  model: three-component
  seed: 2002
  parameters:
    epsilon: 2
    epsilon3: 6
    rho: 0.001
    rho3: 0.01
    volatility: eq29
    x_rate: derived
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
    states: false
tables:
  clustering.csv: 071da406ea779853bd0ca05072eed5234210d3f05ba12b4e9ed0123b9bb47ea0
  correlation.csv: ed64e8ca59a11ec832142f26019fefd281963ad06afcf4f76490d1b06f504159
  distribution.csv: e93d693e1e6410a3c9ea7ee45d284687cf1b00784b23a9b07228c278039373b0
  replicas.csv: a223d9c4031788d1dd676a9f16bf81821eaf336f56a895f9e206578f374c5257
  summary.csv: 7b4bdf83f2f588f4651587004f2c884366f79a7f6b5a4ae64c9f8cb7abebe2e4
  waiting.csv: 4d5a51f3a0a9cfe61534f29acc1cd5503a65fe24a86ae4b631394788173a7255
