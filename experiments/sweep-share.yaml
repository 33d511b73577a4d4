# Where the share reading lies nearest to the DAX. The paper's parameters are the centre of this grid.
format: 1
title: Three-component model (share) around the paper's parameters
model: three-component
seed: 2002
parameters: {rho3: 0.01, volatility: share}
steps: 400000
replicas: 8
sweep:
  parameters:
    epsilon: [0.5, 1, 2, 4, 8]
    epsilon3: [1.5, 3, 6, 12, 24]
    rho: [0.0003, 0.001, 0.003]
  against: dax-1996-1999
  plot: [distance]
