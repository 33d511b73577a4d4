# Written by herding. Hashes are SHA-256.
format: 1
experiment: three-component-eq29-slow
manifest:
  format: 1
  model: three-component
  seed: 2002
  parameters:
    epsilon: 2
    epsilon3: 6
    rho: 0.0001
    rho3: 0.001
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
  clustering.csv: 06bf2fc40e0df0f8678a66e3de9626368ce4eab5c0a773018df646a6c0744511
  correlation.csv: d4d8b944e3dee7ad9d34de30cf8e588c3892b56cef8c87e2e1774bb171bda534
  distribution.csv: 7e7bf939be31a916369480b3583516afdc382fd7c9c2d7763544c63f257d1781
  replicas.csv: dc0ae320fad4543c58bf6601e6bf5628e9978bd9033da7e05346e6404217135b
  summary.csv: 34d497eb0e564f7a431a78ab0c790d806d808309878b5a7876d28af69e6a9b82
  waiting.csv: 5356da2141ec7dfb5dbd512b21ce6877fbf40f7565ecf7bf299c06358e7f8a9a
