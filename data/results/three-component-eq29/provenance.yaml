# Written by herding. Hashes are SHA-256.
format: 1
experiment: three-component-eq29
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
    x_rate: printed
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
    series: 0
    states: false
tables:
  clustering.csv: 695f342ef2585e5222db579fa7cdb58cefba4af0ae7f4658e0e78a031349c355
  correlation.csv: 13af5ab7e7de72db21bc521872c6ca43410ae34d5ce5bc8d43b58a6cea761cd8
  distribution.csv: 707f425529064cba555cd87634d34951188fc298eb6d11c033cb6255a475542a
  replicas.csv: 15d381fb448757a550ff834b79a75cdcc567e18247def8fe267e2a22b3accf31
  summary.csv: 2d7847e46337d2beabce4dc29702e0efa5903419242cf551f9d9fb714b830096
  waiting.csv: ed406ce5e239f4e8e78cad7a91a7d3dd9cf9c241b3b44e690333dd553a5a3436
