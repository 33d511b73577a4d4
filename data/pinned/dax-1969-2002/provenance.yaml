# Written by herding. Hashes are SHA-256.
format: 1
experiment: dax-1969-2002
manifest:
  format: 1
  model: market
  seed: 1
  parameters:
    prices: dax
    from: 1969-01-01
    to: 2002-06-30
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
    returns: true
input:
  closes: 8388
  sha256: 4d45381282ea0900ca3956019cac6e5b6094142e8c2576ca9f744517bf570c98
tables:
  clustering.csv: 406f6098e72dee574682a4335e7e49923c2e7ceb3657a71e2eab0b1637d537eb
  correlation.csv: 318d29bb3f5bb9ec63e9240645493594498c88fcf60fc5688e3dc71e8f6e6ce7
  distribution.csv: 959ac386dfa88b1ca0053997a22141ca1733dd15c06b1fc093cb83c487362b7e
  returns.csv: af3c1824e5346ec7216fc7194fd53b0f0b6253597673d67d67c444dd7a83262e
  summary.csv: 3c98a8139d0a53d61114b6676e26275a5d61ea1637b32d592c342b66fc8c924b
  waiting.csv: bda716b8e1245476b4e353949c44dafed00a91d6f01a020d1bc14e0d993cf569
