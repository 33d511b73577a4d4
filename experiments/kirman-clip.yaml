# The model of Figure 6 with another rule for a step that leaves [-1, 1].
format: 1
title: Clip
model: kirman
seed: 2002
parameters: {epsilon: 0.02, rho: 0.02, boundary: clip}
steps: 1000000
replicas: 8
statistics:
  states: true
figure: boundaries
