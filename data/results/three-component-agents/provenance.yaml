# Written by herding. Hashes are SHA-256.
format: 1
experiment: three-component-agents
manifest:
  format: 1
  model: three-component-agents
  seed: 2002
  parameters:
    epsilon: 2
    epsilon3: 6
    rho: 0.001
    rho3: 0.01
    agents: 300
    volatility: share
  steps: 40000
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
    states: true
tables:
  clustering.csv: 3d16911cf1952be6839eaa6bf4cd9d83c38d0f033b0b885b7522165795da2ff3
  correlation.csv: 71356125bc1235601e7bd4a3e4426de21f4c9ad6fb8c835dc5e670427bf4556b
  distribution.csv: b7ed12a0fd4489beced69a015e4887fd77d8212cdb95dbc6fbb352ca1f461dc0
  opinion.csv: 66cc8eb389c4637f3bc09558abdadcfdfb90b73e8878baccc4086dd8483fea64
  ratio.csv: 467cac3be82650250c33e0f09729da526fdfaa2e5e772e25d2d58c727bb5faa6
  replicas.csv: 1e1f245668d3fc64a5eb586ec81dda74873dba05b8832b680ab4ae0e2b9c04f0
  summary.csv: e3d9472654e328f675f399721c67aceab92fc1b8706c3f583b9805622b01659b
  waiting.csv: 8f5d037d2fcdb264f75806d392e1681aae310724616917449a79d0fb0d3c8016
