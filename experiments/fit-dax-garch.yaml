# Written by: herding fit dax-1969-2002 --model garch --seed 1 --starts 4 --as fit-dax-garch --figure dax-fit
# The market has 8388 closes, with the SHA-256 4d45381282ea0900ca3956019cac6e5b6094142e8c2576ca9f744517bf570c98.
# Each replica is as long as the market.
#
# parameter  value   95% interval
# alpha      0.0742  0.0535 to 0.102
# beta       0.915   0.851 to 0.947
# nu         15.9    10.2 to 100
# distance 0.96 (distribution 0.57, tau0 0.61, gamma 1.38, correlation 1.05)
# p = 0.062, the chance that a sample of the model itself is fitted as badly
# warning: nu is poorly identified: its interval spans a factor of 9.8
format: 1
title: GARCH fit to DAX 1969-2002
model: garch
seed: 1
parameters:
  omega: 0.0000013737
  alpha: 0.074243
  beta: 0.91478
  noise: student-t
  nu: 15.896
steps: 8387
burn_in: 2000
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
