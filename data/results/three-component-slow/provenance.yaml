# Written by herding. Hashes are SHA-256.
format: 1
experiment: three-component-slow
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
  steps: 4000000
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
    states: true
tables:
  clustering.csv: 2bf91a444e0fefc66a6d9a5491222fdf071ea8e8b26cc7f8526ce73b9976037b
  correlation.csv: 515afdc6a14c8fdcfaecdc67cec403bf4e1f35df2c0e822c1bf063b9afdf9504
  distribution.csv: c3e73c920b5c4ecf1ca5ade37b421dfd58d4d53b7aaf33ff4f4a3e21a6ea1a09
  opinion.csv: d58bc2b9c0b522a7eaf70c640debfcf0d89b56113f8b0fd6b0089dc5297f15ed
  ratio.csv: a6e6a675b055bf0b093fad61dc141fde3a6ce75faf712b91baa3ac05ec802931
  replicas.csv: 911f6258a1f7aa34b521b18975bcb4f4338d1d3e031678dd3dd434ca9af0a849
  summary.csv: f8f62249c7a68d59304e6c4be5b5c6373f22c93860cacb07bd74adfdefad8ce4
  waiting.csv: a89b89cdbfae1f1625282cbfc7d05c4876dffc2a7975d9d0f805f141eb12771b
