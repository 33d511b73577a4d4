# How the two herding parameters shape the three-component model with the volatility (29),
# which is the default; the paper has epsilon 2 and epsilon3 6. Run it with "herding sweep sweep-epsilon".
format: 1
title: Three-component model over ε and ε₃
model: three-component
seed: 2002
parameters: {rho: 0.001, rho3: 0.01}
steps: 1000000
replicas: 8
sweep:
  parameters:
    epsilon: [0.5, 1, 2, 4, 8, 16]
    epsilon3: [3, 6, 12, 24, 48, 96]
  against: dax-1969-2002
