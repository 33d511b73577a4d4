# Samples as long as the DAX of 1996-1999, to place that market in their spread.
format: 1
title: Lux-Marchesi model, 784 days
model: lux-marchesi
seed: 2002
parameters: {set: 1999}
steps: 784
replicas: 199
statistics:
  # The price moves in ticks of about 0.18 v_av, so these bins hold whole ticks.
  distribution:
    edges: [0.09, 0.27, 0.45, 0.63, 0.81, 0.99, 1.35, 1.71, 2.25, 2.97, 3.87, 4.95, 6.39, 8.19, 10.5, 13.5, 18, 25, 40]
figure: bands
