format: 1
title: DAX 1991-1998
model: market
parameters: {prices: eustock-dax}
statistics:
  distribution: {per_decade: 5}
figure: eustock
