# The paper does not name its parameter set. Only that of 1999 behaves as it describes.
format: 1
title: Lux-Marchesi model
model: lux-marchesi
seed: 2002
parameters: {set: 1999}
steps: 100000  # days
replicas: 8
statistics:
  clustering: {v: {from: 0.05, to: 6, step: 0.05}}
figure: [fig1, fig3, fig4, fig5]
