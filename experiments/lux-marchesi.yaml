# The paper does not name its parameter set. Only that of 1999 behaves as it describes.
format: 1
title: Lux-Marchesi model
model: lux-marchesi
seed: 2002
parameters: {set: 1999}
steps: 20000  # days, as its authors published; rare bursts inflate C(τ) of much longer runs
replicas: 40
statistics:
  # The price moves in ticks of about 0.18 v_av, so these bins hold whole ticks.
  distribution:
    edges: [0.09, 0.27, 0.45, 0.63, 0.81, 0.99, 1.35, 1.71, 2.25, 2.97, 3.87, 4.95, 6.39, 8.19, 10.5, 13.5, 18, 25, 40]
  clustering: {v: {from: 0.05, to: 6, step: 0.05}}
figure: [fig1, fig3, fig4, fig5]
