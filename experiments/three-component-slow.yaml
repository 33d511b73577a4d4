# Both rates at a tenth, so that ρ/ρ₃ is the paper's.
format: 1
title: Three-component model, slow
model: three-component
seed: 2002
parameters: {epsilon: 2, epsilon3: 6, rho: 0.0001, rho3: 0.001, volatility: share}
steps: 2000000
burn_in: 100000
replicas: 8
statistics:
  states: true
