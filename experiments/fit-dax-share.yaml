# Written by: herding fit dax-1969-2002 --like three-component --seed 4 --starts 4 --as fit-dax-share --figure dax-fit
# The market has 8388 closes, with the SHA-256 4d45381282ea0900ca3956019cac6e5b6094142e8c2576ca9f744517bf570c98.
# Each replica is as long as the market.
#
# parameter  value     95% interval
# epsilon    17        11.7 to 79.7
# epsilon3   20.1      3.81 to 100
# rho        0.000165  0.00000656 to 0.000524
# rho3       0.0171    0.00313 to 0.0431
# distance 0.89 (distribution 0.40, tau0 0.40, gamma 1.30, correlation 1.07)
# p = 0.08, the chance that a sample of the model itself is fitted as badly
# warning: rho3 × (epsilon + epsilon3/2) is at a limit of the search, 0.5; a better fit may lie beyond it
# warning: epsilon is poorly identified: its interval spans a factor of 6.8
# warning: epsilon3 is poorly identified: its interval spans a factor of 26
# warning: rho is poorly identified: its interval spans a factor of 80
# warning: rho3 is poorly identified: its interval spans a factor of 14
format: 1
title: Three-component model fit to DAX 1969-2002
model: three-component
seed: 4
parameters:
  epsilon: 16.992
  epsilon3: 20.082
  rho: 0.00016539
  rho3: 0.017078
  volatility: share
  x_rate: printed
steps: 8387
burn_in: 10000
replicas: 400
statistics:
  distribution:
    from: 0.001
    to: 1000
    per_decade: 10
  waiting:
    v_min: [0.4, 1.5]
    unit: v_av
    max_tau: 50
  clustering:
    v: [0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1, 1.05, 1.1, 1.15, 1.2, 1.25, 1.3, 1.35, 1.4, 1.45, 1.5, 1.55, 1.6, 1.65, 1.7, 1.75, 1.8, 1.85, 1.9, 1.95, 2, 2.05, 2.1, 2.15, 2.2, 2.25, 2.3, 2.35, 2.4, 2.45, 2.5, 2.55, 2.6, 2.65, 2.7, 2.75, 2.8, 2.85, 2.9, 2.95, 3, 3.05, 3.1, 3.15, 3.2, 3.25, 3.3, 3.35, 3.4, 3.45, 3.5, 3.55, 3.6, 3.65, 3.7, 3.75, 3.8, 3.85, 3.9, 3.95, 4, 4.05, 4.1, 4.15, 4.2, 4.25, 4.3, 4.35, 4.4, 4.45, 4.5, 4.55, 4.6, 4.65, 4.7, 4.75, 4.8, 4.85, 4.9, 4.95, 5, 5.05, 5.1, 5.15, 5.2, 5.25, 5.3, 5.35, 5.4, 5.45, 5.5, 5.55, 5.6, 5.65, 5.7, 5.75, 5.8, 5.85, 5.9, 5.95, 6]
  correlation:
    max_tau: 300
    fit_from: 1
    fit_to: 49
  series: 0
  states: true
figure: [dax-fit]
