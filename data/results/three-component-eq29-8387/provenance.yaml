# Written by herding. Hashes are SHA-256.
format: 1
experiment: three-component-eq29-8387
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
  steps: 8387
  burn_in: 10000
  replicas: 199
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
  clustering.csv: e1dda49e8b64e19d409b0408c3bb3f992a16317af59c7363a97c7493bf58c787
  correlation.csv: 5233527380559371c6800af05efed275fc4cdcad8f83e28f0a4994557332ae98
  distribution.csv: abe2aae038df9b785a8f1515518e368422106b60dfa015bf90e481415d1a33fc
  replicas.csv: b6db713d0baa48fe20225eb9a17fa295604f847ed3103fa245f9ada8440c839e
  summary.csv: 7fbace06c7f45fb3b37d98579cbb194d7c25ce77811fc04289845e17e038bdac
  waiting.csv: 7c36c318cc751c9e0937f3ece9ecef9167d78883d9766099e83edfad539ca249
