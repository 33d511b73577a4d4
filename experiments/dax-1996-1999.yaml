# The paper gives 784 days within 1996-1999 and v_av = 0.011, but no dates. This window has both.
format: 1
title: DAX 1996-1999
model: market
parameters: {prices: dax, from: 1996-04-01, to: 1999-05-26}
statistics:
  distribution: {per_decade: 6}
  waiting: {v_min: [0.004, 0.016], unit: absolute}
  returns: true
figure: [fig1, fig2, fig3, fig4, readings, bands]
