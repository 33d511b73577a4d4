# As three-component-quiet, with the volatility (29) as printed.
format: 1
title: Three-component model, eq. (29), small ρ
model: three-component
seed: 2002
parameters: {epsilon: 2, epsilon3: 6, rho: 0.0001, rho3: 0.01, volatility: eq29}
steps: 1000000
burn_in: 100000
replicas: 8
