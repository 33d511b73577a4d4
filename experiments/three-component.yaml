# Eqs. (19) and (26)-(29) with the paper's parameters.
format: 1
title: Three-component model
model: three-component
seed: 2002
parameters: {epsilon: 2, epsilon3: 6, rho: 0.001, rho3: 0.01}
steps: 4000000
replicas: 8
statistics:
  clustering: {v: {from: 0.05, to: 6, step: 0.05}}
  states: true
figure: [fig1, fig3, fig4, fig5, eustock, agents, equilibrium, dax-fit]
