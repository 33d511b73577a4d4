# Samples as long as the DAX of 1969-2002, to place that market in their spread.
format: 1
title: Kirman model, 8387 days
model: kirman
seed: 2002
parameters: {epsilon: 0.02, rho: 0.02}
steps: 8387
replicas: 199
statistics: {returns: true}
figure: [bands, facts]
