format: 1
title: "Figure 5: the correlation of the volatility"
caption: >-
  Correlation C(τ) of the volatility, eq. (5); an exponential decay is a straight line.
  Every tenth point of a market has its block-bootstrap error.
width: 130
height: 92
panels:
  - table: correlation
    x: {column: tau, label: '$τ$ (days)', min: 0, max: 300}
    y: {column: c, label: '$C(τ)$', log: true, min: 0.01, max: 1}
styles:
  dax-1969-2002: {marker: cross, color: black, errors: few-bars}
  three-component: {line: solid, color: blue}
  lux-marchesi: {line: dashed, color: vermillion}
