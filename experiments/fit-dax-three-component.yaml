# Written by: herding fit dax-1969-2002 --model three-component --seed 2 --starts 4 --as fit-dax-three-component --figure dax-fit
# The market has 8388 closes, with the SHA-256 4d45381282ea0900ca3956019cac6e5b6094142e8c2576ca9f744517bf570c98.
# Each replica is as long as the market.
#
# parameter  value      95% interval
# epsilon    96.5       7.44 to 100
# epsilon3   20.2       7.04 to 100
# rho        0.0000167  0.00000099 to 0.000727
# rho3       0.000313   0.0000125 to 0.00252
# distance 0.85 (distribution 0.61, tau0 0.62, gamma 1.35, correlation 0.55)
# p = 0.07, the chance that a sample of the model itself is fitted as badly
# warning: epsilon is at a limit of the search, 100; a better fit may lie beyond it
# warning: epsilon is poorly identified: its interval spans a factor of 13
# warning: epsilon3 is poorly identified: its interval spans a factor of 14
# warning: rho is poorly identified: its interval spans a factor of 730
# warning: rho3 is poorly identified: its interval spans a factor of 200
format: 1
title: Three-component fit to DAX 1969-2002
model: three-component
seed: 2
parameters:
  epsilon: 96.549
  epsilon3: 20.173
  rho: 0.000016678
  rho3: 0.0003128
  volatility: eq29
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
    v: [0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.25, 3.5, 3.75, 4, 4.25, 4.5, 4.75, 5]
  correlation:
    max_tau: 300
    fit_from: 1
    fit_to: 49
  series: 0
  states: false
figure: [dax-fit]
