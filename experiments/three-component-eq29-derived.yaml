# As three-component-derived, with the volatility (29) as printed.
format: 1
title: Langevin, derived rate, eq. (29)
model: three-component
seed: 2002
parameters: {epsilon: 2, epsilon3: 6, rho: 0.001, rho3: 0.01, x_rate: derived, volatility: eq29}
steps: 1000000
replicas: 8
