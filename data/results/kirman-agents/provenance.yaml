# Written by herding. Hashes are SHA-256.
format: 1
experiment: kirman-agents
manifest:
  format: 1
  model: kirman-agents
  seed: 2002
  parameters:
    epsilon: 0.5
    rho: 0.02
    agents: 199
  steps: 50000
  burn_in: 1000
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
  clustering.csv: 801f4085a01f6fdc6db7a48fec759b72af718780cff11935e83fd6bb5f27e73c
  correlation.csv: 1384c22aa9aa8ced45f943413f9c85cc58d3a65d2cf841d9b39771027435ac6f
  distribution.csv: 5e8597aa0e5bd82a86b33e94d99673e8ee0f67073b9b36302b4a8f0e9589f040
  opinion.csv: 41493186787c709dc0ebda5545c0b8176bcc2a17a59defeac9e7731cc3f5f9da
  replicas.csv: 0278f53ba8b25179affe5e161bf86b5f32d4bff2b07ed2e4450878e51e09946b
  summary.csv: c96e3261ea8f99e4eb307988f22edac011c7847b2cde638a98d41f0a6a62b000
  waiting.csv: 9cb4f71060d7730a7fd2c8d7395d5c1bf75434f5c73925fc3dd87a88d35391ae
