# The usual baseline of finance, with values typical of daily index returns; not fitted to the DAX.
format: 1
title: GARCH(1,1)
model: garch
seed: 2002
parameters: {alpha: 0.08, beta: 0.9, noise: student-t, nu: 8}
steps: 1000000
replicas: 8
