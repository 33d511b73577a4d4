# Written by herding. Hashes are SHA-256.
format: 1
experiment: three-component-derived
manifest:
  format: 1
  model: three-component
  seed: 2002
  parameters:
    epsilon: 2
    epsilon3: 6
    rho: 0.001
    rho3: 0.01
    volatility: share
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
    states: true
tables:
  clustering.csv: 93af841cc993eb9cb3dbdb127c367c1ec5332b34b82a9b06d95817176e9c980a
  correlation.csv: 67389944c998f67c7d367ca984f85309d86023b8e63f4c1e21501ddedc29c803
  distribution.csv: 591cc7b1150122d76557fd5154d135fb5ae653cbee182986cf0030aa78da4303
  opinion.csv: 23ae716432a987eaa7c695a1a2c8c76be4b2ee01ed6a742819b2b23b6d355543
  ratio.csv: d89f16fd46d89015f5974dcda614f8f902ae20e4068844a33bc324b1bb8113f0
  replicas.csv: 52d43e89da1f2af07d9714ac0744117439f1a2e20a4c100039ab654c6f81fdbd
  summary.csv: b6edab686824f08d5f3bf5e7af038608e7eea655345a3e347e26e81dfb429c4d
  waiting.csv: fc98255084bda1dd8f704669351a8f59c4749fd002cef5d773d2c4febb20f6e9
