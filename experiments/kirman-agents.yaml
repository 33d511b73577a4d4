# The rates (11) for single agents. Their 200 states fill the 25 bins of x evenly.
format: 1
title: Kirman agents, ε = 0.5
model: kirman-agents
seed: 2002
parameters: {epsilon: 0.5, rho: 0.02, agents: 199}
steps: 50000
burn_in: 1000
replicas: 8
statistics:
  states: true
figure: equilibrium
