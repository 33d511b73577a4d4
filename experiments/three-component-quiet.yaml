# Optimists and pessimists swap a tenth as often, to see how much of the volatility they make.
format: 1
title: Three-component model, small ρ
model: three-component
seed: 2002
parameters: {epsilon: 2, epsilon3: 6, rho: 0.0001, rho3: 0.01, volatility: share}
steps: 1000000
burn_in: 100000
replicas: 8
