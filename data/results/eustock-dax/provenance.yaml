# Written by herding. Hashes are SHA-256.
format: 1
experiment: eustock-dax
manifest:
  format: 1
  model: market
  seed: 1
  parameters:
    prices: eustock-dax
  statistics:
    distribution:
      from: 0.001
      to: 1000
      per_decade: 5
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
input:
  closes: 1860
  sha256: a4f89014d0e56e6263b88788a34bcf5e160f9c676a987ca86b750478f28bae57
tables:
  clustering.csv: b3f701677fd3ba537f9ecd5fb49fa131a493bbd5c5242e946dfe8c9ee9b8d992
  correlation.csv: e6789906da2bb1ebef65808292758220c29fb2eb99d9ed71cd862b51ea57ed6c
  distribution.csv: 1f9b0b82ca845fd87e2238e9abe345434dfc5e7f5088a71fd497fbc54f455fc9
  summary.csv: 2ffacdc54b78049688c7c4e0cf62e734ae3c75100a178a19f192f7be807a4748
  waiting.csv: 6feeac3c7fbc96f8e9fd35bdae5fe925aef2001453ec4e306dda2097f188657e
