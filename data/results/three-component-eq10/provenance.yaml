# Written by herding. Hashes are SHA-256.
format: 1
experiment: three-component-eq10
manifest:
  format: 1
  model: three-component
  seed: 2002
  parameters:
    epsilon: 2
    epsilon3: 6
    rho: 0.001
    rho3: 0.01
    volatility: eq10
    x_rate: printed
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
  clustering.csv: 8371de701f16d417247733ac6b96288641059c1e69e0047f8013ddc56e3f7bfd
  correlation.csv: 65c3a9f42440f4d1c1a28f9d48e7e6efbe55eb19ade04632b4e3370fdc45dbf9
  distribution.csv: 13373dda19b2a43607edf0acc39dfeddc347126aefcda6262a3a749b381a448c
  replicas.csv: 07ed6dbbf88fefb6fc7685086e7163e616f8374cd2532ef1aef1376e90f1d854
  summary.csv: 3093707fda77ce6260f169bfa13c02aab62b69ab79101d51ee139b677a88869b
  waiting.csv: 9db9f94915113cf7d61498264c9456982759211b2f5895447bbd5a577a5bce87
