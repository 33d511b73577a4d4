# Written by herding. Hashes are SHA-256.
format: 1
experiment: fit-dax-garch
manifest:
  format: 1
  model: garch
  seed: 1
  parameters:
    omega: 0.0000013737
    alpha: 0.074243
    beta: 0.91478
    noise: student-t
    nu: 15.896
  steps: 8387
  burn_in: 2000
  replicas: 400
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
  clustering.csv: 2b8e3eeaf1bd2c8e5228635edf5c45769db8fed77f9da3f2a1c4fb428f51d082
  correlation.csv: 6b8f6f19c5d86f3129220fe3969211c21fe154262424d3c2a9a8d2ccda77b903
  distribution.csv: 5a7c5210fa7a90ba118684499d7cf54b6ea05b08ad4bf4fd824d66bdfc66101e
  replicas.csv: 1fc094c50438d2affff6f13e3d446be456badaed3fe9f0a433f69466a2afe7f5
  summary.csv: bfaa1d8bd4b0cff375ad4fe8576872a8d72599884bd22e8f64482480b483d493
  waiting.csv: 94b1b6b2325bd96d7d9d8959e83cba8b5befe347eccb83376bd0224304107af9
