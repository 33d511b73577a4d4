# Written by herding. Hashes are SHA-256.
format: 1
experiment: three-component-quiet
manifest:
  format: 1
  model: three-component
  seed: 2002
  parameters:
    epsilon: 2
    epsilon3: 6
    rho: 0.0001
    rho3: 0.01
    volatility: eq29
    x_rate: printed
  steps: 2000000
  burn_in: 100000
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
  clustering.csv: 84b1fdd62e2a03157ac764ec6e677ff25668adc7e74a52861820dfeabc952011
  correlation.csv: bbcadc4e000ad399c4556523a78d82e319faae2fe44473c610da7fad327862f0
  distribution.csv: 714542101d93f59d43a69b3f837302aea7b0cac710c5533fce8af94caee5fd19
  replicas.csv: d2a1b1776ea12b243516465b42e044c37f65b3c6e8dc2da0692edd2a331d9074
  summary.csv: 18a9f857c458a5813e27ea930106b2ce4e43bd77184937d7e517d121ad532e15
  waiting.csv: c7fd3325d3948b5fe5a3fed40b5b9c2fff4ca86d8e5d1671fd5456477584eaa1
