# Samples as long as the DAX of 1996-1999, to place that market in their spread.
format: 1
title: Kirman model, 784 days
model: kirman
seed: 2002
parameters: {epsilon: 0.02, rho: 0.02}
steps: 784
replicas: 499
statistics:
  distribution: {per_decade: 6}
figure: bands
