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
    volatility: eq29
  steps: 100000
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
  clustering.csv: 1cace5fcb2172502a06a7936e55fc631df7ec483d48a677cc6210e907b661b2a
  correlation.csv: 7ed5929dd8064c0e65de96d9e2c6c4a2ac368cc1fc3fc280fb010aac814d1803
  distribution.csv: c86d01d8d7d564fe08d53e5f729bf3e107a3cb1a8b87cc474fd367cf75b3b9d4
  opinion.csv: f3f65e166d4df2605dd44dc4b65048b768a2585fd1f4b12b4eee512ac9be9338
  ratio.csv: b465014e88e19d4b7b17b7135e7e557298250565383f14042245b7bc656845e3
  replicas.csv: e14997fef3ea8d707cc0a357c63b26cae3aa4329f3aba15bb2e421f50ac6c198
  summary.csv: 85094a0500190903b1a31094a12641f616c9b55803b343eed7e6e6bfbddb273f
  waiting.csv: 1255dc326e4de891461a234acb2bfa434ca76252e5528f37e9e528ab6ad0c081
