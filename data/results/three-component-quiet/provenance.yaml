# Written by herding. Hashes are SHA-256.
format: 1
experiment: three-component-quiet
manifest:
  format: 1
  model: three-component
  seed: 2002
  parameters:
    epsilon: 2
    epsilon3: 6
    rho: 0.0001
    rho3: 0.01
    volatility: share
    x_rate: printed
  steps: 1000000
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
  clustering.csv: f3f9f799095315d7fbd4aed86040c01db2a92ea050ad8ce07743155804ea9444
  correlation.csv: 7d9e1c70aacb2bfdb30e17880798c786a3e8b3f228b98daf390a9d097b75254d
  distribution.csv: 3ac70f00f0bf48ea6df166a56dff2a061b46c35b3896c349310f22d09f5ad236
  replicas.csv: f95688b4b650f949ac370c6db7e6e96a01012e955dff77a2567c62f50437261d
  summary.csv: 239ecb7e3ef65947ba314bad11d6940281849dbdab87046c3762c87311099940
  waiting.csv: 57831992f8b74b6562f0706bd38c1e8f7bd2d9c7dbf47f78b156461bd1fe14b7
