# Written by herding. Hashes are SHA-256.
format: 1
experiment: kirman-redraw
manifest:
  format: 1
  model: kirman
  seed: 2002
  parameters:
    epsilon: 0.02
    rho: 0.02
    boundary: redraw
  steps: 1000000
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
      v: [0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.25, 3.5, 3.75, 4, 4.25, 4.5, 4.75, 5]
    correlation:
      max_tau: 300
      fit_from: 1
      fit_to: 49
    series: 0
    states: true
tables:
  clustering.csv: b17a4c04b08cdec34f8187fe6b3cdfb5cd6c06563b067c49c41a5acbdc9a011c
  correlation.csv: 6cf13d9031b89d8fbc4fc334a6297e76e58dfaec64c7e99dfd0fec70ca8f37ba
  distribution.csv: daf997fa0e37ed5167702528c7bd926d3a79e96881910a10d582efcacd215c41
  opinion.csv: 3f534845a8b808e6918d364eb51e780a5fe031ed8c25387f261b50b419691ce1
  replicas.csv: e50c01bf60c6a169355f0e8d375ff019bb0ccc2f893072a461f04bb3a6a72807
  summary.csv: ea657c9850e75249ede136fceb546421d7dfb6bcca5e72f7a5946f3663f9398d
  waiting.csv: c3e755c63e664deb05cf10467cfe1fb3ff46861cc5f912779f1a700b57bc9b8d
