# Independent normal returns. The column tau0_theory of clustering.csv holds the corrected eq. (4).
format: 1
title: Random walk
model: random-walk
seed: 2002
steps: 4000000
replicas: 8
statistics:
  clustering: {v: {from: 0.05, to: 6, step: 0.05}}
figure: fig3
